package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.findings.Level;
import dev.orifmt.internal.lint.pipes.Program;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;

final class QuestionOnInfallible extends Rule {
    QuestionOnInfallible() {
        super("question-on-infallible", Level.ERROR);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A `?` follows a call that cannot fail.",
                """
                The call or step is declared to give something that is surely no `Result` or `Option`. In a chain, \
                the `?` often belongs on a neighbouring step.

                The rule is silent when the result is a type parameter, is not declared, or names a type that was \
                not found.""",
                "Removes the `?`. Unsafe, since the declaration may be what is wrong.",
                """
                @square (side: int) -> int = side * side;

                @area (side: int) -> Option<int> = Some(side |> square?);
                """,
                """
                @square (side: int) -> int = side * side;

                @area (side: int) -> Option<int> = Some(side |> square);
                """);
    }

    @Override
    void check(Program program, Reporter reporter) {
        for (Expr.Postfix postfix : program.scopes().postfixes()) {
            for (int i = 0; i < postfix.suffixes().size(); i++) {
                if (postfix.suffixes().get(i) instanceof Part.Question question) {
                    Unwrapped operand = Unwrapped.at(program, postfix, i);
                    if (operand.callee() != null && operand.type().isSurelyInfallible()) {
                        report(program, question, operand.callee(), reporter);
                    }
                }
            }
        }
    }

    private static void report(Program program, Part.Question question, Expr callee, Reporter reporter) {
        Rewrite out =
                new Rewrite(program, question.first() - 1, question.end()).copy(question.first() - 1, question.first());
        reporter.report(
                question,
                Excerpt.of(program.tokens(), callee) + " gives no `Result` or `Option`; remove this `?`",
                out.fix("Remove the `?`", false));
    }
}
