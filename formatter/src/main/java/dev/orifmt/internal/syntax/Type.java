package dev.orifmt.internal.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A type, or a constant where generics take one. */
public sealed interface Type extends Node {
    /** {@code a.B<T>}, {@code Self.Item}, {@code A::B}, {@code $FieldMeta}. {@code name} is the last segment; any segment may have arguments. */
    record Named(int first, int end, int name, NodeList<Part.TypeArguments> arguments) implements Type {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            arguments.forEach(visitor);
        }
    }

    /** {@code [T]}, {@code [T, max N]} */
    record ListOf(
            int first, int end, Type element, @Nullable Expr capacity) implements Type {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(element);
            Children.visit(visitor, capacity);
        }
    }

    /** {@code {K: V}} */
    record MapOf(int first, int end, Type key, Type value) implements Type {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(key);
            visitor.accept(value);
        }
    }

    /** {@code ()}, {@code (A)}, {@code (A,)}, {@code (A, B)} */
    record Tuple(int first, int end, NodeList<Type> elements) implements Type {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            elements.forEach(visitor);
        }
    }

    /** {@code (A, B) -> C} */
    record Function(int first, int end, Tuple parameters, Type result) implements Type {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(parameters);
            visitor.accept(result);
        }
    }

    /** {@code A + B} */
    record Bounds(int first, int end, NodeList<Type> bounds) implements Type {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            bounds.forEach(visitor);
        }
    }

    /** The {@code T: Default} of {@code $construct_partial<T: Default>(…)}. */
    record Bounded(int first, int end, Type subject, Type bounds) implements Type {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(subject);
            visitor.accept(bounds);
        }
    }

    /** {@code impl A where Item == T} */
    record Opaque(int first, int end, Type bounds, Part.@Nullable Where where) implements Type {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(bounds);
            Children.visit(visitor, where);
        }
    }

    /** The {@code 4} of {@code Buffer<4>}. */
    record Constant(int first, int end, Expr value) implements Type {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(value);
        }
    }
}
