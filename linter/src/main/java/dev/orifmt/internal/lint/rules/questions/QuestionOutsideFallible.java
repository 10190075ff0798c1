package dev.orifmt.internal.lint.rules.questions;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Question;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import org.jspecify.annotations.Nullable;

public final class QuestionOutsideFallible extends DeclarationRule {
    public QuestionOutsideFallible() {
        super("question-outside-fallible", RuleGroup.DEFAULT, Level.ERROR, TokenKind.QUESTION);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A `?` stands in a function that cannot return its failure.",
                """
                The function's declared result is surely no `Result` or `Option`; or it is one of the two, and the \
                `?` unwraps a value that is known to be the other. A `let?` counts as a `?`.

                A `?` inside a lambda or a `try` block leaves only that, and is not reported.""",
                "None. Change the function's result, or handle the failure with `??` or `match`.",
                """
                @digit (text: str) -> Option<int> = text as? int;

                @count (line: str) -> int = line |> digit?;
                """,
                """
                @digit (text: str) -> Option<int> = text as? int;

                @count (line: str) -> int = (line |> digit) ?? 0;
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Question question : Question.in(model)) {
            String problem = problem(model, question);
            if (problem != null) {
                reporter.reportToken(question.token(), problem, null);
            }
        }
    }

    private static @Nullable String problem(Model model, Question question) {
        // A `?` on a plain value has no failure to return, and another rule reports it.
        boolean isNeedless =
                question.node() instanceof Part.Question && question.operand().isSurelyInfallible();
        if (isNeedless || !(Question.target(model, question.node()) instanceof Declaration.Function function)) {
            return null;
        }
        KnownType result = model.types().resultOf(function);
        String name = "`" + model.tokens().text(function.name()) + "`";
        if (result.isSurelyInfallible()) {
            return "this `?` would leave " + name
                    + ", which returns no `Result` or `Option`; change its result, or use `??` or `match`";
        }
        KnownType operand = question.operand();
        if (!result.isFallible() || !operand.isFallible() || operand.kind() == result.kind()) {
            return null;
        }
        return operand.kind() == KnownType.Kind.OPTION
                ? "this `?` unwraps an `Option`, but " + name
                        + " returns a `Result`; convert it first with `.ok_or(...)`"
                : "this `?` unwraps a `Result`, but " + name + " returns an `Option`; convert it first with `.ok()`";
    }
}
