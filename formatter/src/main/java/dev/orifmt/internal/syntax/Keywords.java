package dev.orifmt.internal.syntax;

import org.jspecify.annotations.Nullable;

/** Tells reserved words from names without making a string. */
final class Keywords {
    private static final int SLOTS = 1024;
    private static final @Nullable TokenKind[] TABLE = new TokenKind[SLOTS];

    static {
        for (TokenKind kind : TokenKind.values()) {
            if (kind.isKeyword()) {
                String word = kind.spelling();
                int slot = slot(word.charAt(0), word.charAt(word.length() - 1), word.length());
                while (TABLE[slot] != null) {
                    slot = (slot + 1) & (SLOTS - 1);
                }
                TABLE[slot] = kind;
            }
        }
    }

    private Keywords() {}

    static TokenKind classify(byte[] text, int start, int end) {
        int slot = slot(text[start], text[end - 1], end - start);
        return TABLE[slot] == null ? TokenKind.NAME : search(text, start, end, slot);
    }

    private static TokenKind search(byte[] text, int start, int end, int firstSlot) {
        for (int slot = firstSlot; ; slot = (slot + 1) & (SLOTS - 1)) {
            TokenKind candidate = TABLE[slot];
            if (candidate == null) {
                return TokenKind.NAME;
            }
            if (candidate.spelling().length() == end - start && Tokens.spells(text, start, candidate.spelling())) {
                return candidate;
            }
        }
    }

    private static int slot(int first, int last, int length) {
        return (first * 131 + last * 17 + length) & (SLOTS - 1);
    }
}
