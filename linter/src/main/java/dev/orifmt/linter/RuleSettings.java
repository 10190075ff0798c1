package dev.orifmt.linter;

import dev.orifmt.formatter.CompilerVersion;
import dev.orifmt.internal.lint.Rules;
import dev.orifmt.internal.lint.rules.Rule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which rules run, and at what level. Instances are immutable. Every method that takes a name throws an
 * {@link IllegalArgumentException} for an unknown one, with a message that suggests the nearest.
 */
public final class RuleSettings {
    private static final RuleSettings DEFAULTS = new RuleSettings(Map.of(), null);

    // Only the levels that differ from the rule's default.
    private final Map<String, Level> changes;
    private final @Nullable CompilerVersion compiler;

    private RuleSettings(Map<String, Level> changes, @Nullable CompilerVersion compiler) {
        this.changes = changes;
        this.compiler = compiler;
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
        return levels.isEmpty() && compiler == null ? DEFAULTS : new RuleSettings(Map.copyOf(levels), compiler);
    }

    /** Returns the compiler that the code is for, if one is set. */
    public Optional<CompilerVersion> compiler() {
        return Optional.ofNullable(compiler);
    }

    /**
     * Returns settings for code that this compiler must accept. The rule {@code removed-syntax} then reports what it has
     * dropped, and {@link Linter#fix} formats for it.
     */
    public RuleSettings withCompiler(CompilerVersion compiler) {
        return new RuleSettings(changes, Objects.requireNonNull(compiler));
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
        return other instanceof RuleSettings settings
                && changes.equals(settings.changes)
                && Objects.equals(compiler, settings.compiler);
    }

    @Override
    public int hashCode() {
        return Objects.hash(changes, compiler);
    }
}
