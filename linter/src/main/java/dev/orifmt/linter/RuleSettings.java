package dev.orifmt.linter;

import dev.orifmt.internal.lint.Rules;
import dev.orifmt.internal.lint.rules.Rule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which rules run, and at what level. Instances are immutable. Every method that takes a name throws an
 * {@link IllegalArgumentException} for an unknown one, with a message that suggests the nearest.
 */
public final class RuleSettings {
    private static final RuleSettings DEFAULTS = new RuleSettings(Map.of());

    // Only the levels that differ from the rule's default.
    private final Map<String, Level> changes;

    private RuleSettings(Map<String, Level> changes) {
        this.changes = changes;
    }

    /** Returns the settings in which each rule has its default level. */
    public static RuleSettings defaults() {
        return DEFAULTS;
    }

    /** Returns the settings in which exactly the rules of the group run. */
    public static RuleSettings of(RuleGroup group) {
        return DEFAULTS.select(List.of(group.selector()));
    }

    /** Returns the level of the rule with that name. */
    public Level level(String rule) {
        Level changed = changes.get(rule);
        return changed != null ? changed : Rules.named(rule).defaultLevel();
    }

    /** Returns settings in which the rule with that name has the given level. */
    public RuleSettings withLevel(String rule, Level level) {
        Map<String, Level> levels = new HashMap<>(changes);
        if (level == Rules.named(rule).defaultLevel()) {
            levels.remove(rule);
        } else {
            levels.put(rule, level);
        }
        return levels.isEmpty() ? DEFAULTS : new RuleSettings(Map.copyOf(levels));
    }

    /**
     * Returns settings in which exactly the selected rules run. Those that are on already keep their level.
     *
     * @param selectors each a rule's name, a group's such as {@code recommended}, or a prefix such as {@code question}
     */
    public RuleSettings select(List<String> selectors) {
        Set<Rule> selected = matching(selectors);
        RuleSettings result = this;
        for (Rule rule : Rules.all()) {
            if (!selected.contains(rule)) {
                result = result.withLevel(rule.name(), Level.OFF);
            } else if (level(rule.name()) == Level.OFF) {
                result = result.withLevel(rule.name(), rule.levelWhenOn());
            }
        }
        return result;
    }

    /**
     * Returns settings in which the selected rules are off.
     *
     * @param selectors as for {@link #select}
     */
    public RuleSettings ignore(List<String> selectors) {
        RuleSettings result = this;
        for (Rule rule : matching(selectors)) {
            result = result.withLevel(rule.name(), Level.OFF);
        }
        return result;
    }

    private static Set<Rule> matching(List<String> selectors) {
        Set<Rule> rules = new HashSet<>();
        for (String selector : selectors) {
            rules.addAll(Rules.matching(selector));
        }
        return rules;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RuleSettings settings && changes.equals(settings.changes);
    }

    @Override
    public int hashCode() {
        return changes.hashCode();
    }
}
