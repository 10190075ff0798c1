package dev.orifmt.internal.lint.rules;

import dev.orifmt.formatter.CompilerVersion;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A check with its name and its explanation. Rules hold no state. A rule reports the same whichever other rules are on,
 * so one that yields to another asks the model, and not the settings.
 */
public abstract sealed class Rule permits DeclarationRule, FileRule {
    private final String name;
    private final RuleGroup group;
    private final Level level;
    private final List<TokenKind> triggers;

    Rule(String name, RuleGroup group, Level level, TokenKind... triggers) {
        this.name = name;
        this.group = group;
        this.level = level;
        this.triggers = List.of(triggers);
    }

    public final String name() {
        return name;
    }

    /** The smallest group that holds the rule. */
    public final RuleGroup group() {
        return group;
    }

    /** {@link Level#OFF} for a rule that must be asked for. */
    public final Level defaultLevel() {
        return group == RuleGroup.DEFAULT ? level : Level.OFF;
    }

    /** The level that selecting the rule gives it. */
    public final Level levelWhenOn() {
        return level;
    }

    /** The rule finds nothing in code that has none of these tokens. If the list is empty, it looks at all code. */
    public final List<TokenKind> triggers() {
        return triggers;
    }

    /** Whether it runs on code for that compiler, which is null if the settings name none. */
    public boolean appliesTo(@Nullable CompilerVersion compiler) {
        return true;
    }

    /** Whether the reported code is unused or unreachable, which editors show by fading it. */
    public boolean fades() {
        return false;
    }

    public abstract Explanation explanation();
}
