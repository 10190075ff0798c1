package dev.orifmt.internal.lint.rules.pipes;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.types.Fill;
import dev.orifmt.internal.lint.rewrite.FillProblems;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

public final class PipeAmbiguous extends DeclarationRule {
    public PipeAmbiguous() {
        super("pipe-ambiguous", RuleGroup.DEFAULT, Level.ERROR, TokenKind.PIPE);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A step leaves two or more parameters open.", """
                A pipe fills the one parameter that has neither an argument nor a default. With several, nothing \
                says which is meant.""", "None. Give all but one of them.", """
                @power (base: int, exponent: int) -> int = base ** exponent;

                @cube (n: int) -> int = n |> power;
                """, """
                @power (base: int, exponent: int) -> int = base ** exponent;

                @cube (n: int) -> int = n |> power(exponent: 3);
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Step step : model.steps()) {
            if (step.isCallWith(Fill.Outcome.SEVERAL_OPEN)) {
                reporter.reportStep(
                        model,
                        step,
                        step.expression(),
                        FillProblems.severalOpen(step, step.fill(), model.tokens()),
                        null);
            }
        }
    }
}
