package dev.orifmt.internal.syntax;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The children of a node. Only the parser can add to it. Nodes name this final class and not {@code List}, so that
 * even the JVM's quick compiler inlines every access.
 */
public final class NodeList<T> extends AbstractList<T> implements RandomAccess {
    private static final Object[] NOTHING = {};
    private static final NodeList<?> EMPTY = new NodeList<>();

    // Most lists have one or two elements, and need no array.
    private @Nullable Object first;
    private @Nullable Object second;
    private Object[] rest = NOTHING;
    private int size;

    NodeList() {}

    /** A list that nothing may be added to. */
    @SuppressWarnings("unchecked") // It has no elements.
    static <T> NodeList<T> empty() {
        return (NodeList<T>) EMPTY;
    }

    public static <T extends Node> NodeList<T> of(T only) {
        NodeList<T> list = new NodeList<>();
        list.append(only);
        return list;
    }

    @Override
    @SuppressWarnings("unchecked") // Only `append` stores elements.
    public T get(int index) {
        Object element = index < size ? (index == 0 ? first : index == 1 ? second : rest[index - 2]) : null;
        if (element == null) {
            throw new IndexOutOfBoundsException();
        }
        return (T) element;
    }

    @Override
    public void forEach(Consumer<? super T> action) {
        for (int i = 0; i < size; i++) {
            action.accept(get(i));
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    /** A view of the first elements. */
    public NodeList<T> prefix(int count) {
        NodeList<T> view = new NodeList<>();
        view.first = first;
        view.second = second;
        view.rest = rest;
        view.size = Objects.checkIndex(count, size + 1);
        return view;
    }

    void append(T element) {
        int index = size++;
        if (index == 0) {
            first = element;
        } else if (index == 1) {
            second = element;
        } else {
            appendToRest(index - 2, element);
        }
    }

    private void appendToRest(int index, T element) {
        if (index == rest.length) {
            Object[] larger = new Object[2 * index + 2];
            System.arraycopy(rest, 0, larger, 0, index);
            rest = larger;
        }
        rest[index] = element;
    }
}
