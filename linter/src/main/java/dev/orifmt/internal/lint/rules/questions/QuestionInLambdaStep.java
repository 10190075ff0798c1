package dev.orifmt.internal.lint.rules.questions;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.IdentityHashMap;

public final class QuestionInLambdaStep extends DeclarationRule {
    public QuestionInLambdaStep() {
        super("question-in-lambda-step", RuleGroup.DEFAULT, Level.ERROR, TokenKind.QUESTION);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("A lambda step ends with a `?`, which leaves only the lambda.", """
                A `?` returns from the nearest lambda. As the lambda's result, it makes the lambda give a plain \
                value on success and an error on failure, which no type allows, and the error never reaches the \
                function around the chain. That holds for each branch and arm too, where the payload is known.

                A `?` elsewhere in the lambda is fine, as in `(v -> Ok(f(a: v)?))`, and so is one whose payload is \
                known to be a `Result` or `Option` itself.""", """
                Moves the `?` behind the step. Unsafe, since an error then leaves the function. There is none for a \
                branch, since the other branches must change with it.""", """
                @digit (text: str) -> Option<int> = text as? int;

                @first (line: str) -> Option<int> = Some(line |> (s -> digit(text: s.trim() + "0")?));
                """, """
                @digit (text: str) -> Option<int> = text as? int;

                @first (line: str) -> Option<int> = Some(line |> (s -> digit(text: s.trim() + "0"))?);
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        IdentityHashMap<Node, Step> steps = new IdentityHashMap<>(0);
        for (Step step : model.steps()) {
            // A bare lambda that swallows steps is another rule's; their `?` was never meant to be in it.
            if (step.lambda() != null && step.swallowedChain() == null) {
                steps.put(step.lambda(), step);
            }
        }
        if (steps.isEmpty()) {
            return;
        }
        for (Expr.Postfix postfix : model.scopes().postfixes()) {
            FinalQuestion last = FinalQuestion.of(model, postfix);
            Step step = last == null ? null : steps.get(last.owner());
            if (last != null && step != null) {
                check(model, step, last, reporter);
            }
        }
    }

    private static void check(Model model, Step step, FinalQuestion last, Reporter reporter) {
        KnownType payload = model.types().operandOf(last.question()).payload();
        if (last.isInBranch()) {
            if (payload.isSurelyInfallible()) {
                reporter.report(
                        last.question(),
                        "this `?` leaves only the lambda; let each branch give the `Result` or `Option`, and put"
                                + " one `?` behind the step",
                        null);
            }
        } else if (!payload.standsForFallible() && !step.called().standsForFallible()) {
            Rewrite out = moved(model, step, last.question());
            reporter.report(
                    step.expression(),
                    "the `?` at the end of this lambda leaves only the lambda; write " + out.excerpt(),
                    out.fix("Move the `?` behind the step", false));
        }
    }

    private static Rewrite moved(Model model, Step step, Part.Question question) {
        Expr core = step.core();
        boolean isBare = core instanceof Expr.Lambda;
        boolean hasOwn = !step.tail().isEmpty() && step.tail().get(0) instanceof Part.Question;
        Rewrite out = new Rewrite(model, core).text(isBare ? "(" : "").copy(core.first(), question.first());
        if (question.end() < core.end()) {
            out.comments(question.first() - 1, question.end())
                    .text(model.tokens().touchesPrevious(question.end()) ? "" : " ")
                    .copy(question.end(), core.end());
        }
        return out.text(isBare ? ")" : "").text(hasOwn ? "" : "?");
    }
}
