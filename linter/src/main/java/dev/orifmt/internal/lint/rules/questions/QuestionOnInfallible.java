package dev.orifmt.internal.lint.rules.questions;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

public final class QuestionOnInfallible extends DeclarationRule {
    public QuestionOnInfallible() {
        super("question-on-infallible", RuleGroup.DEFAULT, Level.ERROR, TokenKind.QUESTION);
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
    public void check(Model model, Reporter reporter) {
        for (Expr.Postfix postfix : model.scopes().postfixes()) {
            for (int i = 0; i < postfix.suffixes().size(); i++) {
                if (postfix.suffixes().get(i) instanceof Part.Question question
                        && model.types().operandOf(question).isSurelyInfallible()
                        && !isInDefault(model, postfix)) {
                    report(model, postfix, i, reporter);
                }
            }
        }
    }

    /** The compiler checks no types in a parameter's default, and runs it as if such a {@code ?} were not there. */
    private static boolean isInDefault(Model model, Node node) {
        Node outer = node;
        while (outer != null && !(outer instanceof Part.Parameter)) {
            outer = model.scopes().parent(outer);
        }
        return outer != null;
    }

    private static void report(Model model, Expr.Postfix postfix, int index, Reporter reporter) {
        Part.Suffix question = postfix.suffixes().get(index);
        reporter.report(
                question,
                Excerpt.of(model.tokens(), Shapes.prefix(postfix, index)) + " gives `"
                        + model.types().operandOf(question) + "`, which is no `Result` or `Option`; remove this `?`",
                removal(model, question));
    }

    static Fix removal(Model model, Part.Suffix question) {
        return new Rewrite(model, question.first() - 1, question.end())
                .copy(question.first() - 1, question.first())
                .fix("Remove the `?`", false);
    }
}
