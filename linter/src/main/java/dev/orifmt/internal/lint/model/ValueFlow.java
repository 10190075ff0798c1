package dev.orifmt.internal.lint.model;

import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import org.jspecify.annotations.Nullable;

/**
 * Where the value of an expression ends up, through the blocks, branches and arms that pass it on unchanged.
 *
 * @param last the outermost node that has the value
 * @param holder the parent of that node, which uses the value or drops it
 * @param isInBranch whether the expression ends only one branch or arm
 */
public record ValueFlow(Node last, @Nullable Node holder, boolean isInBranch) {
    public static ValueFlow of(Model model, Expr expression) {
        boolean isInBranch = false;
        Node child = expression;
        Node parent = model.scopes().parent(child);
        while (parent != null && takesValueFrom(model, parent, child)) {
            isInBranch |= parent instanceof Expr.If || parent instanceof Part.Arm;
            child = parent;
            parent = model.scopes().parent(parent);
        }
        return new ValueFlow(child, parent, isInBranch);
    }

    /** The function or lambda whose result it is, or null. */
    public @Nullable Node owner() {
        boolean isResult = (holder instanceof Declaration.Function function && Shapes.same(function.body(), last))
                || (holder instanceof Expr.Lambda lambda && Shapes.same(lambda.body(), last));
        return isResult ? holder : null;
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
