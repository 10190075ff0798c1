package dev.orifmt.cli.run;

import dev.orifmt.cli.files.AtomicWriter;
import dev.orifmt.cli.files.Encoding;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.markdown.FormattedPage;
import dev.orifmt.cli.markdown.MarkdownPage;
import dev.orifmt.cli.report.Diagnostic;
import dev.orifmt.cli.settings.Settings;
import dev.orifmt.cli.settings.Warning;
import dev.orifmt.internal.facade.EditedFile;
import dev.orifmt.internal.facade.FormatSettings;
import dev.orifmt.internal.facade.Lines;
import dev.orifmt.internal.facade.ParsedSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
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
        LineChoice lines)
        implements Job {
    public enum Mode {
        FORMAT,
        CHECK,
        FIX
    }

    /** What a source becomes. The text may be null where it stays the same, and {@code fixed} is null unless fixing. */
    private record Rewrite(@Nullable String text, Encoding encoding, ParsedSource.@Nullable Fixed fixed) {}

    @Override
    public Output output() {
        if (differ != null) {
            return Output.DIFF;
        }
        return standardInput && mode != Mode.CHECK ? Output.CODE : Output.REPORT;
    }

    @Override
    public boolean writesFiles() {
        return output() == Output.REPORT && mode != Mode.CHECK;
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
        EditedFile edit = lines.editOf(source);
        boolean isWhole = edit == null && lines.ranges().isEmpty();
        if (mode == Mode.CHECK && differ == null && isWhole && source.encoding() == Encoding.UTF_8) {
            return check(source);
        }
        Rewrite rewrite = rewrite(source, edit);
        String rewritten = rewrite.text;
        Encoding encoding = rewrite.encoding;
        ParsedSource.Fixed fixed = rewrite.fixed;
        boolean changed = encoding != source.encoding()
                || (rewritten != null && !rewritten.equals(source.parsed().text()));

        List<Diagnostic> diagnostics = new ArrayList<>();
        if (fixed != null) {
            diagnostics.addAll(Diagnostic.of(fixed.remaining(), fixed.source()));
        } else if (linting != null) {
            diagnostics.addAll(linting.lint(source, edit));
        }
        int applied = fixed != null && differ == null ? fixed.applied() : 0;
        if (!changed && output() != Output.CODE) {
            return Outcome.of(false, applied, diagnostics, null);
        }
        String text = rewritten != null ? rewritten : source.parsed().text();
        if (mode == Mode.CHECK) {
            addInOrder(diagnostics, Unformatted.source(source.original(), text, encoding, lines.command()));
        }
        List<Warning> warnings = changed ? erasedFindings(source, edit) : List.of();
        if (writesFiles()) {
            // A write needs no index of the source's lines, which is 5% of the work.
            AtomicWriter.replace(source.file().path(), source.bytes(), encoding.encode(text));
            return new Outcome.Done(changed, applied, diagnostics, null, 0, warnings);
        }
        return new Outcome.Done(changed, applied, diagnostics, deliver(source.original(), text, encoding), 0, warnings);
    }

    /** A check reports them as it does any finding. */
    private List<Warning> erasedFindings(Source source, @Nullable EditedFile edit) {
        Linting chosen = mode == Mode.FORMAT ? Linting.OF_LAYOUT : linting;
        if (mode == Mode.CHECK || chosen == null || !chosen.checksBreaks(source)) {
            return List.of();
        }
        ParsedSource parsed = source.parsed();
        return chosen.erasedByFormatting(
                source, edit == null ? lines.rangesIn(parsed.lines()) : edit.changedLinesIn(parsed.text()));
    }

    /** The usual check, which needs only the first difference and not the formatted text. */
    private Outcome check(Source source) throws FileProblem {
        FormatSettings style = source.settings().withWidth(width).style();
        int difference = source.parsed().firstUnformatted(style);
        List<Diagnostic> diagnostics = new ArrayList<>();
        if (linting != null) {
            diagnostics.addAll(linting.lint(source, null));
        }
        if (difference >= 0) {
            addInOrder(diagnostics, Unformatted.from(difference, source, style, lines.command()));
        }
        return Outcome.of(difference >= 0, 0, diagnostics, null);
    }

    private static void addInOrder(List<Diagnostic> diagnostics, Diagnostic unformatted) {
        diagnostics.add(0, unformatted);
        diagnostics.sort(
                Comparator.comparingInt((Diagnostic entry) -> entry.span().line())
                        .thenComparingInt(entry -> entry.span().column()));
    }

    private Rewrite rewrite(Source source, @Nullable EditedFile edit) {
        FormatSettings style = source.settings().withWidth(width).style();
        ParsedSource parsed = source.parsed();
        BitSet ranges = lines.ranges().isEmpty() ? null : lines.rangesIn(parsed.lines());
        if (ranges != null) {
            // The encoding belongs to the other lines too.
            return new Rewrite(parsed.formatLines(style, ranges), source.encoding(), null);
        }
        ParsedSource.Fixed fixed = mode == Mode.FIX && linting != null ? linting.fix(source, style, edit) : null;
        if (edit == null) {
            return new Rewrite(
                    fixed != null ? fixed.source().text() : parsed.formatIfChanged(style), Encoding.UTF_8, fixed);
        }
        String text = fixed != null ? fixed.source().text() : parsed.formatChanges(style, edit);
        // For git, a byte-order mark is part of line 1.
        boolean keepsMark = source.encoding() != Encoding.UTF_8
                && !edit.changedLinesIn(text).get(1);
        return new Rewrite(text, keepsMark ? source.encoding() : Encoding.UTF_8, fixed);
    }

    @Override
    public boolean takesPages() {
        return true;
    }

    @Override
    public Outcome processPage(Original page, Settings settings) throws FileProblem {
        Path file = page.file().path();
        FormatSettings style = settings.withWidth(width).style();
        FormattedPage result = FormattedPage.of(file.toString(), page.lines(), style, chosenLines(page, style));
        boolean changed = !result.differences().isEmpty();
        List<Diagnostic> diagnostics = new ArrayList<>();
        if (mode == Mode.CHECK) {
            result.differences()
                    .forEach(line -> diagnostics.add(Unformatted.fence(page.lines(), line, lines.command())));
        }
        boolean delivers = changed || output() == Output.CODE;
        List<Warning> warnings = new ArrayList<>();
        for (MarkdownPage.UnknownDirective unknown : result.unknownDirectives()) {
            warnings.add(new Warning(file, unknown.line(), unknown.message()));
        }
        byte[] output = delivers ? deliver(page, result.text(), page.encoding()) : null;
        return new Outcome.Done(changed, 0, diagnostics, output, result.unparsedFences(), warnings);
    }

    /** Null where every fence counts, as in a page that was formatted before the edit. */
    private @Nullable BitSet chosenLines(Original page, FormatSettings style) throws FileProblem {
        EditedFile edit = lines.editOf(page);
        if (edit == null) {
            return lines.rangesIn(page.lines());
        }
        String name = page.file().path().toString();
        boolean wasFormatted = edit.originals().stream()
                .allMatch(text -> FormattedPage.of(name, new Lines(text), style, null)
                        .differences()
                        .isEmpty());
        return wasFormatted ? null : edit.changedLinesIn(page.lines().text());
    }

    /** Writes the new text, or gives what to print for it. */
    private byte @Nullable [] deliver(Original original, String text, Encoding encoding) throws FileProblem {
        if (differ != null) {
            return differ.diff(original, text, encoding);
        }
        if (output() == Output.CODE) {
            return encoding.encode(text);
        }
        if (mode != Mode.CHECK) {
            AtomicWriter.replace(original.file().path(), original.bytes(), encoding.encode(text));
        }
        return null;
    }
}
