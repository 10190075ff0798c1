package dev.orifmt.internal.facade;

import dev.orifmt.internal.lint.editor.Completer;
import dev.orifmt.internal.lint.editor.Offer;
import dev.orifmt.internal.lint.model.SourceFile;
import java.util.ArrayList;
import java.util.List;

/**
 * One entry of a completion list. It replaces the text between two offsets.
 *
 * @param detail its signature or type; empty if that is not known
 * @param documentation its doc comment, or empty
 * @param text what to insert where snippets are not understood
 * @param snippet what to insert, with placeholders as in {@code scale(by: ${1:by})} and a backslash before any other
 *     dollar sign
 */
public record Completion(
        int start,
        int end,
        String label,
        NameKind kind,
        String detail,
        String documentation,
        String text,
        String snippet) {
    static List<Completion> at(SourceFile file, int offset) {
        Completer.Result result = Completer.at(file, offset);
        String gap = file.tree().source().startsWith("|>", result.start() - 2) ? " " : "";
        List<Completion> all = new ArrayList<>();
        for (Offer offer : result.offers()) {
            all.add(new Completion(
                    result.start(),
                    result.end(),
                    offer.label(),
                    NameKind.of(offer.kind()),
                    offer.detail(),
                    offer.documentation(),
                    gap + offer.text(),
                    gap + offer.snippet()));
        }
        return all;
    }
}
