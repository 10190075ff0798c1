package dev.orifmt.internal.lint.model.definitions;

/** What sort of thing a name stands for. */
public enum Kind {
    LOCAL,
    PARAMETER,
    CONSTANT,
    FUNCTION,
    METHOD,
    FIELD,
    TYPE,
    TYPE_PARAMETER,
    TRAIT,
    VARIANT,
    /** The {@code m} of {@code use "./x" as m}. */
    MODULE,
    /** A name whose declaration was not found. */
    UNKNOWN
}
