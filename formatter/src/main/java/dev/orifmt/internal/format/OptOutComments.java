package dev.orifmt.internal.format;

import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds the {@code skip}, {@code off} and {@code on} comments that do nothing, by asking the layout which it obeyed. */
public final class OptOutComments {
    private static final String PLACES = "a declaration, statement, arm, entry or step";

    /** A comment, by its index in the file, and why it does nothing. */
    public record Idle(int comment, String message) {}

    private OptOutComments() {}

    /** The tree must have no syntax errors. */
    public static List<Idle> idle(SyntaxTree tree) {
        Tokens tokens = tree.tokens();
        if (!tokens.comments().addressOrifmt()) {
            return List.of();
        }
        Layout layout = new Layout(tree, Style.DEFAULT, tree.skeleton(), 0, 0);
        layout.items.file(tree.skeleton());
        BitSet obeyed = layout.obeyedComments;
        List<Idle> idle = new ArrayList<>();
        for (int comment = obeyed.nextClearBit(0);
                comment < tokens.comments().count();
                comment = obeyed.nextClearBit(comment + 1)) {
            for (Directive directive : Directive.values()) {
                if (directive.isAt(tokens, comment)) {
                    idle.add(new Idle(comment, message(directive)));
                }
            }
        }
        return idle;
    }

    private static String message(Directive directive) {
        return switch (directive) {
            case SKIP -> "this `skip` covers nothing; it belongs above or behind " + PLACES;
            case OFF -> "this `off` covers nothing; it belongs above " + PLACES;
            case ON -> "this `on` ends no `off` that covers something; an `off` lasts no longer than its block or list";
        };
    }
}
