package dev.orifmt.internal.facade;

import dev.orifmt.internal.lint.Rules;
import dev.orifmt.internal.lint.rules.Rule;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import dev.orifmt.linter.RuleInfo;
import java.util.List;

/** What the front ends show about rules, beyond the public {@link RuleInfo}. */
public final class RuleCatalogue {
    private RuleCatalogue() {}

    /** The rules that the group adds to the one before it. */
    public static List<RuleInfo> addedBy(RuleGroup group) {
        return RuleInfo.all().stream().filter(rule -> rule.group() == group).toList();
    }

    /** The level that choosing the rule gives it. */
    public static Level levelWhenOn(RuleInfo rule) {
        return Rules.named(rule.name()).levelWhenOn();
    }

    /** Whether the finding marks unused or unreachable code, which editors fade. */
    public static boolean fades(Finding finding) {
        Rule rule = Rules.find(finding.rule());
        return rule != null && rule.fades();
    }
}
