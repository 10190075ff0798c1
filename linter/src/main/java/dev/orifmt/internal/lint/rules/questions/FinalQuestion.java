package dev.orifmt.internal.lint.rules.questions;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import org.jspecify.annotations.Nullable;

/**
 * A {@code ?} whose payload is the result of a function or a lambda.
 *
 * @param owner that function or lambda
 * @param isInBranch whether it ends only one branch or arm
 */
record FinalQuestion(Part.Question question, Node owner, boolean isInBranch) {
    /** The one with which the expression ends, or null. */
    static @Nullable FinalQuestion of(Model model, Expr.Postfix postfix) {
        if (!(Shapes.lastSuffix(postfix) instanceof Part.Question question)) {
            return null;
        }
        boolean isInBranch = false;
        Node child = postfix;
        for (Node parent = model.scopes().parent(child);
                parent != null;
                parent = model.scopes().parent(parent)) {
            if ((parent instanceof Declaration.Function function && Shapes.same(function.body(), child))
                    || (parent instanceof Expr.Lambda lambda && Shapes.same(lambda.body(), child))) {
                return new FinalQuestion(question, parent, isInBranch);
            }
            if (!takesValueFrom(model, parent, child)) {
                return null;
            }
            isInBranch |= parent instanceof Expr.If || parent instanceof Part.Arm;
            child = parent;
        }
        return null;
    }

    private static boolean takesValueFrom(Model model, Node parent, Node child) {
        if (parent instanceof Expr.Block block) {
            return block.kind() != Expr.BlockKind.TRY
                    && Shapes.same(block.result(), ((Part.Statement) child).expression());
        }
        if (parent instanceof Expr.If conditional) {
            // Only one branch of a `$if` is compiled, for types that are not known here.
            Node branch = child instanceof Part.Branch
                    ? child
                    : conditional.branches().get(conditional.branches().size() - 1);
            return conditional.otherwise() != null
                    && !Shapes.isCompileTime(conditional, model.tokens())
                    && !Shapes.isCompileTime(branch, model.tokens());
        }
        if (parent instanceof Expr.Postfix postfix) {
            return child instanceof Part.MatchCall && child.end() == postfix.end() && isValue(model, postfix);
        }
        if (parent instanceof Expr.Match || parent instanceof Part.MatchCall) {
            return child instanceof Part.Arm;
        }
        if (parent instanceof Expr.Pipe) {
            return child.end() == parent.end() && child instanceof Expr.Postfix;
        }
        boolean endsWithValue =
                parent instanceof Part.Branch || parent instanceof Part.Arm || parent instanceof Expr.With;
        return parent instanceof Part.Statement
                || parent instanceof Expr.Parenthesized
                || (endsWithValue && child.end() == parent.end());
    }

    /** A step that is no method step gives a function, which the pipe then calls. */
    private static boolean isValue(Model model, Expr.Postfix postfix) {
        return model.stepOf(postfix) == null || postfix.head() instanceof Expr.PipedValue;
    }
}
