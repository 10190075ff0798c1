package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.pipes.Program;
import dev.orifmt.internal.lint.pipes.Step;
import dev.orifmt.internal.lint.rewrite.FillProblems;
import dev.orifmt.internal.lint.types.Fill;
import dev.orifmt.internal.lint.types.Signature;
import dev.orifmt.linter.Level;

final class PipeUnknownArgument extends Rule {
    PipeUnknownArgument() {
        super("pipe-unknown-argument", Level.ERROR);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A step names a parameter that the function lacks.",
                """
                The message suggests a near name, or lists the parameters. Since the misspelling also changes which parameters are \
                open, `pipe-ambiguous` and `pipe-nothing-to-fill` say nothing about that step.

                The rule is silent about built-in methods, whose parameters have other names in each release of Ori.""",
                "None. A near name is only a guess.",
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
    void check(Program program, Reporter reporter) {
        for (Step step : program.steps()) {
            Signature signature = step.site().signature();
            Fill fill = step.fill();
            boolean calls = step.kind() == Step.Kind.CALL || step.kind() == Step.Kind.METHOD;
            if (signature != null && calls && fill.outcome() == Fill.Outcome.UNKNOWN_ARGUMENT) {
                String message = FillProblems.unknownArgument(step, signature, fill, program.tokens());
                reporter.report(fill.strays().get(0), message, null);
            }
        }
    }
}
