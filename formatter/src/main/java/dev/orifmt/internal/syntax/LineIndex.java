package dev.orifmt.internal.syntax;

import java.util.Arrays;

/** Converts between offsets and lines. LF, CRLF and CR each end a line; lines and columns count from 1. */
public final class LineIndex {
    private final String text;
    private final int[] lineStarts;
    // The second halves of surrogate pairs, which take no column. Most texts have none.
    private final int[] lowSurrogates;

    public LineIndex(String text) {
        this.text = text;
        int[] starts = new int[16];
        int lines = 1;
        int[] halves = {};
        int halfCount = 0;
        boolean isUsual = text.indexOf('\r') < 0 && text.codePointCount(0, text.length()) == text.length();
        for (int i = nextNotable(text, 0, isUsual); i >= 0; i = nextNotable(text, i + 1, isUsual)) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                starts = withRoom(starts, lines);
                starts[lines++] = i + 1;
            } else if (Character.isLowSurrogate(c)) {
                halves = withRoom(halves, halfCount);
                halves[halfCount++] = i;
            }
        }
        lineStarts = Arrays.copyOf(starts, lines);
        lowSurrogates = Arrays.copyOf(halves, halfCount);
    }

    /** The next character that may be a line end or a low surrogate, or -1. In most texts, that can only be an LF. */
    private static int nextNotable(String text, int from, boolean isUsual) {
        return isUsual ? text.indexOf('\n', from) : from < text.length() ? from : -1;
    }

    private static int[] withRoom(int[] offsets, int used) {
        return used < offsets.length ? offsets : Arrays.copyOf(offsets, 2 * used + 8);
    }

    /** The number of lines, counting the empty one after a final line end. */
    public int lineCount() {
        return lineStarts.length;
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The column in code points. */
    public int column(int offset) {
        return codePointsBefore(offset) - codePointsBefore(lineStart(line(offset))) + 1;
    }

    public int lineStart(int line) {
        return lineStarts[line - 1];
    }

    /** The offset at which the line's text stops, before its line end. */
    public int lineEnd(int line) {
        if (line == lineStarts.length) {
            return text.length();
        }
        int next = lineStarts[line];
        return text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
    }

    private int codePointsBefore(int offset) {
        int found = Arrays.binarySearch(lowSurrogates, offset);
        return offset - (found >= 0 ? found : -found - 1);
    }
}
