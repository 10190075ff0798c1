package dev.orifmt.internal.lint.rewrite;

import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@code .collect()} with which an expression ends, or another call whose result follows from the type that is
 * expected of it. The compiler passes no expected type into a block, so such a call must stand behind the brace.
 */
record TypeDirectedCall(Expr expression, int dot) {
    private static final Set<String> NAMES = Set.of("collect", "into", "try_into", "parse");
    // `.name()`
    private static final int LENGTH = 4;

    static @Nullable TypeDirectedCall endOf(Expr expression, Tokens tokens) {
        int dot = expression.end() - LENGTH;
        boolean endsSo = expression instanceof Expr.Postfix
                && dot >= expression.first()
                && tokens.kind(dot) == TokenKind.DOT
                && tokens.kind(dot + 2) == TokenKind.OPEN_PAREN
                && NAMES.contains(tokens.text(dot + 1));
        return endsSo ? new TypeDirectedCall(expression, dot) : null;
    }

    /** Writes the expression, with the braces between the receiver and the call. */
    Rewrite write(Rewrite out, String braces) {
        int first = expression.first();
        return out.copy(first, dot)
                .text(braces)
                .breaks(Math.max(first, dot - 1), dot, "")
                .copy(dot, expression.end());
    }
}
