package dev.orifmt.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The nodes that declarations, expressions and types are made of. */
public sealed interface Part extends Node {
    /** A whole file, through its end-of-file token. The attributes are those with {@code #!}. */
    record File(int first, int end, NodeList<Attribute> attributes, NodeList<Item> items) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            attributes.forEach(visitor);
            items.forEach(visitor);
        }

        /** The attributes, then the items. */
        public List<? extends Node> elements() {
            if (attributes.isEmpty()) {
                return items;
            }
            List<Node> all = new ArrayList<>(attributes);
            all.addAll(items);
            return all;
        }
    }

    /** A declaration with its attributes, {@code pub} and semicolon. */
    record Item(int first, int end, NodeList<Attribute> attributes, boolean isPublic, Declaration declaration)
            implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            attributes.forEach(visitor);
            visitor.accept(declaration);
        }
    }

    /** The braces of a trait, impl or extern block. */
    record Members(int first, int end, NodeList<Item> items) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            items.forEach(visitor);
        }
    }

    /** {@code #name}, {@code #name(args)}, {@code #[name(args)]}, {@code #!name(args)} */
    record Attribute(int first, int end, int name, NodeList<Argument> arguments) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            arguments.forEach(visitor);
        }
    }

    /** {@code x as y}, {@code ::x}, {@code $X}, {@code Trait without def}. In {@code Type.method}, {@code name} is the type. */
    record ImportName(int first, int end, int name, int alias) implements Part {}

    /** {@code <T, $N: int>} */
    record Generics(int first, int end, NodeList<GenericParameter> parameters) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            parameters.forEach(visitor);
        }
    }

    /** {@code T: A + B = Default}, {@code $N: int = 4} */
    record GenericParameter(
            int first,
            int end,
            int name,
            @Nullable Type bounds,
            @Nullable Type defaultValue) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            Children.visit(visitor, bounds);
            Children.visit(visitor, defaultValue);
        }
    }

    /** {@code pattern: ...type = default} */
    record Parameter(
            int first,
            int end,
            Pattern pattern,
            boolean isVariadic,
            @Nullable Type type,
            @Nullable Expr defaultValue) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(pattern);
            Children.visit(visitor, type);
            Children.visit(visitor, defaultValue);
        }
    }

    /** {@code p: out borrowed type}, or {@code ...}, which has neither name nor type. */
    record ExternParameter(
            int first, int end, int name, @Nullable Type type) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            Children.visit(visitor, type);
        }
    }

    /** What may stand between a function's return type and its body. */
    sealed interface Clause extends Part {}

    /** {@code uses Http, FFI("lib")} */
    record Uses(int first, int end) implements Clause {}

    /** {@code where T: A, N > 0} */
    record Where(int first, int end, NodeList<Constraint> constraints) implements Clause {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            constraints.forEach(visitor);
        }
    }

    /** {@code if condition} */
    record Guard(int first, int end, Expr condition) implements Clause {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(condition);
        }
    }

    /** {@code pre(condition | "message")}, {@code post(r -> condition)} */
    record Contract(int first, int end, Expr condition, int message) implements Clause {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(condition);
        }
    }

    /** {@code T: A + B}, {@code Item == int}, or a {@link Type.Constant} alone. */
    record Constraint(
            int first, int end, Type subject, @Nullable Type requirement) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(subject);
            Children.visit(visitor, requirement);
        }
    }

    /** A trait that a type derives: the {@code Eq} or {@code Shaped($rank = 2)} of {@code type T: Eq, Shaped($rank = 2)}. */
    record Derived(int first, int end, Type trait, NodeList<Argument> constants) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(trait);
            constants.forEach(visitor);
        }
    }

    /** {@code { x: int }} */
    record StructBody(int first, int end, NodeList<Field> fields) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            fields.forEach(visitor);
        }
    }

    /** {@code | A | B(x: int)} */
    record SumBody(int first, int end, NodeList<Variant> variants) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            variants.forEach(visitor);
        }
    }

    /** {@code A}, {@code B(x: int)}. The name is the first token. */
    record Variant(int first, int end, NodeList<Field> fields) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            fields.forEach(visitor);
        }
    }

    /** {@code x: int}. The name is the first token. */
    record Field(int first, int end, Type type) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(type);
        }
    }

    /** An expression in a block, with its semicolon if it has one. */
    record Statement(int first, int end, Expr expression) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(expression);
        }

        public boolean hasSemicolon() {
            return end > expression.end();
        }
    }

    /** {@code e}, {@code name: e}, or the pun {@code name:}, which has no value. */
    record Argument(int first, int end, int name, @Nullable Expr value) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            Children.visit(visitor, value);
        }
    }

    /** {@code name: e}, {@code key: e}, a spread (a value alone) or a struct's pun (a name alone). A computed key is a one-element list. */
    record Entry(
            int first,
            int end,
            int name,
            @Nullable Expr key,
            @Nullable Expr value) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            Children.visit(visitor, key);
            Children.visit(visitor, value);
        }
    }

    /** {@code pattern if guard -> body} */
    record Arm(
            int first, int end, Pattern pattern, @Nullable Expr guard, Expr body) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(pattern);
            Children.visit(visitor, guard);
            visitor.accept(body);
        }
    }

    /** {@code if condition then body}, or the same with {@code $if} */
    record Branch(int first, int end, Expr condition, Expr body) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(condition);
            visitor.accept(body);
        }
    }

    /** {@code for pattern in source if filter} */
    record ForClause(
            int first,
            int end,
            Pattern pattern,
            Expr source,
            @Nullable Expr filter) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(pattern);
            visitor.accept(source);
            Children.visit(visitor, filter);
        }
    }

    /** The {@code Http = e} or {@code FFI("m") = e} of {@code with}. */
    record Provision(int first, int end, Expr value) implements Part {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(value);
        }
    }

    /** What may follow an operand in an {@link Expr.Postfix}. */
    sealed interface Suffix extends Part {}

    /** {@code .name}, {@code .0}, {@code .$constant} */
    record Member(int first, int end) implements Suffix {
        public int name() {
            return end - 1;
        }
    }

    /** {@code .[field]}: the field that a compile-time value names. */
    record Splice(int first, int end, Expr field) implements Suffix {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(field);
        }
    }

    /** {@code <T, 4>} */
    record TypeArguments(int first, int end, NodeList<Type> arguments) implements Suffix {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            arguments.forEach(visitor);
        }
    }

    /** {@code (arguments)}. A method call is a {@link Member} and then a call. */
    record Call(int first, int end, NodeList<Argument> arguments) implements Suffix {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            arguments.forEach(visitor);
        }
    }

    /** {@code [index]} */
    record Index(int first, int end, Expr index) implements Suffix {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(index);
        }
    }

    /** {@code ?} */
    record Question(int first, int end) implements Suffix {}

    /** {@code as T}, {@code as? T} */
    record Cast(int first, int end, Type type) implements Suffix {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(type);
        }
    }

    /** {@code .match(arms)} */
    record MatchCall(int first, int end, NodeList<Arm> arms) implements Suffix {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            arms.forEach(visitor);
        }
    }
}
