package dev.orifmt.internal.lint.model;

import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.Fill;
import dev.orifmt.internal.lint.model.types.Meaning;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code ?} that applies to a function where it was meant for the function's result.
 *
 * @param written the callee with its {@code ?}, in any parentheses
 * @param callee the same without either
 * @param call the arguments that follow {@code written}, if any
 * @param isKnown whether the callee is surely a function or method
 */
public record CalleeQuestion(
        Part.Question question, Expr written, Expr callee, Part.@Nullable Call call, boolean isKnown) {
    /** Those among the expression's own head and suffixes. */
    public static List<CalleeQuestion> in(Model model, Expr expression, boolean isStep) {
        List<CalleeQuestion> found = new ArrayList<>(0);
        if (!(expression instanceof Expr.Postfix postfix)) {
            addParenthesized(model, expression, null, isStep, found);
            return found;
        }
        List<Part.Suffix> suffixes = postfix.suffixes();
        if (suffixes.get(0) instanceof Part.Call call) {
            addParenthesized(model, postfix.head(), call, isStep, found);
        } else if (Shapes.countBeforeQuestions(postfix) == 0) {
            addParenthesized(model, postfix.head(), null, isStep, found);
        }
        for (int i = 0; i + 1 < suffixes.size(); i++) {
            if (suffixes.get(i) instanceof Part.Question question && suffixes.get(i + 1) instanceof Part.Call call) {
                Expr callee = Shapes.prefix(postfix, i);
                Meaning target = model.types().meaning(postfix, i);
                if (isFunction(callee, target, isStep)) {
                    found.add(new CalleeQuestion(
                            question, Shapes.prefix(postfix, i + 1), callee, call, target.signature() != null));
                }
            }
        }
        return found;
    }

    private static void addParenthesized(
            Model model, Expr written, Part.@Nullable Call call, boolean isStep, List<CalleeQuestion> found) {
        if ((call == null && !isStep)
                || !(written instanceof Expr.Parenthesized)
                || !(Shapes.withoutParentheses(written) instanceof Expr.Postfix inner)
                || !(Shapes.lastSuffix(inner) instanceof Part.Question question)) {
            return;
        }
        int count = inner.suffixes().size() - 1;
        Expr callee = Shapes.prefix(inner, count);
        Meaning target = model.types().meaning(inner, count);
        if (isFunction(callee, target, isStep)) {
            found.add(new CalleeQuestion(question, written, callee, call, target.signature() != null));
        } else if (call == null && Shapes.lastSuffix(callee) instanceof Part.Call) {
            // `(parse(strict: true)?)` is a value only if the call is complete without the pipe.
            CallSite site = CallSite.at(model, inner, count - 1);
            if (new Fill(site.signature(), site.arguments(), model.tokens()).parameter() != null) {
                found.add(new CalleeQuestion(question, written, callee, null, true));
            }
        }
    }

    private static boolean isFunction(Expr callee, Meaning target, boolean isStep) {
        if (target.signature() != null) {
            return true;
        }
        return isStep && callee instanceof Expr.Name && target instanceof Meaning.Unknown;
    }
}
