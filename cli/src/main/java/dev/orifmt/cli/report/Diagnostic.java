package dev.orifmt.cli.report;

import dev.orifmt.internal.facade.Findings;
import dev.orifmt.internal.facade.Lines;
import dev.orifmt.internal.facade.ParsedSource;
import dev.orifmt.internal.facade.Span;
import dev.orifmt.linter.Edit;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finding with its lines and columns, as a report shows it. It holds no reference to the source text, so a waiting
 * report keeps no file in memory.
 *
 * @param editSpans where each edit of the fix stands
 */
public record Diagnostic(Finding finding, Span span, SourceLine excerpt, List<Span> editSpans) {
    public static final String FORMAT = "format";

    /** An error with no fix. */
    public static Diagnostic error(String rule, String message, Lines lines, int start, int end) {
        return of(Findings.error(rule, start, end, message), lines);
    }

    public static List<Diagnostic> of(List<Finding> findings, ParsedSource source) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (Finding finding : findings) {
            diagnostics.add(of(finding, source.lines()));
        }
        return diagnostics;
    }

    public static Diagnostic of(Finding finding, Lines lines) {
        List<Span> editSpans = new ArrayList<>();
        for (Edit edit : finding.fix().map(Fix::edits).orElse(List.of())) {
            editSpans.add(lines.span(edit.start(), edit.end()));
        }
        return new Diagnostic(
                finding, lines.span(finding), SourceLine.of(lines, finding.start(), finding.end()), editSpans);
    }

    public String rule() {
        return finding.rule();
    }

    public String message() {
        return finding.message();
    }

    public @Nullable Fix fix() {
        return finding.fix().orElse(null);
    }

    public boolean isError() {
        return finding.level() == Level.ERROR;
    }

    public String severity() {
        return isError() ? "error" : "warning";
    }
}
