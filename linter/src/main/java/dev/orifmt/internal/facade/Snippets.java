package dev.orifmt.internal.facade;

import dev.orifmt.internal.doc.Document;
import dev.orifmt.internal.format.FragmentFormatter;
import dev.orifmt.internal.format.GuardFailure;
import dev.orifmt.internal.format.TreeFormatter;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import org.jspecify.annotations.Nullable;

/** Formats code as documents quote it: declarations, statements or one expression. */
public final class Snippets {
    private Snippets() {}

    /**
     * Takes and gives lines that each end in LF. Gives null for anything else than those three. A list of examples that
     * parses as one expression comes back as it is.
     */
    public static @Nullable String format(String code, FormatSettings settings) {
        SyntaxTree tree = Parser.parse(code);
        int width = Math.min(settings.width(), Integer.MAX_VALUE / 2) + Document.LEVEL;
        try {
            String formatted = tree.errors().isEmpty()
                    ? TreeFormatter.format(tree, settings.style()).replace("\r\n", "\n")
                    : FragmentFormatter.format(code, settings.withWidth(width).style());
            return formatted != null && FragmentFormatter.listsExamples(tree) ? code : formatted;
        } catch (GuardFailure failure) {
            throw new Refusal("not formatted", failure);
        }
    }
}
