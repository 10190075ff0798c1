package dev.orifmt.internal.syntax;

import dev.orifmt.internal.text.CompactText;
import org.jspecify.annotations.Nullable;

/**
 * The strings of a file's recent words. A word that comes again gets the same string, so a map finds it without hashing
 * or comparing it anew. Threads may share it, since a string is immutable and is checked before it is given out.
 */
final class Spellings {
    private static final int SLOT_BITS = 8;
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private final CompactText text;
    private final @Nullable String[] recent = new String[1 << SLOT_BITS];

    Spellings(CompactText text) {
        this.text = text;
    }

    /** Takes at least one character. */
    String of(int start, int length) {
        byte[] bytes = text.bytes();
        int sample = length << 24 | bytes[start] << 16 | bytes[start + length / 2] << 8 | bytes[start + length - 1];
        int slot = (sample * GOLDEN_RATIO) >>> (Integer.SIZE - SLOT_BITS);
        String word = recent[slot];
        if (word == null || word.length() != length || !Tokens.spells(bytes, start, word)) {
            word = text.subSequence(start, start + length);
            recent[slot] = word;
        }
        return word;
    }
}
