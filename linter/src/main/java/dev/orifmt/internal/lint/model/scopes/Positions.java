package dev.orifmt.internal.lint.model.scopes;

import java.util.Arrays;

/** Token indexes or offsets, added in rising order, with quick questions about a range of them. */
public final class Positions {
    private static final int[] NONE = {};

    private int[] values = NONE;
    private int size;

    public void add(int position) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size * 2 + 2);
        }
        values[size++] = position;
    }

    public int size() {
        return size;
    }

    public int get(int index) {
        return values[index];
    }

    /** The index of the first position that is not below the given one. */
    public int indexFrom(int position) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] < position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Whether any lies from {@code first} up to {@code end}. */
    public boolean anyIn(int first, int end) {
        int index = indexFrom(first);
        return index < size && values[index] < end;
    }
}
