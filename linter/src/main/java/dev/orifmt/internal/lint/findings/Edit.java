package dev.orifmt.internal.lint.findings;

/** Replaces the text from offset {@code start} up to {@code end}. */
public record Edit(int start, int end, String replacement) {}
