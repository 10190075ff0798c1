package dev.orifmt.internal.lint.rules.pipes;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.types.Fill;
import dev.orifmt.internal.lint.model.types.Signature;
import dev.orifmt.internal.lint.rewrite.FillProblems;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

public final class PipeUnknownArgument extends DeclarationRule {
    public PipeUnknownArgument() {
        super("pipe-unknown-argument", RuleGroup.DEFAULT, Level.ERROR, TokenKind.PIPE);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A step names a parameter that the function lacks.",
                """
                The message suggests a near name, or lists the parameters. Since the misspelling also changes which parameters are \
                open, `pipe-ambiguous` and `pipe-nothing-to-fill` say nothing about that step.

                The rule is silent about built-in methods, whose parameters have other names in each release of Ori.""",
                "Writes the near name. Unsafe, since that is a guess.",
                """
                @power (base: int, exponent: int) -> int = base ** exponent;

                @cube (n: int) -> int = n |> power(exp: 3);
                """,
                """
                @power (base: int, exponent: int) -> int = base ** exponent;

                @cube (n: int) -> int = n |> power(exponent: 3);
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Step step : model.steps()) {
            Signature signature = step.site().signature();
            Fill fill = step.fill();
            boolean calls = step.kind() == Step.Kind.CALL || step.kind() == Step.Kind.METHOD;
            if (signature != null && calls && fill.outcome() == Fill.Outcome.UNKNOWN_ARGUMENT) {
                String message = FillProblems.unknownArgument(
                        FillProblems.callee(step, model.tokens()), signature, fill, model.tokens());
                reporter.reportStep(
                        model,
                        step,
                        fill.strays().get(0),
                        message,
                        FillProblems.renameArgument(signature, fill, model.tokens()));
            }
        }
    }
}
