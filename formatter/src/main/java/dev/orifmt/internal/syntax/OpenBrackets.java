package dev.orifmt.internal.syntax;

import java.util.Arrays;

/** Pairs brackets while the lexer runs, and makes a fair guess where they do not balance. */
final class OpenBrackets {
    // A bound on the search for a forgotten closer keeps broken input linear.
    private static final int MOST_UNCLOSED = 16;

    private final Tokens tokens;
    private int[] stack = new int[32];
    private int depth;

    OpenBrackets(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Records that the next token opens a bracket. */
    void open() {
        if (depth == stack.length) {
            stack = Arrays.copyOf(stack, depth * 2);
        }
        openInRoom();
    }

    /** How many brackets {@link #openInRoom} can take. */
    int room() {
        return stack.length - depth;
    }

    void openInRoom() {
        stack[depth++] = tokens.count();
    }

    /** As {@link #close}, if the innermost bracket is of this kind and near. Returns whether it is. */
    boolean closeInnermost(TokenKind opener) {
        if (depth == 0 || !tokens.closeIfNear(stack[depth - 1], opener)) {
            return false;
        }
        depth--;
        return true;
    }

    /** Records that the next token closes the nearest opener of this kind, if there is one. */
    void close(TokenKind opener) {
        if (unwindTo(opener)) {
            tokens.setCloser(stack[--depth], tokens.count());
        }
    }

    /** Records what a next token of this kind opens or closes. */
    void note(TokenKind kind) {
        switch (kind) {
            case OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE, TEMPLATE_HEAD -> open();
            case CLOSE_PAREN -> close(TokenKind.OPEN_PAREN);
            case CLOSE_BRACKET -> close(TokenKind.OPEN_BRACKET);
            case CLOSE_BRACE -> close(TokenKind.OPEN_BRACE);
            case TEMPLATE_MIDDLE -> unwindTo(TokenKind.TEMPLATE_HEAD);
            case TEMPLATE_TAIL -> close(TokenKind.TEMPLATE_HEAD);
            default -> {}
        }
    }

    boolean isDirectlyInInterpolation() {
        return depth > 0 && tokens.kind(stack[depth - 1]) == TokenKind.TEMPLATE_HEAD;
    }

    /** Gives up on the brackets inside the nearest opener of this kind. Never looks past a brace. */
    boolean unwindTo(TokenKind opener) {
        for (int i = depth - 1; i >= 0 && i >= depth - MOST_UNCLOSED; i--) {
            TokenKind kind = tokens.kind(stack[i]);
            if (kind == opener) {
                depth = i + 1;
                return true;
            }
            if (kind == TokenKind.OPEN_BRACE || kind == TokenKind.TEMPLATE_HEAD) {
                break;
            }
        }
        return false;
    }
}
