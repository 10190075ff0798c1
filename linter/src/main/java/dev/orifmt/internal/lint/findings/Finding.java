package dev.orifmt.internal.lint.findings;

import java.util.Optional;

/** What a rule reports about the text from offset {@code start} up to {@code end}. */
public record Finding(String rule, Level level, int start, int end, String message, Optional<Fix> fix) {}
