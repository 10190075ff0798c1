package dev.orifmt.internal.syntax;

import org.jspecify.annotations.Nullable;

/**
 * The hottest loop of the program: words and symbols of one character, with at most a space between them. It is a
 * shortcut that the {@link Lexer} can do without, and stops at anything that would need a call.
 */
final class UsualTokens {
    private static final @Nullable TokenKind[] SYMBOLS = new TokenKind[256];

    /** The characters that may make a longer token of the operator before them. */
    private static final boolean[] EXTENDS_OPERATOR = new boolean[256];

    static {
        for (TokenKind kind : TokenKind.values()) {
            // `%` starts operators of other languages that hold a letter.
            if (kind.spelling().length() == 1 && kind != TokenKind.PERCENT) {
                SYMBOLS[kind.spelling().charAt(0)] = kind;
            }
        }
        for (char c : "=<>:.$?*&|/".toCharArray()) {
            EXTENDS_OPERATOR[c] = true;
        }
    }

    private final byte[] text;
    private final Tokens tokens;
    private final OpenBrackets brackets;

    /** The last line feed. Whatever starts before it also ends before the text does. */
    private final int limit;

    UsualTokens(Tokens tokens, OpenBrackets brackets) {
        this.tokens = tokens;
        this.brackets = brackets;
        text = tokens.characters().bytes();
        int lineFeed = tokens.characters().length() - 1;
        while (lineFeed > 0 && text[lineFeed] != '\n') {
            lineFeed--;
        }
        limit = lineFeed;
    }

    /** Adds tokens from an offset, the first with the flags, and returns where it stopped. */
    int add(int from, int firstFlags) {
        byte[] text = this.text;
        int start = from;
        int flags = firstFlags;
        for (int room = Math.min(tokens.room(), brackets.room()); room > 0 && start < limit; room--) {
            byte first = text[start];
            int end = start + 1;
            byte after = text[end];
            int state = Words.next(Words.START, first);
            TokenKind kind;
            if (state != Words.ENDED) {
                for (int next; (next = Words.next(state, after)) != Words.ENDED; state = next) {
                    after = text[++end];
                }
                kind = after == '\'' || end - start >= Tokens.LONG ? null : Words.kind(state);
            } else if (first == '(' || first == '[' || first == '{') {
                brackets.openInRoom();
                kind = SYMBOLS[first];
            } else if (first == ')') {
                kind = brackets.closeInnermost(TokenKind.OPEN_PAREN) ? TokenKind.CLOSE_PAREN : null;
            } else if (first == '}') {
                kind = brackets.closeInnermost(TokenKind.OPEN_BRACE) ? TokenKind.CLOSE_BRACE : null;
            } else if (first == ']') {
                kind = brackets.closeInnermost(TokenKind.OPEN_BRACKET) ? TokenKind.CLOSE_BRACKET : null;
            } else {
                boolean goesOn =
                        EXTENDS_OPERATOR[after & 0xFF] || (first == ':' && brackets.isDirectlyInInterpolation());
                kind = goesOn ? null : SYMBOLS[first & 0xFF];
            }
            if (kind == null) {
                break;
            }
            tokens.addInRoom(kind, start, end - start, flags);
            flags = 0;
            start = after == ' ' ? end + 1 : end;
        }
        return start;
    }
}
