package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.pipes.Program;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.scopes.Shapes;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;

final class QuestionOnInfallible extends Rule {
    QuestionOnInfallible() {
        super("question-on-infallible", Level.ERROR);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A `?` follows a value that cannot fail.",
                """
                The value, call or step is surely no `Result` or `Option`. In a chain, the `?` often belongs on a \
                neighbouring step.

                The rule is silent when the type is unknown, is a type parameter, or has a name that was not found, and \
                in a parameter's default, where the compiler overlooks such a `?`.""",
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
                if (postfix.suffixes().get(i) instanceof Part.Question question
                        && program.types().operandOf(question).isSurelyInfallible()
                        && !isInDefault(program, postfix)) {
                    report(program, postfix, i, reporter);
                }
            }
        }
    }

    /** The compiler checks no types in a parameter's default, and runs it as if such a {@code ?} were not there. */
    private static boolean isInDefault(Program program, Node node) {
        Node outer = node;
        while (outer != null && !(outer instanceof Part.Parameter)) {
            outer = program.scopes().parent(outer);
        }
        return outer != null;
    }

    private static void report(Program program, Expr.Postfix postfix, int index, Reporter reporter) {
        Part.Suffix question = postfix.suffixes().get(index);
        reporter.report(
                question,
                Excerpt.of(program.tokens(), Shapes.prefix(postfix, index)) + " gives `"
                        + program.types().operandOf(question) + "`, which is no `Result` or `Option`; remove this `?`",
                removal(program, question));
    }

    static Fix removal(Program program, Part.Suffix question) {
        return new Rewrite(program, question.first() - 1, question.end())
                .copy(question.first() - 1, question.first())
                .fix("Remove the `?`", false);
    }
}
