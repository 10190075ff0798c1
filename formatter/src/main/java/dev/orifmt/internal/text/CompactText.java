package dev.orifmt.internal.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Text with a string's offsets, at one byte for each character. A character beyond ASCII is {@link #WIDE} there, and
 * stands in a table beside it. So an ASCII file is used as it was read, and any other needs little more than a copy.
 */
public final class CompactText implements CharSequence {
    /** Stands for any character beyond ASCII. */
    public static final byte WIDE = -1;

    // Up to this length, copying by hand beats setting up a decoder, by far so in a browser.
    private static final int SHORT = 64;

    private static final int[] NO_OFFSETS = {};
    private static final char[] NO_CHARACTERS = {};

    private final byte[] bytes;
    private final int length;
    private final int[] wideOffsets;
    private final char[] wideCharacters;

    CompactText(byte[] bytes, int length, int[] wideOffsets, char[] wideCharacters) {
        this.bytes = bytes;
        this.length = length;
        this.wideOffsets = wideOffsets;
        this.wideCharacters = wideCharacters;
    }

    public static CompactText of(String text) {
        TextBuilder builder = new TextBuilder(text.length());
        builder.append(text);
        return builder.build();
    }

    /** Gives null if the bytes are not UTF-8 or hold a NUL. They must not change afterwards, since they may be shared. */
    public static @Nullable CompactText ofUtf8(byte[] utf8) {
        int end = endOfAscii(utf8, 0);
        if (end == utf8.length) {
            return new CompactText(utf8, end, NO_OFFSETS, NO_CHARACTERS);
        }
        TextBuilder builder = new TextBuilder(utf8.length);
        builder.appendAscii(utf8, 0, end);
        while (end < utf8.length) {
            int start = end;
            while (end < utf8.length && utf8[end] < 0) {
                end++;
            }
            String run = new String(utf8, start, end - start, StandardCharsets.UTF_8);
            if (run.isEmpty() || run.indexOf('\uFFFD') >= 0) {
                return null;
            }
            builder.append(run);
            start = end;
            end = endOfAscii(utf8, start);
            builder.appendAscii(utf8, start, end);
        }
        return builder.build();
    }

    /** The bytes, shared for speed. The array may be longer than the text. Callers must not change them. */
    public byte[] bytes() {
        return bytes;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public char charAt(int offset) {
        byte ascii = bytes[Objects.checkIndex(offset, length)];
        return ascii >= 0 ? (char) ascii : wideCharacters[firstWideFrom(offset)];
    }

    @Override
    public String subSequence(int start, int end) {
        int wide = firstWideFrom(start);
        if (end - start > SHORT) {
            String narrow = new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
            if (wide == wideOffsets.length || wideOffsets[wide] >= end) {
                return narrow;
            }
            char[] characters = narrow.toCharArray();
            for (; wide < wideOffsets.length && wideOffsets[wide] < end; wide++) {
                characters[wideOffsets[wide] - start] = wideCharacters[wide];
            }
            return new String(characters);
        }
        char[] characters = new char[end - start];
        for (int offset = start; offset < end; offset++) {
            characters[offset - start] = bytes[offset] >= 0 ? (char) bytes[offset] : wideCharacters[wide++];
        }
        return new String(characters);
    }

    @Override
    public String toString() {
        return subSequence(0, length);
    }

    /** Whether {@code count} characters from {@code start} equal as many of the other text. */
    public boolean matches(int start, CompactText other, int otherStart, int count) {
        if (count > length - start || count > other.length - otherStart) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            byte own = bytes[start + i];
            if (own != other.bytes[otherStart + i]
                    || (own == WIDE && charAt(start + i) != other.charAt(otherStart + i))) {
                return false;
            }
        }
        return true;
    }

    /** How many characters at the start are the same in both texts. */
    public int commonPrefix(CompactText other) {
        int shorter = Math.min(length, other.length);
        int at = 0;
        while (at < shorter && bytes[at] == other.bytes[at] && (bytes[at] != WIDE || charAt(at) == other.charAt(at))) {
            at++;
        }
        return at;
    }

    void copyTo(TextBuilder builder, int start, int end) {
        int copied = start;
        for (int wide = firstWideFrom(start); wide < wideOffsets.length && wideOffsets[wide] < end; wide++) {
            builder.appendAscii(bytes, copied, wideOffsets[wide]);
            builder.append(wideCharacters[wide]);
            copied = wideOffsets[wide] + 1;
        }
        builder.appendAscii(bytes, copied, end);
    }

    private int firstWideFrom(int offset) {
        int found = Arrays.binarySearch(wideOffsets, offset);
        return found >= 0 ? found : -found - 1;
    }

    private static int endOfAscii(byte[] utf8, int from) {
        int at = from;
        ByteBuffer words = ByteBuffer.wrap(utf8).order(ByteOrder.LITTLE_ENDIAN);
        for (; at <= utf8.length - Long.BYTES; at += Long.BYTES) {
            long eight = words.getLong(at);
            // A byte beyond ASCII has its high bit set, and NUL gets it by the subtraction.
            if (((eight | (eight - 0x0101010101010101L)) & 0x8080808080808080L) != 0) {
                break;
            }
        }
        while (at < utf8.length && utf8[at] > 0) {
            at++;
        }
        return at;
    }
}
