package dev.orifmt.internal.lint.rules.pipes;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.rewrite.StepCall;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

public final class PipeInvalidStep extends DeclarationRule {
    public PipeInvalidStep() {
        super("pipe-invalid-step", RuleGroup.DEFAULT, Level.ERROR, TokenKind.PIPE);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A step cannot take a value.", """
                A step is a function, a method or a lambda of one parameter. This one is a literal, a value that is \
                no function, or a lambda with another number of parameters. If the step is a `let`, the line above \
                probably ends with a stray `|>`.

                `orifmt desugar` refuses such a step with the same message.""", "None. Only you know which function was meant.", """
                @area (size: (int, int)) -> int = size |> ((width, height) -> width * height);
                """, """
                @area (size: (int, int)) -> int = size |> (pair -> pair.0 * pair.1);
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Step step : model.steps()) {
            if (step.site().signature() == null && step.kind() != Step.Kind.METHOD) {
                StepCall call = new StepCall(model, step);
                String problem = call.isInvalid() ? call.problem() : null;
                if (problem != null) {
                    reporter.reportStep(model, step, step.expression(), problem, null);
                }
            }
        }
    }
}
