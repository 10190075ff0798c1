package dev.orifmt.internal.lint.rules.questions;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

public final class QuestionOnResult extends DeclarationRule {
    public QuestionOnResult() {
        super("question-on-result", RuleGroup.DEFAULT, Level.ERROR, TokenKind.QUESTION);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A function's result ends in a `?`.",
                """
                The `?` unwraps the value, so the function gives the payload where it declares the `Result` or \
                `Option`. The rule also looks at the end of a block, at each branch and at each arm.

                It is silent when the payload is unknown, or could be the declared result itself.""",
                "Removes the `?`. Unsafe, since the two errors may differ, and then the value needs an `Ok(...)`.",
                """
                @digit (text: str) -> Option<int> = text as? int;

                @age (field: str) -> Option<int> = field |> digit?;
                """,
                """
                @digit (text: str) -> Option<int> = text as? int;

                @age (field: str) -> Option<int> = field |> digit;
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Expr.Postfix postfix : model.scopes().postfixes()) {
            FinalQuestion last = FinalQuestion.of(model, postfix);
            if (last == null || !(last.owner() instanceof Declaration.Function function)) {
                continue;
            }
            Part.Question question = last.question();
            KnownType declared = model.types().resultOf(function);
            KnownType operand = model.types().operandOf(question);
            // Where one is a Result and the other an Option, another rule has the better advice.
            if (declared.isFallible() && operand.kind() == declared.kind() && surelyDiffers(operand, declared)) {
                reporter.report(
                        question,
                        "with this `?`, `" + model.tokens().text(function.name()) + "` gives `" + operand.payload()
                                + "` where it declares `" + declared + "`; remove the `?`",
                        QuestionOnInfallible.removal(model, question));
            }
        }
    }

    /** Whether the operand's payload cannot be the declared type. */
    private static boolean surelyDiffers(KnownType operand, KnownType declared) {
        KnownType payload = operand.payload();
        return payload.isSurelyInfallible()
                || payload.kind() == KnownType.Kind.PARAMETER
                || (payload.isFallible() && payload.kind() != declared.kind())
                || payload.isSameAs(declared.payload());
    }
}
