package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.findings.Level;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which rules run, and at what level. Immutable. An unknown name throws as in {@link Rules#named}. */
public final class RuleLevels {
    private static final RuleLevels DEFAULTS = new RuleLevels(Map.of());

    private final Map<String, Level> changes;

    private RuleLevels(Map<String, Level> changes) {
        this.changes = changes;
    }

    public static RuleLevels defaults() {
        return DEFAULTS;
    }

    public Level level(String rule) {
        Level changed = changes.get(rule);
        return changed != null ? changed : Rules.named(rule).defaultLevel();
    }

    public RuleLevels withLevel(String rule, Level level) {
        Map<String, Level> levels = new HashMap<>(changes);
        if (level == Rules.named(rule).defaultLevel()) {
            levels.remove(rule);
        } else {
            levels.put(rule, level);
        }
        return levels.isEmpty() ? DEFAULTS : new RuleLevels(Map.copyOf(levels));
    }

    /** Exactly the selected rules run. Those that are on already keep their level. */
    public RuleLevels select(List<String> selectors) {
        Set<Rule> selected = matching(selectors);
        RuleLevels result = this;
        for (Rule rule : Rules.all()) {
            if (!selected.contains(rule)) {
                result = result.withLevel(rule.name(), Level.OFF);
            } else if (level(rule.name()) == Level.OFF) {
                result = result.withLevel(rule.name(), rule.levelWhenOn());
            }
        }
        return result;
    }

    public RuleLevels ignore(List<String> selectors) {
        RuleLevels result = this;
        for (Rule rule : matching(selectors)) {
            result = result.withLevel(rule.name(), Level.OFF);
        }
        return result;
    }

    /** Whether a rule is on that is off by default. Only those look at code without a pipe or a {@code ?}. */
    public boolean runsOptionalRule() {
        for (String rule : changes.keySet()) {
            if (Rules.named(rule).defaultLevel() == Level.OFF) {
                return true;
            }
        }
        return false;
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
        return other instanceof RuleLevels levels && changes.equals(levels.changes);
    }

    @Override
    public int hashCode() {
        return changes.hashCode();
    }
}
