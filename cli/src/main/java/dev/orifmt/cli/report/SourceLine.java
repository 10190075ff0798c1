package dev.orifmt.cli.report;

import dev.orifmt.internal.facade.Lines;

/** The line on which a span starts, split around the span. A long line is cut down, so that reports stay small. */
public record SourceLine(String before, String marked, String after) {
    private static final int REACH = 120;
    private static final String CUT = "...";

    public static SourceLine of(Lines lines, int start, int end) {
        String source = lines.text();
        int line = lines.line(start);
        int lineStart = lines.lineStart(line);
        int lineEnd = lines.lineEnd(line);
        int markStart = Math.min(start, lineEnd);
        int markEnd = boundary(source, Math.min(Math.min(end, lineEnd), markStart + REACH));
        int from = boundary(source, Math.max(lineStart, markStart - REACH));
        int to = boundary(source, Math.min(lineEnd, markEnd + REACH));
        return new SourceLine(
                (from > lineStart ? CUT : "") + source.substring(from, markStart),
                source.substring(markStart, markEnd),
                source.substring(markEnd, to) + (to < lineEnd ? CUT : ""));
    }

    private static int boundary(String source, int offset) {
        return offset < source.length() && Character.isLowSurrogate(source.charAt(offset)) ? offset + 1 : offset;
    }
}
