package dev.orifmt.cli.lsp;

import static dev.orifmt.cli.lsp.Params.required;

import dev.orifmt.internal.facade.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.TextEdit;

/** Indents a line when the user starts it, and again when its first word shows what it is. Nothing else changes. */
final class OnTypeFormatting {
    private static final String ENTER = "\n";
    // What Emacs reports for Enter.
    private static final String RETURN = "\r";
    private static final String PIPE = "|>";
    private static final Pattern FIRST_WORD = Pattern.compile("[.)\\]}]|\\S++ ");

    private final Analysis file;
    private final Lines lines;
    private final List<TextEdit> edits = new ArrayList<>();

    private OnTypeFormatting(Analysis file) {
        this.file = file;
        lines = file.parsed().lines();
    }

    static DocumentOnTypeFormattingOptions offer() {
        return new DocumentOnTypeFormattingOptions(ENTER, List.of(RETURN, ">", ".", ")", "]", "}", ";", " "));
    }

    static List<TextEdit> edits(Analysis file, DocumentOnTypeFormattingParams params) {
        int cursor = file.buffer.offset(required(params.getPosition(), "position"));
        if (file.place.isIgnored() || file.snapshot.isTooLarge()) {
            return List.of();
        }
        return new OnTypeFormatting(file)
                .afterKey(ENTER.equals(params.getCh()) || RETURN.equals(params.getCh()), cursor);
    }

    private List<TextEdit> afterKey(boolean isEnter, int cursor) {
        int line = lines.line(cursor);
        if (isEnter) {
            finish(Math.max(1, line - 1), line);
            indent(line);
        } else if (cursor > codeStart(line)
                && (isStep(line)
                        || FIRST_WORD
                                .matcher(lines.text())
                                .region(codeStart(line), cursor)
                                .matches())) {
            indent(line);
        }
        return edits;
    }

    /** Tidies the line that Enter has left. An editor drops an answer if the user types on, so a step is tried again. */
    private void finish(int line, int next) {
        if (line == next) {
            return;
        }
        if (isStep(line)) {
            indent(line);
        } else if (codeStart(line) == lines.lineEnd(line)
                && file.parsed().indentation(line).isPresent()) {
            setIndentation(line, "");
        }
    }

    private boolean isStep(int line) {
        return lines.text().startsWith(PIPE, codeStart(line));
    }

    private void indent(int line) {
        file.parsed().indentation(line).ifPresent(columns -> setIndentation(line, " ".repeat(columns)));
    }

    private void setIndentation(int line, String spaces) {
        int start = lines.lineStart(line);
        int end = codeStart(line);
        if (!lines.text().substring(start, end).equals(spaces)) {
            edits.add(new TextEdit(file.buffer.range(start, end), spaces));
        }
    }

    private int codeStart(int line) {
        int at = lines.lineStart(line);
        while (lines.text().startsWith(" ", at) || lines.text().startsWith("\t", at)) {
            at++;
        }
        return at;
    }
}
