package dev.orifmt.internal.lint.model.definitions;

import org.jspecify.annotations.Nullable;

/**
 * One meaning of one name token. A pun, such as the argument {@code x:}, has two: first as a label, then as a value.
 *
 * @param kind without a definition, what its place makes it: a method in {@code a.m()}, a parameter in {@code f(p: 1)}
 * @param definition null if it is not known
 * @param owner for a field or method, the name of its type or variant; for an argument's name, that of a callee that was not found; null if unknown
 */
public record Occurrence(
        int token,
        Kind kind,
        @Nullable Definition definition,
        boolean isDeclaration,
        Pun pun,
        @Nullable String owner) {
    public enum Pun {
        NONE,
        LABEL,
        VALUE
    }
}
