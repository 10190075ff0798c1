package dev.orifmt.cli.lsp;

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
        Buffer.Selection span = file.buffer.span(range);
        if (span.start() == 0 && span.end() >= file.parsed().text().length()) {
            return whole(file);
        }
        String formatted = file.parsed().formatBetween(file.style(), span.start(), span.end());
        return file.buffer.editsTo(file.snapshot.mark() + formatted);
    }
}
