package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.pipes.Program;
import dev.orifmt.internal.lint.pipes.Step;
import dev.orifmt.internal.lint.rewrite.Places;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.scopes.Shapes;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.linter.Level;
import java.util.List;

final class QuestionAroundPipe extends Rule {
    QuestionAroundPipe() {
        super("question-around-pipe", Level.WARNING);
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
    void check(Program program, Reporter reporter) {
        for (Expr.Postfix postfix : program.scopes().postfixes()) {
            if (postfix.suffixes().size() == 1
                    && postfix.suffixes().get(0) instanceof Part.Question question
                    && Shapes.withoutParentheses(postfix.head()) instanceof Expr.Pipe pipe
                    && takesQuestion(program.steps(pipe).get(pipe.steps().size() - 1))
                    && Places.takesChain(program, postfix, List.of(pipe))) {
                // A comment behind `(` is not kept there: what stands before it may take no line break.
                Rewrite out =
                        new Rewrite(program, postfix).copy(pipe).text("?").comments(pipe.end() - 1, question.first());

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
