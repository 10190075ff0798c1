package dev.orifmt.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;

/** Decides by indentation where the brackets that are never closed should end. Balanced code is left alone. */
final class MissingClosers {
    private final Tokens tokens;
    private final int[] margins;
    private final TokenPatch patch;
    private final Deque<Integer> open = new ArrayDeque<>();

    private MissingClosers(Tokens tokens, int[] margins, TokenPatch patch) {
        this.tokens = tokens;
        this.patch = patch;
        this.margins = margins;
    }

    static void addTo(TokenPatch patch, Tokens tokens, int[] margins) {
        MissingClosers closers = new MissingClosers(tokens, margins, patch);
        for (int token = 0; token < tokens.count(); token++) {
            token = closers.pass(token);
        }
    }

    /** Returns the last token that it has dealt with. */
    private int pass(int token) {
        TokenKind kind = tokens.kind(token);
        while (!open.isEmpty() && endsBefore(open.peek(), token)) {
            patch.insertBefore(token, closerOf(open.pop()));
        }
        if (kind == TokenKind.TEMPLATE_HEAD) {
            return Math.max(token, tokens.closer(token));
        }
        // Inside an unclosed bracket the lexer's pairs may be wrong, so every bracket there is paired again.
        if (kind.isOpener() && (!open.isEmpty() || tokens.closer(token) == Tokens.NONE)) {
            open.push(token);
        } else if (kind.isCloser() && !open.isEmpty() && closerOf(open.peek()) == kind) {
            open.pop();
        }
        return token;
    }

    private boolean endsBefore(int opener, int token) {
        TokenKind kind = tokens.kind(token);
        if (kind == TokenKind.END_OF_FILE) {
            return true;
        }
        if (kind == closerOf(opener)) {
            return tokens.startsLine(token) && margins[token] < margins[opener];
        }
        if (tokens.startsLine(token) && margins[token] <= margins[opener]) {
            return true;
        }
        return tokens.kind(opener) != TokenKind.OPEN_BRACE && (kind == TokenKind.SEMICOLON || kind.isCloser());
    }

    private TokenKind closerOf(int opener) {
        return switch (tokens.kind(opener)) {
            case OPEN_PAREN -> TokenKind.CLOSE_PAREN;
            case OPEN_BRACKET -> TokenKind.CLOSE_BRACKET;
            default -> TokenKind.CLOSE_BRACE;
        };
    }
}
