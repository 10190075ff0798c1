package dev.orifmt.internal.lint.rules.questions;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

public final class QuestionInClosure extends DeclarationRule {
    public QuestionInClosure() {
        super("question-in-closure", RuleGroup.DEFAULT, Level.ERROR, TokenKind.QUESTION);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A `?` stands in a lambda that cannot return the failure.",
                """
                A `?` returns from the nearest lambda, and not from the function around it. If that lambda gives a \
                plain value, a failure takes the value's place, and the program goes on with it. In a `for` loop, \
                a `?` does leave the function.

                The rule is silent when the lambda's result is unknown. `question-in-lambda-step` covers a lambda \
                that is a step of a chain.""",
                "None. Use a `for` loop, or let the lambda give a `Result` or `Option`.",
                """
                @digit (text: str) -> Option<int> = text as? int;

                @digits (parts: [str]) -> Option<[int]> = Some(parts.map(transform: text -> digit(text:)?));
                """,
                """
                @digit (text: str) -> Option<int> = text as? int;

                @digits (parts: [str]) -> Option<[int]> = Some(for text in parts yield digit(text:)?);
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        if (model.scopes().lambdas().isEmpty()) {
            return;
        }
        for (TrappedQuestion trapped : TrappedQuestion.in(model)) {
            if (trapped.step() == null) {
                reporter.reportToken(
                        trapped.question().token(),
                        "this `?` leaves only the lambda, which gives " + trapped.gives()
                                + " and so cannot return the failure; " + advice(model, trapped),
                        null);
            }
        }
    }

    /** For {@code items.map(transform: lambda)}, the advice spells out the loop that was meant. */
    private static String advice(Model model, TrappedQuestion trapped) {
        Expr.Lambda lambda = trapped.lambda();
        Scopes scopes = model.scopes();
        if (lambda.parameters().size() == 1
                && scopes.parent(lambda) instanceof Part.Argument argument
                && scopes.parent(argument) instanceof Part.Call call
                && model.tokens().isName(call.first() - 1, "map")
                && scopes.parent(call) instanceof Expr.Postfix postfix
                && postfix.first() < call.first() - 2) {
            return "it would leave the function in "
                    + new Rewrite(model, postfix)
                            .text("for ")
                            .copy(lambda.parameters().get(0).pattern())
                            .text(" in ")
                            .copy(postfix.first(), call.first() - 2)
                            .text(" yield ")
                            .copy(lambda.body())
                            .excerpt();
        }
        return "use `??` or `match` here, or a loop such as `for item in items yield ...`, where a `?` leaves the function";
    }
}
