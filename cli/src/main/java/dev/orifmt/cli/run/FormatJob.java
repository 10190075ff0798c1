package dev.orifmt.cli.run;

import dev.orifmt.cli.files.AtomicWriter;
import dev.orifmt.cli.files.Encoding;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.report.Diagnostic;
import dev.orifmt.internal.door.FormatSettings;
import dev.orifmt.internal.door.Lines;
import dev.orifmt.internal.door.ParsedSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Formats a source, then writes it, prints it, or says how it differs.
 *
 * @param width the width from the command line, or 0
 */
public record FormatJob(
        Mode mode,
        boolean standardInput,
        @Nullable Differ differ,
        @Nullable Linting linting,
        int width,
        @Nullable Range lines)
        implements Job {
    public enum Mode {
        FORMAT,
        CHECK,
        FIX
    }

    public record Range(int first, int last) {}

    @Override
    public Output output() {
        if (differ != null) {
            return Output.DIFF;
        }
        return standardInput && mode != Mode.CHECK ? Output.CODE : Output.REPORT;
    }

    @Override
    public String changeLabel() {
        if (mode == Mode.CHECK) {
            return "not formatted";
        }
        return differ != null ? "would change" : mode == Mode.FIX ? "changed" : "reformatted";
    }

    @Override
    public Outcome process(Source source) throws FileProblem {
        FormatSettings style = source.settings().withWidth(width).style();
        ParsedSource.Fixed fixed = mode == Mode.FIX && linting != null ? linting.fix(source, style) : null;
        String rewritten = fixed != null ? fixed.source().text() : format(source.parsed(), style);
        // A range changes no byte outside itself, so the encoding stays too.
        Encoding encoding = lines == null ? Encoding.UTF_8 : source.encoding();
        boolean changed = encoding != source.encoding()
                || (rewritten != null && !rewritten.equals(source.parsed().text()));

        List<Diagnostic> diagnostics = new ArrayList<>();
        if (fixed != null) {
            diagnostics.addAll(Diagnostic.of(fixed.remaining(), fixed.source()));
        } else if (linting != null) {
            diagnostics.addAll(linting.lint(source));
        }
        int applied = fixed != null && differ == null ? fixed.applied() : 0;
        if (!changed && output() != Output.CODE) {
            return Outcome.of(false, applied, diagnostics, null);
        }
        String text = rewritten != null ? rewritten : source.parsed().text();
        if (mode == Mode.CHECK) {
            diagnostics.add(0, notFormatted(source, text, encoding));
            diagnostics.sort(
                    Comparator.comparingInt((Diagnostic entry) -> entry.span().line())
                            .thenComparingInt(entry -> entry.span().column()));
        }
        byte[] output = null;
        if (differ != null) {
            output = differ.diff(source, text, encoding);
        } else if (output() == Output.CODE) {
            output = encoding.encode(text);
        } else if (mode != Mode.CHECK) {
            AtomicWriter.replace(source.file().path(), source.bytes(), encoding.encode(text));
        }
        return Outcome.of(changed, applied, diagnostics, output);
    }

    /** The formatted text; null may stand for the source. */
    private @Nullable String format(ParsedSource parsed, FormatSettings style) {
        return lines == null ? parsed.formatIfChanged(style) : parsed.formatLines(style, lines.first, lines.last);
    }

    /** Points at the first difference. */
    private static Diagnostic notFormatted(Source source, String formatted, Encoding encoding) {
        String text = source.parsed().text();
        Lines index = source.parsed().lines();
        if (text.equals(formatted) && encoding != source.encoding()) {
            String message = "the file is " + source.encoding().label()
                    + ", which Ori's compiler does not read; run orifmt to make it plain UTF-8";
            return Diagnostic.error(Diagnostic.FORMAT, message, index, 0, 0);
        }
        int at = 0;
        while (at < text.length() && at < formatted.length() && text.codePointAt(at) == formatted.codePointAt(at)) {
            at += Character.charCount(text.codePointAt(at));
        }
        int lineEnd = index.lineEnd(index.line(at));
        at = Math.min(at, lineEnd);
        String message = cause(text, formatted) + "; run orifmt on it, or add --diff to see the changes";
        return Diagnostic.error(Diagnostic.FORMAT, message, index, at, lineEnd);
    }

    /** Names the differences that do not show in the marked line. */
    private static String cause(String text, String formatted) {
        String have = text.replace("\r\n", "\n").replace('\r', '\n');
        String want = formatted.replace("\r\n", "\n").replace('\r', '\n');
        if (have.equals(want)) {
            return "the file's lines should all end in " + (formatted.endsWith("\r\n") ? "CRLF" : "LF");
        }
        return want.equals(have + "\n") ? "the file does not end in a newline" : "the file is not formatted";
    }
}
