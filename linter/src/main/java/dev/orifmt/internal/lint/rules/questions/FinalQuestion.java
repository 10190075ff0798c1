package dev.orifmt.internal.lint.rules.questions;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.ValueFlow;
import dev.orifmt.internal.lint.model.scopes.Shapes;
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
        ValueFlow flow = ValueFlow.of(model, postfix);
        Node owner = flow.owner();
        return owner == null ? null : new FinalQuestion(question, owner, flow.isInBranch());
    }
}
