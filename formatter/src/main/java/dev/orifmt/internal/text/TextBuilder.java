package dev.orifmt.internal.text;

import java.util.Arrays;

/** Builds a {@link CompactText}. */
public final class TextBuilder {
    private byte[] bytes;
    private int length;
    private int[] wideOffsets = new int[0];
    private char[] wideCharacters = new char[0];
    private int wideCount;

    public TextBuilder(int capacity) {
        bytes = new byte[capacity];
    }

    public void append(char c) {
        reserve(1);
        if (c >= 0x80) {
            noteWide(c);
        }
        bytes[length++] = c < 0x80 ? (byte) c : CompactText.WIDE;
    }

    public void append(String text) {
        for (int i = 0; i < text.length(); i++) {
            append(text.charAt(i));
        }
    }

    public void append(CompactText text, int start, int end) {
        text.copyTo(this, start, end);
    }

    public void appendSpaces(int count) {
        reserve(count);
        Arrays.fill(bytes, length, length + count, (byte) ' ');
        length += count;
    }

    /** Takes back all but the first characters. */
    public void truncate(int kept) {
        length = kept;
        while (wideCount > 0 && wideOffsets[wideCount - 1] >= kept) {
            wideCount--;
        }
    }

    /** The text shares the builder's bytes, so it is valid only until the builder changes. */
    public CompactText build() {
        return new CompactText(
                bytes, length, Arrays.copyOf(wideOffsets, wideCount), Arrays.copyOf(wideCharacters, wideCount));
    }

    void appendAscii(byte[] ascii, int start, int end) {
        reserve(end - start);
        System.arraycopy(ascii, start, bytes, length, end - start);
        length += end - start;
    }

    private void noteWide(char c) {
        if (wideCount == wideOffsets.length) {
            wideOffsets = Arrays.copyOf(wideOffsets, 2 * wideCount + 8);
            wideCharacters = Arrays.copyOf(wideCharacters, wideOffsets.length);
        }
        wideOffsets[wideCount] = length;
        wideCharacters[wideCount++] = c;
    }

    private void reserve(int more) {
        if (more > bytes.length - length) {
            bytes = Arrays.copyOf(bytes, Math.addExact(length + more, length / 2));
        }
    }
}
