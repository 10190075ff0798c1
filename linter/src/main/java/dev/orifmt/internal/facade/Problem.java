package dev.orifmt.internal.facade;

import org.jspecify.annotations.Nullable;

/** A lint finding, a syntax error, or a step that cannot be desugared. */
public record Problem(
        String rule,
        boolean isError,
        String message,
        Span span,
        @Nullable Correction fix) {
    public static final String SYNTAX = "syntax";
    public static final String DESUGAR = "desugar";

    /** An error with no fix. */
    public static Problem error(String rule, String message, Span span) {
        return new Problem(rule, true, message, span, null);
    }
}
