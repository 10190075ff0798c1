package dev.orifmt.linter;

import dev.orifmt.formatter.FormatOptions;
import dev.orifmt.formatter.Formatter;
import dev.orifmt.formatter.SyntaxError;
import dev.orifmt.internal.lint.TreeLinter;
import dev.orifmt.internal.lint.desugar.Desugared;
import dev.orifmt.internal.lint.fix.Fixed;
import dev.orifmt.internal.lint.fix.RewriteFailure;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import java.util.List;
import java.util.Optional;

/**
 * Lints, fixes and desugars Ori source text. It does no I/O of its own, and any number of threads may share one. It parses each
 * imported module once and keeps it, so make a new one to see modules that have changed.
 *
 * <pre>{@code
 * Linter linter = new Linter(RuleSettings.defaults(), ModuleSource.NONE);
 * for (Finding finding : linter.lint(source, "main.ori").findings()) {
 *     System.out.println(finding.rule() + ": " + finding.message());
 * }
 * String fixed = linter.fix(source, "main.ori", FormatOptions.defaults(), false).text();
 * }</pre>
 */
public final class Linter {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final RuleSettings settings;
    private final TreeLinter linter;

    /**
     * Makes a linter.
     *
     * @param settings which rules run
     * @param modules where imports and the prelude come from
     */
    public Linter(RuleSettings settings, ModuleSource modules) {
        this.settings = settings;
        linter = new TreeLinter(modules);
    }

    /**
     * Lints a whole file. A leading byte-order mark is dropped.
     *
     * @param location the file's name for the {@link ModuleSource}
     * @return the source with its findings, or with its syntax errors
     */
    public LintResult lint(String source, String location) {
        SyntaxTree tree = parse(source);
        return tree.errors().isEmpty()
                ? new LintResult(tree.source(), linter.lint(tree, location, settings), List.of())
                : broken(source);
    }

    /**
     * Applies fixes until none is left, and formats the result.
     *
     * @param location the file's name for the {@link ModuleSource}
     * @param unsafe whether to apply the fixes that may change the meaning, too
     * @return the new text with the findings that remain in it, or the unchanged source with its syntax errors
     * @throws IllegalStateException if the result would not be valid Ori
     */
    public LintResult fix(String source, String location, FormatOptions options, boolean unsafe) {
        SyntaxTree tree = parse(source);
        if (!tree.errors().isEmpty()) {
            return broken(source);
        }
        FormatOptions layout = settings.compiler().map(options::withCompiler).orElse(options);
        try {
            Fixed fixed = linter.fix(
                    tree,
                    location,
                    settings,
                    unsafe,
                    result -> Formatter.format(result.source(), layout).text());
            return new LintResult(fixed.text(), fixed.remaining(), List.of());
        } catch (RewriteFailure failure) {
            throw new IllegalStateException(failure.getMessage(), failure);
        }
    }

    /**
     * Rewrites every pipe as plain Ori, for a compiler that has no {@code |>}. Only chains change, and every line keeps
     * its number.
     *
     * @param location the file's name for the {@link ModuleSource}
     * @param nested whether to write nested calls wherever that keeps the meaning, rather than a binding for each step
     * @return the new text with no findings; or the source, with its syntax errors or with a finding of the rule
     *     {@code desugar} for each step that cannot be rewritten
     */
    public LintResult desugar(String source, String location, boolean nested) {
        SyntaxTree tree = parse(source);
        if (!tree.errors().isEmpty()) {
            return broken(source);
        }
        Desugared plain = linter.desugar(tree, location, nested);
        List<Finding> refusals = plain.errors().stream()
                .map(step ->
                        new Finding("desugar", Level.ERROR, step.start(), step.end(), step.message(), Optional.empty()))
                .toList();
        return new LintResult(plain.text(), refusals, List.of());
    }

    private static SyntaxTree parse(String source) {
        return Parser.parse(source.startsWith(BYTE_ORDER_MARK) ? source.substring(1) : source);
    }

    private static LintResult broken(String source) {
        List<SyntaxError> errors =
                Formatter.format(source, FormatOptions.defaults()).errors();
        return new LintResult(source, List.of(), errors);
    }
}
