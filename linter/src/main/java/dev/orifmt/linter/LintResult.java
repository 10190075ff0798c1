package dev.orifmt.linter;

import dev.orifmt.formatter.SyntaxError;
import java.util.List;

/** What a {@link Linter} made of a source text. */
public final class LintResult {
    private final String text;
    private final List<Finding> findings;
    private final List<SyntaxError> errors;

    LintResult(String text, List<Finding> findings, List<SyntaxError> errors) {
        this.text = text;
        this.findings = List.copyOf(findings);
        this.errors = List.copyOf(errors);
    }

    /** The text to which the findings' offsets refer: the source, or what fixing or desugaring made of it. */
    public String text() {
        return text;
    }

    /** The findings, in source order. Empty if there are syntax errors. */
    public List<Finding> findings() {
        return findings;
    }

    /** The source's syntax errors, in order. */
    public List<SyntaxError> errors() {
        return errors;
    }
}
