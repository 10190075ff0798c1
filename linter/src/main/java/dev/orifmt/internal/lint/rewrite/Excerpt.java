package dev.orifmt.internal.lint.rewrite;

import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;

/** Code on one short line, for a message. It has no comments, and its cost does not grow with the code. */
public final class Excerpt {
    private static final int LENGTH = 72;

    private final Tokens tokens;
    private final int length;
    private final StringBuilder text = new StringBuilder();

    Excerpt(Tokens tokens, int length) {
        this.tokens = tokens;
        this.length = length;
    }

    Excerpt(Tokens tokens) {
        this(tokens, LENGTH);
    }

    /** The node in backticks. */
    public static String of(Tokens tokens, Node node) {
        return of(tokens, node.first(), node.end());
    }

    public static String of(Tokens tokens, int first, int end) {
        Excerpt excerpt = new Excerpt(tokens);
        excerpt.add(first, end);
        return "`" + excerpt + "`";
    }

    void add(String literal) {
        for (int i = 0; i < literal.length() && !isFull(); i++) {
            add(literal.charAt(i));
        }
    }

    void add(int first, int end) {
        for (int token = first; token < end && !isFull(); token++) {
            if (token > first && hasSpaceBefore(token)) {
                add(' ');
            }
            boolean isTrailingComma = tokens.kind(token) == TokenKind.COMMA
                    && token + 1 < end
                    && tokens.startsLine(token + 1)
                    && tokens.kind(token + 1).isCloser();
            for (int at = tokens.start(token); at < tokens.end(token) && !isFull() && !isTrailingComma; at++) {
                add(tokens.characters().charAt(at));
            }
        }
    }

    boolean isFull() {
        return text.length() > length;
    }

    private void add(char character) {
        text.append(character == '\n' || character == '\r' ? ' ' : character);
    }

    private boolean hasSpaceBefore(int token) {
        TokenKind before = tokens.kind(token - 1);
        TokenKind kind = tokens.kind(token);
        boolean hugs = before == TokenKind.OPEN_PAREN
                || before == TokenKind.OPEN_BRACKET
                || kind == TokenKind.CLOSE_PAREN
                || kind == TokenKind.CLOSE_BRACKET
                || (kind == TokenKind.DOT && before != TokenKind.PIPE);
        return !hugs && !tokens.touchesPrevious(token);
    }

    @Override
    public String toString() {
        if (!isFull()) {
            return text.toString();
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length) + "...";
    }
}
