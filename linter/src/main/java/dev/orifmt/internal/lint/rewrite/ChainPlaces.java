package dev.orifmt.internal.lint.rewrite;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import java.util.List;

/** Where a chain may stand without parentheses. */
public final class ChainPlaces {
    private ChainPlaces() {}

    /**
     * Whether a chain can take the node's place as it is.
     *
     * @param exposed the code that will stand in the chain outside any brackets
     */
    public static boolean takesChain(Model model, Node node, List<? extends Node> exposed) {
        Scopes scopes = model.scopes();
        Node parent = scopes.parent(node);
        if (parent instanceof Expr.Binary
                || parent instanceof Expr.Range
                || parent instanceof Expr.Prefix
                || parent instanceof Expr.Postfix
                || parent instanceof Type
                || (parent instanceof Expr.Assignment assignment && Shapes.same(assignment.target(), node))
                || (parent instanceof Part.Entry entry && Shapes.same(entry.key(), node))
                || endsStep(model, node)) {
            return false;
        }
        if (isBeforeBraceOrArrow(scopes, node)) {
            for (Node code : exposed) {
                if (showsBraceOrArrow(model.tokens(), code)) {
                    return false;
                }
            }
        }
        return true;
    }

    public static boolean isInTemplate(Scopes scopes, Node node) {
        Node outer = scopes.parent(node);
        while (outer != null && !(outer instanceof Expr.Template)) {
            outer = scopes.parent(outer);
        }
        return outer != null;
    }

    /** Whether the node is a step, or the end of one, where a further {@code |>} would read as the outer chain's. */
    private static boolean endsStep(Model model, Node node) {
        for (Node at = node;
                at != null && at.end() == node.end();
                at = model.scopes().parent(at)) {
            if (model.stepOf(at) != null) {
                return true;
            }
        }
        return false;
    }

    /** Whether it stands, outside any brackets, in the head of an {@code if}, {@code while} or {@code match}, or in a guard. */
    static boolean isBeforeBraceOrArrow(Scopes scopes, Node node) {
        Node child = node;
        for (Node parent = scopes.parent(node); parent != null; parent = scopes.parent(parent)) {
            if ((parent instanceof Part.Branch branch && Shapes.same(branch.condition(), child))
                    || (parent instanceof Expr.While loop && Shapes.same(loop.condition(), child))
                    || (parent instanceof Expr.Match match && Shapes.same(match.subject(), child))
                    || (parent instanceof Part.Arm arm && Shapes.same(arm.guard(), child))) {
                return true;
            }
            if (parent instanceof Part.Argument
                    || parent instanceof Part.Statement
                    || parent instanceof Expr.Parenthesized) {
                return false;
            }
            child = parent;
        }
        return false;
    }

    private static boolean showsBraceOrArrow(Tokens tokens, Node code) {
        for (int token = code.first(); token < code.end(); token++) {
            TokenKind kind = tokens.kind(token);
            if (kind == TokenKind.OPEN_BRACE || kind == TokenKind.ARROW) {
                return true;
            }
            if (kind.isOpener()) {
                token = Math.max(token, tokens.closer(token));
            }
        }
        return false;
    }
}
