package dev.orifmt.cli.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orifmt.cli.files.SourceReader;
import dev.orifmt.internal.facade.Findings;
import dev.orifmt.internal.facade.Highlight;
import dev.orifmt.internal.facade.ParsedSource;
import dev.orifmt.linter.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One version of a buffer's text. It is parsed at most once. */
final class Snapshot {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final int MAX_BYTES_PER_CHAR = 3;

    private final String text;
    private final String mark;
    private @Nullable ParsedSource parsed;
    private @Nullable List<Finding> errors;
    private @Nullable List<Highlight> highlights;

    Snapshot(String text) {
        this.text = text;
        mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    }

    String text() {
        return text;
    }

    /** The byte-order mark that the text starts with, or nothing. */
    String mark() {
        return mark;
    }

    /** The text behind the mark. */
    String source() {
        return text.substring(mark.length());
    }

    ParsedSource parsed() {
        if (parsed == null) {
            parsed = ParsedSource.parse(source());
        }
        return parsed;
    }

    /** Why the command line would refuse this text. */
    List<Finding> errors() {
        if (errors == null) {
            Finding refusal = refusal();
            errors = refusal != null ? List.of(refusal) : parsed().syntaxErrors();
        }
        return errors;
    }

    List<Highlight> highlights() {
        if (highlights == null) {
            highlights = isTooLarge() ? List.of() : parsed().highlights();
        }
        return highlights;
    }

    boolean isTooLarge() {
        return text.length() > SourceReader.MAX_BYTES / MAX_BYTES_PER_CHAR
                && (text.length() > SourceReader.MAX_BYTES || text.getBytes(UTF_8).length > SourceReader.MAX_BYTES);
    }

    private @Nullable Finding refusal() {
        if (isTooLarge()) {
            return syntaxError(0, 0, "the file is larger than the limit of " + (SourceReader.MAX_BYTES >> 20) + " MiB");
        }
        int nul = text.indexOf('\0') - mark.length();
        return nul < 0 ? null : syntaxError(nul, nul + 1, "a NUL character cannot stand in Ori source");
    }

    private Finding syntaxError(int start, int end, String message) {
        return Findings.error(Findings.SYNTAX, start, end, message);
    }
}
