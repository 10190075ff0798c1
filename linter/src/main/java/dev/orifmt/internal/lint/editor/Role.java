package dev.orifmt.internal.lint.editor;

import org.jspecify.annotations.Nullable;

/** What a token is to a reader, with the type and modifier that the Language Server Protocol has for it. */
public enum Role {
    COMMENT("comment", null),
    KEYWORD("keyword", null),
    STRING("string", null),
    NUMBER("number", null),
    OPERATOR("operator", null),
    /** {@code |>} and {@code ?} */
    FLOW("operator", "controlFlow"),
    TYPE("type", null),
    VARIANT("enumMember", null),
    FUNCTION("function", null),
    METHOD("method", null),
    PARAMETER("parameter", null),
    VARIABLE("variable", null),
    /** A name that is declared with {@code $}. */
    CONSTANT("variable", "readonly"),
    FIELD("property", null),
    MODULE("namespace", null),
    ATTRIBUTE("decorator", null);

    public final String type;
    public final @Nullable String modifier;

    Role(String type, @Nullable String modifier) {
        this.type = type;
        this.modifier = modifier;
    }
}
