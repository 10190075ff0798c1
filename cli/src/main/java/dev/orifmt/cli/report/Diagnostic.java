package dev.orifmt.cli.report;

import dev.orifmt.internal.facade.Correction;
import dev.orifmt.internal.facade.Lines;
import dev.orifmt.internal.facade.ParsedSource;
import dev.orifmt.internal.facade.Problem;
import dev.orifmt.internal.facade.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entry of a report. It holds no reference to the source text, so a waiting report keeps no file in memory. */
public record Diagnostic(
        String rule,
        boolean isError,
        String message,
        Span span,
        Excerpt excerpt,
        @Nullable Correction fix) {
    public static final String FORMAT = "format";

    /** An error with no fix. */
    public static Diagnostic error(String rule, String message, Lines lines, int start, int end) {
        return of(Problem.error(rule, message, lines.span(start, end)), lines);
    }

    public static List<Diagnostic> of(List<Problem> problems, ParsedSource source) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (Problem problem : problems) {
            diagnostics.add(of(problem, source.lines()));
        }
        return diagnostics;
    }

    public static Diagnostic of(Problem problem, Lines lines) {
        Span span = problem.span();
        return new Diagnostic(
                problem.rule(),
                problem.isError(),
                problem.message(),
                span,
                Excerpt.of(lines, span.start(), span.end()),
                problem.fix());
    }

    public String severity() {
        return isError ? "error" : "warning";
    }
}
