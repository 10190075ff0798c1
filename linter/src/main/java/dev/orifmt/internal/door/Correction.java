package dev.orifmt.internal.door;

import java.util.List;

/**
 * A fix or a refactoring. Its result is not formatted.
 *
 * @param safe whether it is sure to keep the code's meaning
 * @param edits in source order, and without overlaps
 */
public record Correction(String title, boolean safe, List<Edit> edits) {
    public record Edit(Span span, String text) {}

    /** The text that it was made for, with the edits applied. */
    public String applyTo(String source) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            result.append(source, copied, edit.span.start()).append(edit.text);
            copied = edit.span.end();
        }
        return result.append(source, copied, source.length()).toString();
    }
}
