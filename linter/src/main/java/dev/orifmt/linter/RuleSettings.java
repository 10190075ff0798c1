package dev.orifmt.linter;

import dev.orifmt.internal.lint.rules.RuleLevels;
import java.util.List;

/**
 * Which rules run, and at what level. Instances are immutable. Every method that takes a name throws an
 * {@link IllegalArgumentException} for an unknown one, with a message that suggests the nearest.
 */
public final class RuleSettings {
    private static final RuleSettings DEFAULTS = new RuleSettings(RuleLevels.defaults());

    private final RuleLevels levels;

    private RuleSettings(RuleLevels levels) {
        this.levels = levels;
    }

    /** Returns the settings in which each rule has its default level. */
    public static RuleSettings defaults() {
        return DEFAULTS;
    }

    /** Returns the level of the rule with that name. */
    public Level level(String rule) {
        return Level.valueOf(levels.level(rule).name());
    }

    /** Returns settings in which the rule with that name has the given level. */
    public RuleSettings withLevel(String rule, Level level) {
        return new RuleSettings(levels.withLevel(rule, dev.orifmt.internal.lint.findings.Level.valueOf(level.name())));
    }

    /**
     * Returns settings in which exactly the selected rules run. Those that are on already keep their level.
     *
     * @param selectors each a rule's name, {@code all}, or a prefix such as {@code question}
     */
    public RuleSettings select(List<String> selectors) {
        return new RuleSettings(levels.select(selectors));
    }

    /**
     * Returns settings in which the selected rules are off.
     *
     * @param selectors as for {@link #select}
     */
    public RuleSettings ignore(List<String> selectors) {
        return new RuleSettings(levels.ignore(selectors));
    }

    RuleLevels levels() {
        return levels;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RuleSettings settings && levels.equals(settings.levels);
    }

    @Override
    public int hashCode() {
        return levels.hashCode();
    }
}
