package dev.orifmt.cli.report;

import dev.orifmt.internal.facade.Findings;
import dev.orifmt.internal.facade.RuleCatalogue;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import dev.orifmt.linter.RuleInfo;
import java.util.ArrayList;
import java.util.List;

/**
 * What {@code explain} and SARIF say about a name that can stand in a report.
 *
 * @param level the level that it has when it is on
 * @param markdown the whole explanation, written to read well as plain text too
 */
public record RulePage(String name, RuleGroup group, Level level, String summary, String details, String markdown) {
    public Level defaultLevel() {
        return group == RuleGroup.DEFAULT ? level : Level.OFF;
    }

    /** The lint rules, then the two names that orifmt reports by itself. */
    public static List<RulePage> all() {
        List<RulePage> pages = new ArrayList<>();
        for (RuleInfo rule : RuleInfo.all()) {
            pages.add(of(rule));
        }
        pages.add(builtIn(
                Findings.SYNTAX,
                "The file is not valid Ori.",
                "The file cannot be decoded or parsed, so it is neither formatted nor linted."));
        pages.add(builtIn(
                Diagnostic.FORMAT,
                "The file is not formatted.",
                "The file differs from its canonical layout. Run `orifmt` on it."));
        return pages;
    }

    public static RulePage of(RuleInfo rule) {
        String markdown = String.join(
                "\n\n",
                rule.summary(),
                rule.details(),
                "Reported:",
                code(rule.badExample()),
                "Write instead:",
                code(rule.goodExample()),
                "Fix: " + rule.fix());
        return new RulePage(
                rule.name(), rule.group(), RuleCatalogue.levelWhenOn(rule), rule.summary(), rule.details(), markdown);
    }

    private static RulePage builtIn(String name, String summary, String details) {
        return new RulePage(name, RuleGroup.DEFAULT, Level.ERROR, summary, details, summary + "\n\n" + details);
    }

    private static String code(String example) {
        return example.indent(4).replaceAll("(?m)^ +$", "").stripTrailing();
    }
}
