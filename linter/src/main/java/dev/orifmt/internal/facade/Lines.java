package dev.orifmt.internal.facade;

import dev.orifmt.internal.doc.TextWidth;
import dev.orifmt.internal.syntax.LineIndex;
import dev.orifmt.linter.Finding;

/** A text with its lines. LF, CRLF and CR each end one, and they count from 1. */
public final class Lines {
    private final String text;
    private final LineIndex index;

    public Lines(String text) {
        this(text, new LineIndex(text));
    }

    Lines(String text, LineIndex index) {
        this.text = text;
        this.index = index;
    }

    /** The columns that a terminal gives to a piece of one line. */
    public static int width(String piece) {
        return TextWidth.of(piece);
    }

    public String text() {
        return text;
    }

    /** Counts the empty line after a final line end. */
    public int count() {
        return index.lineCount();
    }

    public int line(int offset) {
        return index.line(offset);
    }

    public int lineStart(int line) {
        return index.lineStart(line);
    }

    /** The offset at which the line's text stops, before its line end. */
    public int lineEnd(int line) {
        return index.lineEnd(line);
    }

    public Span span(Finding finding) {
        return span(finding.start(), finding.end());
    }

    public Span span(int start, int end) {
        return new Span(start, end, index.line(start), index.column(start), index.line(end), index.column(end));
    }
}
