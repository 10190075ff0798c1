package dev.orifmt.internal.facade;

import dev.orifmt.internal.lint.model.definitions.Kind;

/** What sort of thing a name stands for, as far as an editor has an icon for it. */
public enum NameKind {
    VARIABLE,
    CONSTANT,
    FUNCTION,
    METHOD,
    FIELD,
    TYPE,
    TRAIT,
    VARIANT,
    MODULE,
    /** A keyword, or a name of which nothing is known. */
    WORD;

    static NameKind of(Kind kind) {
        return switch (kind) {
            case LOCAL, PARAMETER -> VARIABLE;
            case CONSTANT -> CONSTANT;
            case FUNCTION -> FUNCTION;
            case METHOD -> METHOD;
            case FIELD -> FIELD;
            case TYPE, TYPE_PARAMETER -> TYPE;
            case TRAIT -> TRAIT;
            case VARIANT -> VARIANT;
            case MODULE -> MODULE;
            case UNKNOWN -> WORD;
        };
    }
}
