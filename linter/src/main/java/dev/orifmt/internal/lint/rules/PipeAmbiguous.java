package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.pipes.Program;
import dev.orifmt.internal.lint.pipes.Step;
import dev.orifmt.internal.lint.rewrite.FillProblems;
import dev.orifmt.internal.lint.types.Fill;
import dev.orifmt.linter.Level;

final class PipeAmbiguous extends Rule {
    PipeAmbiguous() {
        super("pipe-ambiguous", Level.ERROR);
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
    void check(Program program, Reporter reporter) {
        for (Step step : program.steps()) {
            if (step.isCallWith(Fill.Outcome.SEVERAL_OPEN)) {
                reporter.report(step.expression(), FillProblems.severalOpen(step, step.fill(), program.tokens()), null);
            }
        }
    }
}
