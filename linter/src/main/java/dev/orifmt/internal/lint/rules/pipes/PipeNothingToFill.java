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

public final class PipeNothingToFill extends DeclarationRule {
    public PipeNothingToFill() {
        super("pipe-nothing-to-fill", RuleGroup.DEFAULT, Level.ERROR, TokenKind.PIPE);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A step leaves no parameter open.",
                """
                The function takes no parameters, or all of them are given, or all have defaults. A pipe never \
                fills a parameter that has a default.""",
                "None. Leave out the argument that the pipe should fill, or pass the value with a lambda.",
                """
                @power (base: int, exponent: int) -> int = base ** exponent;

                @cube (n: int) -> int = n |> power(base: n, exponent: 3);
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
            if (signature != null && step.isCallWith(Fill.Outcome.NONE_OPEN)) {
                reporter.reportStep(
                        model, step, step.expression(), FillProblems.noneOpen(step, signature, model.tokens()), null);
            }
        }
    }
}
