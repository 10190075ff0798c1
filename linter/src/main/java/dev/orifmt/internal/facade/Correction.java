package dev.orifmt.internal.facade;

import java.util.List;
import java.util.Optional;

/**
 * A fix or a refactoring.
 *
 * @param safe whether it is sure to keep the code's meaning
 * @param edits in source order, and without overlaps
 */
public record Correction(String title, boolean safe, List<Edit> edits) {
    public record Edit(Span span, String text) {}

    /**
     * Applies it as an editor should: a formatted source stays formatted, since a fix can affect the layout around it,
     * and in any other only the lines that it touched are formatted. Gives nothing if the result would not parse.
     */
    public Optional<String> applyTo(String source, boolean isFormatted, FormatSettings settings) {
        ParsedSource result = ParsedSource.parse(edited(source));
        if (!result.syntaxErrors().isEmpty()) {
            return Optional.empty();
        }
        if (isFormatted) {
            return Optional.of(result.format(settings));
        }
        int start = edits.get(0).span.start();
        int end = edits.get(edits.size() - 1).span.end() + result.text().length() - source.length();
        return Optional.of(result.formatBetween(settings, start, end));
    }

    private String edited(String source) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            result.append(source, copied, edit.span.start()).append(edit.text);
            copied = edit.span.end();
        }
        return result.append(source, copied, source.length()).toString();
    }
}
