package dev.orifmt.linter;

import java.util.Locale;

/** A set of rules that can be chosen by one name. Each group holds the groups before it. */
public enum RuleGroup {
    /** What runs with no settings. A release adds only rules for code that cannot work. */
    DEFAULT,
    /** Adds what a careful team wants of any Ori code. It may grow with each release. */
    RECOMMENDED,
    /** Every rule. */
    ALL;

    /** Whether this group holds the rules of the other. */
    public boolean includes(RuleGroup other) {
        return compareTo(other) >= 0;
    }

    /** The name that settings and flags use, such as {@code recommended}. */
    public String selector() {
        return name().toLowerCase(Locale.ROOT);
    }
}
