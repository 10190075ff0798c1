package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.pipes.Program;
import dev.orifmt.internal.lint.pipes.Step;
import dev.orifmt.internal.lint.rewrite.FillProblems;
import dev.orifmt.internal.lint.types.Fill;
import dev.orifmt.internal.lint.types.Signature;
import dev.orifmt.linter.Level;

final class PipeNothingToFill extends Rule {
    PipeNothingToFill() {
        super("pipe-nothing-to-fill", Level.ERROR);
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
    void check(Program program, Reporter reporter) {
        for (Step step : program.steps()) {
            Signature signature = step.site().signature();
            if (signature != null && step.isCallWith(Fill.Outcome.NONE_OPEN)) {
                reporter.report(step.expression(), FillProblems.noneOpen(step, signature, program.tokens()), null);
            }
        }
    }
}
