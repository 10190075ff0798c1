package dev.orifmt.internal.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a {@link Part.Item} declares, without its attributes, {@code pub} and semicolon. */
public sealed interface Declaration extends Node {
    /** {@code use a.b { names }}, {@code use "./x" as m}, {@code extension a.b { names }}. The path starts at the second token. */
    record Import(
            int first, int end, boolean isExtension, int pathEnd, int alias, int open, NodeList<Part.ImportName> names)
            implements Declaration {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            names.forEach(visitor);
        }
    }

    /** {@code let $name: type = e} */
    record Constant(int first, int end, int name, @Nullable Type type, Expr value) implements Declaration {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            Children.visit(visitor, type);
            visitor.accept(value);
        }
    }

    /** A function, method, test or compile-time function. {@code open} is the parameters' parenthesis. */
    record Function(
            int first,
            int end,
            int name,
            Part.@Nullable Generics generics,
            int open,
            NodeList<Part.Parameter> parameters,
            @Nullable Type returnType,
            NodeList<Part.Clause> clauses,
            @Nullable Expr body)
            implements Declaration {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            Children.visit(visitor, generics);
            parameters.forEach(visitor);
            Children.visit(visitor, returnType);
            clauses.forEach(visitor);
            Children.visit(visitor, body);
        }
    }

    /** {@code type Name: traits = body}, where the body is a {@link Part.StructBody}, a {@link Part.SumBody} or a {@link Type}. */
    record TypeDefinition(
            int first,
            int end,
            int name,
            Part.@Nullable Generics generics,
            NodeList<Part.Derived> traits,
            Part.@Nullable Where where,
            Node body,
            Part.@Nullable Where trailingWhere)
            implements Declaration {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            Children.visit(visitor, generics);
            traits.forEach(visitor);
            Children.visit(visitor, where);
            visitor.accept(body);
            Children.visit(visitor, trailingWhere);
        }
    }

    /** {@code type Item: bounds = type} in a trait or impl. */
    record AssociatedType(
            int first,
            int end,
            int name,
            @Nullable Type bounds,
            @Nullable Type value) implements Declaration {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            Children.visit(visitor, bounds);
            Children.visit(visitor, value);
        }
    }

    /** {@code $rank: int = 2} in a trait or impl. */
    record AssociatedConstant(
            int first,
            int end,
            int name,
            @Nullable Type type,
            @Nullable Expr value) implements Declaration {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            Children.visit(visitor, type);
            Children.visit(visitor, value);
        }
    }

    /** {@code trait Name<T>: A + B { members }} */
    record Trait(
            int first,
            int end,
            int name,
            Part.@Nullable Generics generics,
            @Nullable Type bounds,
            Part.@Nullable Where where,
            Part.Members members)
            implements Declaration {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            Children.visit(visitor, generics);
            Children.visit(visitor, bounds);
            Children.visit(visitor, where);
            visitor.accept(members);
        }
    }

    /** Every spelling of {@code impl}, and {@code extend}. */
    record Impl(
            int first,
            int end,
            ImplKind kind,
            Part.@Nullable Generics generics,
            Type leading,
            @Nullable Type trailing,
            Part.@Nullable Where where,
            Part.Members members)
            implements Declaration {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            Children.visit(visitor, generics);
            visitor.accept(leading);
            Children.visit(visitor, trailing);
            Children.visit(visitor, where);
            visitor.accept(members);
        }

        /** The type that gets the members. For a default impl, the trait. */
        public Type target() {
            return kind == ImplKind.TRAIT_FOR_TYPE && trailing != null ? trailing : leading;
        }

        public @Nullable Type trait() {
            return kind == ImplKind.TRAIT_FOR_TYPE || kind == ImplKind.DEFAULT ? leading : trailing;
        }
    }

    enum ImplKind {
        INHERENT,
        TYPE_WITH_TRAIT,
        TRAIT_FOR_TYPE,
        DEFAULT,
        EXTEND
    }

    /** {@code extern "c" from "lib" #attribute { functions }} */
    record Extern(int first, int end, NodeList<Part.Attribute> attributes, Part.Members members)
            implements Declaration {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            attributes.forEach(visitor);
            visitor.accept(members);
        }
    }

    /** A function in an extern block. */
    record ExternFunction(
            int first,
            int end,
            int name,
            NodeList<Part.ExternParameter> parameters,
            @Nullable Type returnType,
            NodeList<Part.Attribute> attributes,
            Part.@Nullable Where where)
            implements Declaration {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            parameters.forEach(visitor);
            Children.visit(visitor, returnType);
            attributes.forEach(visitor);
            Children.visit(visitor, where);
        }

        /** False for a bare {@code @name}, whose parameters and result only the C header knows. */
        public boolean hasSignature(Tokens tokens) {
            return tokens.kind(name + 1) == TokenKind.OPEN_PAREN;
        }
    }

    /** {@code capset Name = A, B} */
    record Capset(int first, int end, int name) implements Declaration {}

    /** A declaration that has a syntax error. */
    record Broken(int first, int end) implements Declaration {}
}
