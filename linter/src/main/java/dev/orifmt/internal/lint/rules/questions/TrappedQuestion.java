package dev.orifmt.internal.lint.rules.questions;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Question;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.TokenKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A {@code ?} in a lambda that cannot return the failure.
 *
 * @param step the step that the lambda is, if any
 * @param gives what the lambda gives when nothing fails
 */
record TrappedQuestion(
        Question question, Expr.Lambda lambda, @Nullable Step step, Position position, String gives) {
    enum Position {
        /** Its payload is the lambda's result. */
        END,
        /** Its payload is the result of one branch or arm. */
        END_OF_BRANCH,
        INSIDE
    }

    static List<TrappedQuestion> in(Model model) {
        IdentityHashMap<Node, Step> steps = new IdentityHashMap<>(0);
        for (Step step : model.steps()) {
            if (step.lambda() != null) {
                steps.put(step.lambda(), step);
            }
        }
        List<TrappedQuestion> found = new ArrayList<>();
        Set<Node> endingWithOne = Collections.newSetFromMap(new IdentityHashMap<>(0));
        for (Question question : Question.in(model)) {
            if (Question.target(model, question.node()) instanceof Expr.Lambda lambda) {
                TrappedQuestion trapped = of(model, question, lambda, steps.get(lambda));
                if (trapped != null) {
                    found.add(trapped);
                    if (trapped.position != Position.INSIDE) {
                        endingWithOne.add(lambda);
                    }
                }
            }
        }
        // Without its last `?`, such a lambda gives a Result or an Option, and the others are then fine.
        found.removeIf(trapped -> trapped.position == Position.INSIDE && endingWithOne.contains(trapped.lambda));
        return found;
    }

    private static @Nullable TrappedQuestion of(
            Model model, Question question, Expr.Lambda lambda, @Nullable Step step) {
        // A bare lambda that swallows steps is another rule's; their `?` was never meant to be in it.
        if (step != null && step.swallowedChain() != null) {
            return null;
        }
        KnownType payload = question.operand().payload();
        KnownType result = model.types().resultOf(lambda);
        FinalQuestion last = model.scopes().parent(question.node()) instanceof Expr.Postfix postfix
                        && postfix.end() == question.token() + 1
                ? FinalQuestion.of(model, postfix)
                : null;
        if (last != null && !last.isInBranch() && step != null) {
            boolean isFine = payload.standsForFallible() || step.called().standsForFallible();
            return isFine ? null : new TrappedQuestion(question, lambda, step, Position.END, "`" + payload + "`");
        }
        if (last != null && payload.isSurelyInfallible()) {
            Position position = last.isInBranch() ? Position.END_OF_BRANCH : Position.END;
            return new TrappedQuestion(question, lambda, step, position, "`" + payload + "`");
        }
        boolean givesNothing = lambda.returnType() == null && endsWithStatement(model, lambda.body());
        if (!(result.isSurelyInfallible() || givesNothing) || isMisplaced(model, question)) {
            return null;
        }
        return new TrappedQuestion(
                question, lambda, step, Position.INSIDE, givesNothing ? "nothing" : "`" + result + "`");
    }

    /** Whether the body is a block without a result, whose last statement surely comes to an end. */
    private static boolean endsWithStatement(Model model, Expr body) {
        if (!(body instanceof Expr.Block block) || block.kind() != Expr.BlockKind.PLAIN || block.result() != null) {
            return false;
        }
        Expr last = block.statements().get(block.statements().size() - 1).expression();
        return last instanceof Expr.Assignment
                || last instanceof Expr.For
                || model.types().meaning(last).valueType().isKnown();
    }

    /** Other rules report a {@code ?} on a function or on a plain value, which has no failure to return. */
    private static boolean isMisplaced(Model model, Question question) {
        return question.operand().isSurelyInfallible()
                || (!question.operand().isFallible()
                        && model.tokens().kind(question.token() + 1) == TokenKind.OPEN_PAREN);
    }
}
