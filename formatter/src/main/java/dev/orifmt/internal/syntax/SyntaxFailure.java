package dev.orifmt.internal.syntax;

import org.jspecify.annotations.Nullable;

/** Carries a syntax error up to the nearest statement or declaration, where parsing resumes. */
final class SyntaxFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int start;
    private final int end;
    private final String reason;
    private int token;
    private @Nullable TokenKind wanted;

    SyntaxFailure(int start, int end, String reason) {
        super(reason, null, false, false);
        this.start = start;
        this.end = end;
        this.reason = reason;
    }

    /** Notes that parsing could go on if a token of this kind stood before the given one. */
    SyntaxFailure wanting(TokenKind kind, int before) {
        wanted = kind;
        token = before;
        return this;
    }

    @Nullable
    TokenKind wanted() {
        return wanted;
    }

    int token() {
        return token;
    }

    ParseError error() {
        return new ParseError(start, end, reason);
    }
}
