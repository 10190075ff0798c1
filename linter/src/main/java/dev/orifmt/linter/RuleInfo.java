package dev.orifmt.linter;

import dev.orifmt.internal.lint.Rules;
import dev.orifmt.internal.lint.rules.Rule;
import java.util.List;

/** A lint rule with its explanation. The texts are Markdown, and their wording may change between releases. */
public final class RuleInfo {
    private final Rule rule;

    private RuleInfo(Rule rule) {
        this.rule = rule;
    }

    /** Returns every rule, in the manual's order. */
    public static List<RuleInfo> all() {
        return Rules.all().stream().map(RuleInfo::new).toList();
    }

    /**
     * Returns the rule with that name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static RuleInfo named(String name) {
        return new RuleInfo(Rules.named(name));
    }

    /** The name that findings and settings use, such as {@code pipe-ambiguous}. */
    public String name() {
        return rule.name();
    }

    /** {@link Level#OFF} for a rule that must be asked for. */
    public Level defaultLevel() {
        return rule.defaultLevel();
    }

    /** The smallest group that holds the rule. */
    public RuleGroup group() {
        return rule.group();
    }

    /** One sentence on what the rule finds. */
    public String summary() {
        return rule.explanation().summary().strip();
    }

    /** Why that matters, and what the rule leaves alone. */
    public String details() {
        return rule.explanation().details().strip();
    }

    /** What the fix does and why it is safe or not, or that there is none. */
    public String fix() {
        return rule.explanation().fix().strip();
    }

    /** A whole Ori file that the rule reports. */
    public String badExample() {
        return rule.explanation().bad();
    }

    /** The same file, mended. */
    public String goodExample() {
        return rule.explanation().good();
    }
}
