package dev.orifmt.internal.lint.rules.comments;

import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.names.Spelling;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.FileRule;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Directive;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.List;
import java.util.Locale;

public final class UnknownDirective extends FileRule {
    private static final List<String> KNOWN = List.of("skip", "off", "on", "allow", "allow-file");

    public UnknownDirective() {
        super("unknown-directive", RuleGroup.RECOMMENDED, Level.WARNING);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "An `orifmt:` comment has a word that orifmt does not know.",
                """
                Such a comment does nothing. The words are `skip`, `off` and `on` for the layout, and `allow(rule)` \
                and `allow-file(rule)` for findings. The rule also finds an `allow` that names no rule in \
                parentheses.""",
                "None. The message names the word that you most likely meant.",
                """
                // orifmt: ignore
                pub let $IDENTITY = [[1, 0], [0, 1]];
                """,
                """
                // orifmt: skip
                pub let $IDENTITY = [[1, 0], [0, 1]];
                """);
    }

    @Override
    public void check(SourceFile file, Reporter reporter) {
        for (Directive directive : file.tokens().comments().directives()) {
            Directive.Word word = directive.word();
            List<Directive.Word> rules = directive.arguments();
            if (directive.kind() == Directive.Kind.UNKNOWN && !word.text().isEmpty()) {
                String message = "orifmt does not know `" + word.text() + "`; " + advice(word.text(), rules != null);
                reporter.report(word.start(), word.end(), message, null);
            } else if (directive.kind().isAllow() && (rules == null || rules.isEmpty())) {
                String message =
                        "this silences nothing; name the rules in parentheses, as in `" + word.text() + "(rule)`";
                reporter.report(word.start(), word.end(), message, null);
            }
        }
    }

    /** Knows the words of other formatters and linters. */
    private static String advice(String written, boolean namesRules) {
        String word = written.toLowerCase(Locale.ROOT).replace('_', '-');
        String near = KNOWN.contains(word) ? word : Spelling.near(word, KNOWN);
        boolean meansFile = word.endsWith("file") || word.endsWith("-all");
        if (namesRules) {
            return "to silence rules, write `" + (meansFile ? "allow-file" : "allow") + "(...)`";
        }
        if (meansFile && !word.startsWith("allow")) {
            return "`off` at the top keeps the file's layout, and `allow-file(rule)` silences a rule in it";
        }
        if (near != null) {
            return "did you mean `" + near + "`?";
        }
        if (word.equals("enable") || word.endsWith("-end")) {
            return "`on` ends what `off` began";
        }
        if (word.equals("disable") || word.endsWith("-start")) {
            return "`off` keeps the layout up to an `on`, and `allow(rule)` silences a finding";
        }
        return "`skip` keeps the layout of the code below, and `allow(rule)` silences a finding";
    }
}
