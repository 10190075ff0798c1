package dev.orifmt.internal.lint.model.scopes;

import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about an expression that its syntax alone answers. */
public final class Shapes {
    private Shapes() {}

    public static Expr withoutParentheses(Expr expression) {
        Expr inner = expression;
        while (inner instanceof Expr.Parenthesized parenthesized) {
            inner = parenthesized.inner();
        }
        return inner;
    }

    /** The head with its first {@code count} suffixes. Unless that is the head or the whole, it is no node of the tree. */
    public static Expr prefix(Expr.Postfix postfix, int count) {
        List<Part.Suffix> suffixes = postfix.suffixes();
        if (count == 0 || count == suffixes.size()) {
            return count == 0 ? postfix.head() : postfix;
        }
        int end = suffixes.get(count - 1).end();
        return new Expr.Postfix(
                postfix.first(), end, postfix.head(), postfix.suffixes().prefix(count));
    }

    public static Part.@Nullable Suffix lastSuffix(Expr expression) {
        return expression instanceof Expr.Postfix postfix
                ? postfix.suffixes().get(postfix.suffixes().size() - 1)
                : null;
    }

    /** The number of suffixes before the question marks with which the expression ends. */
    public static int countBeforeQuestions(Expr.Postfix postfix) {
        int count = postfix.suffixes().size();
        while (count > 0 && postfix.suffixes().get(count - 1) instanceof Part.Question) {
            count--;
        }
        return count;
    }

    /** The number of suffixes before the question marks and casts with which the expression ends. */
    public static int countBeforeTail(Expr.Postfix postfix) {
        List<Part.Suffix> suffixes = postfix.suffixes();
        int count = suffixes.size();
        while (count > 0
                && (suffixes.get(count - 1) instanceof Part.Question || suffixes.get(count - 1) instanceof Part.Cast)) {
            count--;
        }
        return count;
    }

    /** Whether a branch or a loop is a {@code $if} or a {@code $for}, which the compiler expands. */
    public static boolean isCompileTime(Node construct, Tokens tokens) {
        return tokens.kind(construct.first()) == TokenKind.DOLLAR;
    }

    /** The bodies of which an {@code if} or a {@code match} gives one. None without an {@code else}, or for a {@code $if}. */
    public static List<Expr> branchesOf(Expr choice, Tokens tokens) {
        List<Expr> bodies = new ArrayList<>();
        if (choice instanceof Expr.Match match) {
            match.arms().forEach(arm -> bodies.add(arm.body()));
        } else if (choice instanceof Expr.If conditional && conditional.otherwise() != null) {
            for (Part.Branch branch : conditional.branches()) {
                // Only one branch of a `$if` is compiled, so its branches need not agree.
                if (isCompileTime(branch, tokens)) {
                    return List.of();
                }
                bodies.add(branch.body());
            }
            bodies.add(conditional.otherwise());
        }
        return bodies;
    }

    /** Whether it is a number, string, character, boolean, lambda, name or field path. */
    public static boolean hasNoEffect(Expr expression, Tokens tokens) {
        Expr inner = withoutParentheses(expression);
        if (inner instanceof Expr.Prefix signed) {
            return signed.end() == signed.first() + 2 && tokens.kind(signed.first() + 1) == TokenKind.NUMBER;
        }
        return inner instanceof Expr.Literal
                || inner instanceof Expr.Lambda
                || (inner instanceof Expr.Template template
                        && template.interpolations().isEmpty())
                || isPath(inner);
    }

    /** Whether it is {@code a} or {@code a.b.c}, with or without type arguments. */
    public static boolean isPath(Expr expression) {
        if (!(expression instanceof Expr.Postfix postfix)) {
            return expression instanceof Expr.Name;
        }
        for (Part.Suffix suffix : postfix.suffixes()) {
            if (!(suffix instanceof Part.Member || suffix instanceof Part.TypeArguments)) {
                return false;
            }
        }
        return postfix.head() instanceof Expr.Name;
    }

    /** Whether a suffix written behind it would apply to all of it. */
    public static boolean takesSuffix(Expr expression) {
        return expression instanceof Expr.Name
                || expression instanceof Expr.Literal
                || expression instanceof Expr.Template
                || expression instanceof Expr.Length
                || expression instanceof Expr.Parenthesized
                || expression instanceof Expr.Tuple
                || expression instanceof Expr.ListLiteral
                || expression instanceof Expr.StructLiteral
                || (expression instanceof Expr.Postfix && !(lastSuffix(expression) instanceof Part.Cast));
    }

    /** Whether a {@code |>} written behind it would become part of it, as it does behind a lambda or an {@code if}. */
    public static boolean swallowsPipe(Expr expression) {
        for (Node node = expression; node != null; node = lastOpenPart(node)) {
            if (node instanceof Expr.Lambda
                    || node instanceof Expr.If
                    || node instanceof Expr.Let
                    || node instanceof Expr.Assignment
                    || node instanceof Expr.For
                    || node instanceof Expr.While
                    || node instanceof Expr.Loop
                    || node instanceof Expr.With
                    || node instanceof Expr.Jump) {
                return true;
            }
        }
        return false;
    }

    /** The child with which the node ends, or null if it ends with a token of its own. */
    public static @Nullable Node lastOpenPart(Node node) {
        Node[] last = {node};
        node.forEachChild(child -> last[0] = child);
        return !same(last[0], node) && last[0].end() == node.end() ? last[0] : null;
    }

    /** Whether both consist of the same tokens. */
    public static boolean areSpelledAlike(Node one, Node other, Tokens tokens) {
        int count = one.end() - one.first();
        if (count != other.end() - other.first()) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            int left = one.first() + i;
            int right = other.first() + i;
            if (tokens.initial(left) != tokens.initial(right)
                    || !tokens.text(left).equals(tokens.text(right))) {
                return false;
            }
        }
        return true;
    }

    public static boolean holds(Node node, int token) {
        return node.first() <= token && token < node.end();
    }

    /** Whether both are the same node of the tree. */
    @SuppressWarnings("ReferenceEquality") // Nodes are records, whose equals compares whole subtrees.
    public static boolean same(@Nullable Node one, @Nullable Node other) {
        return one == other;
    }
}
