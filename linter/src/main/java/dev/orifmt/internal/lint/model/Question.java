package dev.orifmt.internal.lint.model;

import dev.orifmt.internal.lint.model.scopes.Positions;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code ?}, or the one in a {@code let?}.
 *
 * @param node the {@link Part.Question}, or the {@link Expr.Let}
 * @param operand the type that it unwraps
 */
public record Question(int token, Node node, KnownType operand) {
    /** Those of the modelled items. */
    public static List<Question> in(Model model) {
        List<Question> found = new ArrayList<>();
        Positions tokens = model.scopes().questions();
        for (int i = 0; i < tokens.size(); i++) {
            Node node = model.scopes().nodes().at(tokens.get(i));
            if (node instanceof Part.Question question) {
                found.add(new Question(tokens.get(i), node, model.types().operandOf(question)));
            } else if (node instanceof Expr.Let let) {
                found.add(new Question(
                        tokens.get(i), node, model.types().meaning(let.value()).valueType()));
            }
        }
        return found;
    }

    /** The function, lambda or {@code try} block that a {@code ?} at the node would leave. Null if that is not sure. */
    public static @Nullable Node target(Model model, Node node) {
        Scopes scopes = model.scopes();
        Node child = node;
        for (Node parent = scopes.parent(node); parent != null; parent = scopes.parent(parent)) {
            if (parent instanceof Declaration.Function function) {
                return Shapes.same(function.body(), child) ? function : null;
            }
            if (parent instanceof Expr.Lambda lambda) {
                return Shapes.same(lambda.body(), child) ? lambda : null;
            }
            if (parent instanceof Expr.Block block && block.kind() == Expr.BlockKind.TRY) {
                return block;
            }
            if (parent instanceof Expr.Postfix form && mayCatch(model, form, child)) {
                return null;
            }
            child = parent;
        }
        return null;
    }

    /** Forms such as {@code catch(…)} and the older {@code try(…)} may stop a {@code ?} in their arguments. */
    private static boolean mayCatch(Model model, Expr.Postfix form, Node child) {
        return child instanceof Part.Call
                && Shapes.same(form.suffixes().get(0), child)
                && CallSite.at(model, form, 0).isSpecialForm(model.tokens());
    }
}
