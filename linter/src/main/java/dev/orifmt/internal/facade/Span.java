package dev.orifmt.internal.facade;

import java.util.BitSet;

/**
 * A stretch of text, as offsets and as places. Lines and columns count from 1, columns in code points, and the end is
 * exclusive.
 */
public record Span(int start, int end, int line, int column, int endLine, int endColumn) {
    public boolean touches(BitSet lines) {
        int next = lines.nextSetBit(line);
        return next >= 0 && next <= endLine;
    }
}
