package dev.orifmt.formatter;

/**
 * Lines of a source text. They count from 1, and LF, CRLF and CR each end one.
 *
 * @param first the first line
 * @param last the last line, which belongs to the range and may lie past the text's end
 */
public record LineRange(int first, int last) {
    /** Throws an {@link IllegalArgumentException} unless {@code 1 <= first <= last}. */
    public LineRange {
        if (first < 1 || last < first) {
            throw new IllegalArgumentException("a range needs 1 <= first <= last, but is " + first + ":" + last);
        }
    }
}
