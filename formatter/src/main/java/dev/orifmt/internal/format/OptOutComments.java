package dev.orifmt.internal.format;

import dev.orifmt.internal.syntax.Directive;
import dev.orifmt.internal.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the {@code skip}, {@code off} and {@code on} comments that do nothing, by asking the layout which it obeyed. */
public final class OptOutComments {
    private static final String PLACES = "a declaration, statement, arm, entry or step";

    /** A directive, and why it does nothing. */
    public record Idle(Directive directive, String message) {}

    private OptOutComments() {}

    /** The tree must have no syntax errors. */
    public static List<Idle> idle(SyntaxTree tree) {
        List<Idle> idle = new ArrayList<>();
        for (Directive directive : tree.tokens().comments().directives()) {
            String message = whyIdle(directive.kind());
            if (message != null) {
                idle.add(new Idle(directive, message));
            }
        }
        if (!idle.isEmpty()) {
            Layout layout = new Layout(tree, Style.DEFAULT, tree.skeleton(), 0, 0);
            layout.items.file(tree.skeleton());
            idle.removeIf(each -> layout.obeyedComments.get(each.directive().comment()));
        }
        return idle;
    }

    /** Null for a directive that does not concern the layout. */
    private static @Nullable String whyIdle(Directive.Kind kind) {
        return switch (kind) {
            case SKIP -> "this `skip` covers nothing; it belongs above or behind " + PLACES;
            case OFF -> "this `off` covers nothing; it belongs above " + PLACES;
            case ON -> "this `on` ends no `off` that covers something; an `off` lasts no longer than its block or list";
            case ALLOW, ALLOW_FILE, UNKNOWN -> null;
        };
    }
}
