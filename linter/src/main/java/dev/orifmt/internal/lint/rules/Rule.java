package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.pipes.Program;
import dev.orifmt.linter.Level;

/** A check with its name and its explanation. Rules hold no state. */
public abstract class Rule {
    private final String name;
    private final Level defaultLevel;

    Rule(String name, Level defaultLevel) {
        this.name = name;
        this.defaultLevel = defaultLevel;
    }

    public final String name() {
        return name;
    }

    /** {@link Level#OFF} for a rule that must be asked for. */
    public final Level defaultLevel() {
        return defaultLevel;
    }

    /** The level that selecting the rule gives it. */
    public final Level levelWhenOn() {
        return defaultLevel == Level.OFF ? Level.WARNING : defaultLevel;
    }

    public abstract Explanation explanation();

    abstract void check(Program program, Reporter reporter);
}
