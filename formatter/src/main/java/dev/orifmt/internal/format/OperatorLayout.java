package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Break;
import dev.orifmt.internal.doc.Fit;
import dev.orifmt.internal.doc.Indent;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.TokenKind;
import org.jspecify.annotations.Nullable;

/**
 * Lays out chains of binary operators, which break before each one. A {@code match} or block at either end is stacked
 * between its own braces, and is no reason to break the chain.
 */
final class OperatorLayout {
    /** A chain whose head ends at the opening brace of an operand that is yet to be written. */
    private record Waiting(int operand, int group, @Nullable Waiting outer) {}

    private final Layout layout;
    private final TokenWriter out;
    private @Nullable Waiting waiting;

    OperatorLayout(Layout layout, TokenWriter out) {
        this.layout = layout;
        this.out = out;
    }

    // a + b - c
    void binary(Expr.Binary binary) {
        Expr first = binary.operands().get(0);
        while (first instanceof Expr.Binary inner && bracesAtEnd(inner) == null) {
            first = inner.operands().get(0);
        }
        if (first instanceof Expr.Binary || bracesOf(first) != null) {
            layout.expressions.expression(first);
            afterBraces(binary);
            return;
        }
        Expr braces = bracesAtEnd(binary);
        int group = out.open(fitBefore(braces));
        layout.expressions.expression(binary.operands().get(0));
        rest(binary, group, braces);
    }

    // } * b + c
    private void afterBraces(Expr.Binary binary) {
        Expr braces = bracesAtEnd(binary);
        int group = out.openAtBreak(fitBefore(braces));
        // A first operand that ends in the braces is written already.
        if (binary.operands().get(0) instanceof Expr.Binary inner && inner.end() > out.next()) {
            afterBraces(inner);
        }
        rest(binary, group, braces);
    }

    private void rest(Expr.Binary binary, int group, @Nullable Expr braces) {
        int last = binary.operands().size() - 1;
        for (int i = 1; i <= last; i++) {
            if (i == last && braces != null) {
                waiting = new Waiting(braces.first(), group, waiting);
            }
            operand(binary.operands().get(i), Break.SPACE, Indent.INNER);
        }
        out.close();
    }

    /** Called before the opening brace of each {@code match} and block. */
    void reached(Expr braces) {
        for (; waiting != null && waiting.operand() == braces.first(); waiting = waiting.outer()) {
            out.endHeadAtNextBreak(waiting.group());
        }
    }

    /** Writes the break, the operator and the operand behind it. */
    void operand(Expr operand, Break kind, Indent indent) {
        // A comment may move past a sign, but not past the word `div`.
        out.lineBreak(kind, indent, Blank.NEVER, out.at(TokenKind.DIV) ? out.next() : operand.first());
        out.tokensBefore(operand.first());
        out.space();
        layout.expressions.expression(operand);
    }

    private static Fit fitBefore(@Nullable Expr braces) {
        return braces == null ? Fit.WHOLE : Fit.HEAD_OR_NEXT_LINE;
    }

    /** The {@code match} or block that the last operand is, starts with or ends in. */
    private @Nullable Expr bracesAtEnd(Expr.Binary binary) {
        Expr last = binary.operands().get(binary.operands().size() - 1);
        if (!(last instanceof Expr.Binary inner)) {
            return bracesOf(last);
        }
        Expr leading = bracesOf(inner.operands().get(0));
        return leading != null ? leading : bracesAtEnd(inner);
    }

    /** The {@code match} or block that the operand is, apart from parentheses, a sign, or suffixes that are no chain. */
    private @Nullable Expr bracesOf(Expr operand) {
        if (operand instanceof Expr.Match || operand instanceof Expr.Block) {
            return operand;
        }
        if (operand instanceof Expr.Parenthesized parenthesized) {
            return bracesOf(parenthesized.inner());
        }
        if (operand instanceof Expr.Prefix prefix) {
            return bracesOf(prefix.operand());
        }
        if (!(operand instanceof Expr.Postfix postfix)) {
            return null;
        }
        Expr braces = bracesOf(postfix.head());
        return braces == null || layout.chains.isMethodChain(postfix) ? null : braces;
    }
}
