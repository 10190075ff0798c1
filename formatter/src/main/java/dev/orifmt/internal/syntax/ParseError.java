package dev.orifmt.internal.syntax;

import java.util.Comparator;

/** A syntax error, over the offsets from {@code start} up to {@code end}. */
public record ParseError(int start, int end, String message) {
    static final Comparator<ParseError> IN_SOURCE_ORDER = Comparator.comparingInt(ParseError::start);
}
