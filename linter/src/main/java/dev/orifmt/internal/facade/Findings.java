package dev.orifmt.internal.facade;

import dev.orifmt.internal.syntax.ParseError;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Level;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The findings that no lint rule makes: syntax errors, and steps that cannot be desugared. */
public final class Findings {
    public static final String SYNTAX = "syntax";
    public static final String DESUGAR = "desugar";

    private Findings() {}

    /** An error with no fix. */
    public static Finding error(String label, int start, int end, String message) {
        return new Finding(label, Level.ERROR, start, end, message, Optional.empty());
    }

    static List<Finding> ofErrors(String label, List<ParseError> errors) {
        return errors.isEmpty()
                ? List.of()
                : errors.stream()
                        .sorted(Comparator.comparingInt(ParseError::start))
                        .map(error -> error(label, error.start(), error.end(), error.message()))
                        .toList();
    }
}
