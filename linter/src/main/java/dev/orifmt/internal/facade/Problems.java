package dev.orifmt.internal.facade;

import dev.orifmt.internal.lint.findings.Edit;
import dev.orifmt.internal.lint.findings.Finding;
import dev.orifmt.internal.lint.findings.Fix;
import dev.orifmt.internal.lint.findings.Level;
import dev.orifmt.internal.syntax.ParseError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gives lines and columns to what the parser and the linter report by offset. Nothing is indexed for an empty list. */
final class Problems {
    private Problems() {}

    static List<Problem> ofErrors(String rule, List<ParseError> errors, ParsedSource source) {
        if (errors.isEmpty()) {
            return List.of();
        }
        Lines lines = source.lines();
        return errors.stream()
                .sorted(Comparator.comparingInt(ParseError::start))
                .map(error -> Problem.error(rule, error.message(), lines.span(error.start(), error.end())))
                .toList();
    }

    static List<Problem> ofFindings(List<Finding> findings, ParsedSource source) {
        List<Problem> problems = new ArrayList<>();
        for (Finding finding : findings) {
            Lines lines = source.lines();
            problems.add(new Problem(
                    finding.rule(),
                    finding.level() == Level.ERROR,
                    finding.message(),
                    lines.span(finding.start(), finding.end()),
                    finding.fix().map(fix -> correction(fix, lines)).orElse(null)));
        }
        return problems;
    }

    static Correction correction(Fix fix, Lines lines) {
        List<Correction.Edit> edits = new ArrayList<>();
        for (Edit edit : fix.edits()) {
            edits.add(new Correction.Edit(lines.span(edit.start(), edit.end()), edit.replacement()));
        }
        return new Correction(fix.title(), fix.safe(), edits);
    }
}
