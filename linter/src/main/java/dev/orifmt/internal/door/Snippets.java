package dev.orifmt.internal.door;

import dev.orifmt.internal.doc.Document;
import dev.orifmt.internal.format.FragmentFormatter;
import dev.orifmt.internal.format.GuardFailure;
import org.jspecify.annotations.Nullable;

/** Formats code as documents quote it: declarations, statements or one expression. */
public final class Snippets {
    private Snippets() {}

    /** Takes and gives lines that each end in LF. Gives null for anything else than those three. */
    public static @Nullable String format(String code, FormatSettings settings) {
        ParsedSource file = ParsedSource.parse(code);
        if (file.syntaxErrors().isEmpty()) {
            return file.format(settings).replace("\r\n", "\n");
        }
        int width = Math.min(settings.width(), Integer.MAX_VALUE / 2) + Document.LEVEL;
        try {
            return FragmentFormatter.format(code, settings.withWidth(width).style());
        } catch (GuardFailure failure) {
            throw new Refusal("not formatted", failure);
        }
    }
}
