package dev.orifmt.internal.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An expression. Chains of any kind are flat lists, so their length adds no depth. */
public sealed interface Expr extends Node {
    /** A number, string, character or boolean. */
    record Literal(int first, int end) implements Expr {}

    /** A template string, with or without interpolations. */
    record Template(int first, int end, NodeList<Expr> interpolations) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            interpolations.forEach(visitor);
        }
    }

    /** {@code name}, {@code $name}, {@code self} or {@code Self}; also the keyword of {@code for(…)} and {@code with(…)}. */
    record Name(int first, int end, int name) implements Expr {}

    /** The {@code #} of {@code xs[# - 1]}. */
    record Length(int first, int end) implements Expr {}

    /** The receiver that {@code |> .trim()} leaves out. It has no tokens. */
    record PipedValue(int first, int end) implements Expr {}

    /** {@code (e)} */
    record Parenthesized(int first, int end, Expr inner) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(inner);
        }
    }

    /** {@code ()}, {@code (e,)}, {@code (a, b)} */
    record Tuple(int first, int end, NodeList<Expr> elements) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            elements.forEach(visitor);
        }
    }

    /** {@code [a, ...b]} */
    record ListLiteral(int first, int end, NodeList<Expr> elements) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            elements.forEach(visitor);
        }
    }

    /** {@code { "k": v, [e]: v, ...m }}, and {@code {}}. */
    record MapLiteral(int first, int end, NodeList<Part.Entry> entries) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            entries.forEach(visitor);
        }
    }

    /** {@code a.Type { x, y: 1, ...base }}. The type's path is the tokens before {@code open}. */
    record StructLiteral(int first, int end, int open, NodeList<Part.Entry> entries) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            entries.forEach(visitor);
        }
    }

    /** {@code ...e}, as an element, an argument or an entry's value. */
    record Spread(int first, int end, Expr value) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(value);
        }
    }

    /** The type of {@code [int, max 64]()}. */
    record TypeOperand(int first, int end, Type type) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(type);
        }
    }

    /** {@code { a; b }}, also behind {@code try}, {@code unsafe} or {@code block:label}. */
    record Block(int first, int end, BlockKind kind, int open, NodeList<Part.Statement> statements) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            statements.forEach(visitor);
        }

        /** The last statement's expression, if no semicolon follows it. */
        public @Nullable Expr result() {
            if (statements.isEmpty()) {
                return null;
            }
            Part.Statement last = statements.get(statements.size() - 1);
            return last.hasSemicolon() ? null : last.expression();
        }
    }

    enum BlockKind {
        PLAIN,
        LABELLED,
        TRY,
        UNSAFE
    }

    /** {@code -x}, {@code !!x}. The operators are the tokens before the operand. */
    record Prefix(int first, int end, Expr operand) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(operand);
        }
    }

    /** {@code a + b - c}: two or more operands of one level. The operators are the tokens between them. */
    record Binary(int first, int end, Precedence precedence, NodeList<Expr> operands) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            operands.forEach(visitor);
        }
    }

    /** {@code a..b by step}, {@code a..} */
    record Range(
            int first,
            int end,
            Expr from,
            @Nullable Expr to,
            @Nullable Expr step) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(from);
            Children.visit(visitor, to);
            Children.visit(visitor, step);
        }
    }

    /** {@code head |> step |> step}. Each step's {@code |>} is the token before its first. */
    record Pipe(int first, int end, Expr head, NodeList<Expr> steps) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(head);
            steps.forEach(visitor);
        }
    }

    /** {@code a = e}, {@code a += e} */
    record Assignment(int first, int end, Expr target, Expr value) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(target);
            visitor.accept(value);
        }
    }

    /** {@code head.name(args)[i]?}: an operand and one or more suffixes. */
    record Postfix(int first, int end, Expr head, NodeList<Part.Suffix> suffixes) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(head);
            suffixes.forEach(visitor);
        }
    }

    /** {@code x -> e}, {@code (a: int, b) -> int = e} */
    record Lambda(
            int first,
            int end,
            NodeList<Part.Parameter> parameters,
            int arrow,
            @Nullable Type returnType,
            Expr body) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            parameters.forEach(visitor);
            Children.visit(visitor, returnType);
            visitor.accept(body);
        }
    }

    /** {@code let pattern: type = e}, {@code let? pattern = e} */
    record Let(
            int first, int end, Pattern pattern, @Nullable Type type, Expr value) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(pattern);
            Children.visit(visitor, type);
            visitor.accept(value);
        }

        public boolean isFallible() {
            return pattern.first() > first + 1;
        }
    }

    /** {@code if c then a else if d then b else e} */
    record If(
            int first,
            int end,
            NodeList<Part.Branch> branches,
            @Nullable Expr otherwise) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            branches.forEach(visitor);
            Children.visit(visitor, otherwise);
        }
    }

    /** {@code while:label c do e} */
    record While(int first, int end, Expr condition, Expr body) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(condition);
            visitor.accept(body);
        }
    }

    /** {@code for:label p in e if c for q in f yield g}, or the same with {@code $for} */
    record For(int first, int end, NodeList<Part.ForClause> clauses, Expr body) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            clauses.forEach(visitor);
            visitor.accept(body);
        }
    }

    /** {@code loop:label { … }} */
    record Loop(int first, int end, Expr body) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(body);
        }
    }

    /** {@code match e { arms }} */
    record Match(int first, int end, Expr subject, NodeList<Part.Arm> arms) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(subject);
            arms.forEach(visitor);
        }
    }

    /** The {@code pattern -> e} that follows {@code match:} in {@code for(over: …)}. */
    record ArmValue(int first, int end, Part.Arm arm) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            visitor.accept(arm);
        }
    }

    /** {@code break:label e}, {@code continue} */
    record Jump(int first, int end, @Nullable Expr value) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            Children.visit(visitor, value);
        }
    }

    /** {@code with A = e, B = f in body} */
    record With(int first, int end, NodeList<Part.Provision> provisions, Expr body) implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            provisions.forEach(visitor);
            visitor.accept(body);
        }
    }

    /** {@code handler(state: e) { op: e }}, {@code handler { op: e }} */
    record Handler(int first, int end, NodeList<Part.Argument> arguments, int open, NodeList<Part.Entry> operations)
            implements Expr {
        @Override
        public void forEachChild(Consumer<Node> visitor) {
            arguments.forEach(visitor);
            operations.forEach(visitor);
        }
    }

    /** A statement or a function's body that has a syntax error. */
    record Broken(int first, int end) implements Expr {}

    /** A function's body that {@link SyntaxTree#skeleton} leaves out. {@link SyntaxTree#restorer} gives it back. */
    record Omitted(int first, int end) implements Expr {}
}
