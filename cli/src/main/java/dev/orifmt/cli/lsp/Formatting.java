package dev.orifmt.cli.lsp;

import dev.orifmt.internal.door.Lines;
import dev.orifmt.internal.door.ParsedSource;
import java.util.List;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/** Formats a buffer. The editor's tab settings play no part, since Ori's indentation is fixed. */
final class Formatting {
    private Formatting() {}

    static List<TextEdit> whole(Analysis file) {
        return file.buffer.editsTo(file.parsed().format(file.style()));
    }

    static List<TextEdit> range(Analysis file, @Nullable Range range) {
        return within(file, file.parsed(), file.buffer.span(range));
    }

    /** The edits that give the buffer a source's text, formatted as {@code --lines} would for the span's lines. */
    static List<TextEdit> within(Analysis file, ParsedSource parsed, Buffer.Selection span) {
        Lines lines = parsed.lines();
        // A selection of whole lines ends at the start of the next.
        int last = lines.line(Math.max(span.start(), span.end() - 1));
        String formatted = parsed.formatLines(file.style(), lines.line(span.start()), last);
        return file.buffer.editsTo(file.snapshot.mark() + formatted);
    }
}
