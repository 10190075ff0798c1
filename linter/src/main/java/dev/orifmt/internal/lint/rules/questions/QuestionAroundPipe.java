package dev.orifmt.internal.lint.rules.questions;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.rewrite.ChainPlaces;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.List;

public final class QuestionAroundPipe extends DeclarationRule {
    public QuestionAroundPipe() {
        super("question-around-pipe", RuleGroup.DEFAULT, Level.WARNING, TokenKind.QUESTION);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "Parentheses stand around a chain only to take a `?`.",
                """
                A `?` at the end of a step already applies to that step's result.

                The rule is silent when the parentheses are needed for anything else, and when the last step is a \
                bare lambda or an operator expression, or has a `?` of its own.""",
                "Removes the parentheses. Safe unless a comment follows the opening one: the same value is unwrapped.",
                """
                @digit (text: str) -> Option<int> = text as? int;

                @wrapped (line: str) -> Option<[int]> = Some([(line |> digit)?]);
                """,
                """
                @digit (text: str) -> Option<int> = text as? int;

                @wrapped (line: str) -> Option<[int]> = Some([line |> digit?]);
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Expr.Postfix postfix : model.scopes().postfixes()) {
            if (postfix.suffixes().size() == 1
                    && postfix.suffixes().get(0) instanceof Part.Question question
                    && Shapes.withoutParentheses(postfix.head()) instanceof Expr.Pipe pipe
                    && takesQuestion(model.steps(pipe).get(pipe.steps().size() - 1))
                    && ChainPlaces.takesChain(model, postfix, List.of(pipe))) {
                // A comment behind `(` is not kept there: what stands before it may take no line break.
                Rewrite out =
                        new Rewrite(model, postfix).copy(pipe).text("?").comments(pipe.end() - 1, question.first());

                reporter.report(
                        postfix,
                        "a `?` on the last step needs no parentheses around the chain; write " + out.excerpt(),
                        out.fix("Remove the parentheses", true));
            }
        }
    }

    private static boolean takesQuestion(Step last) {
        Expr expression = last.expression();
        boolean hasOwn = last.kind() == Step.Kind.QUESTION_ON_CALLEE
                || last.tail().stream().anyMatch(Part.Question.class::isInstance);
        return !hasOwn && Shapes.takesSuffix(expression);
    }
}
