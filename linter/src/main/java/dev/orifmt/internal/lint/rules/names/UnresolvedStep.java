package dev.orifmt.internal.lint.rules.names;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.types.Fill;
import dev.orifmt.internal.lint.rewrite.StepCall;
import dev.orifmt.internal.lint.rewrite.UnknownName;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.lint.rules.pipes.PipeUnknownFunction;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.Objects;

public final class UnresolvedStep extends DeclarationRule {
    public UnresolvedStep() {
        super("unresolved-step", RuleGroup.RECOMMENDED, Level.ERROR, TokenKind.PIPE);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "`orifmt desugar` would refuse a step that no other rule reports.",
                """
                To write a step as a plain call, orifmt must know which parameter the pipe fills. It cannot tell \
                that for a function whose signature is unknown, if the step has other arguments. Often Ori's \
                library was not found, or the receiver's type is not written anywhere.

                With this rule on, a file that lints clean also runs through `with-pipes`.""",
                "None. The message gives the likely cause. A lambda step always works.",
                """
                pub @total (prices: [int], sum: ([int], int) -> int) -> int = prices |> sum(start: 0);
                """,
                """
                pub @total (prices: [int], sum: ([int], int) -> int) -> int = prices |> (all -> sum(all, 0));
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Step step : model.steps()) {
            StepCall call = new StepCall(model, step);
            if (call.problem() != null && !isReportedByAnother(model, step, call) && !leansOnBrokenCode(model)) {
                reporter.reportStep(
                        model, step, step.expression(), Objects.requireNonNull(call.explainedProblem()), null);
            }
        }
    }

    /** In an editor, the signature may be unknown only because someone is still typing it. */
    private static boolean leansOnBrokenCode(Model model) {
        SourceFile file = model.file();
        return file.modules().readsBroken() && file.names().reaches(module -> !module.isComplete());
    }

    private static boolean isReportedByAnother(Model model, Step step, StepCall call) {
        return switch (step.kind()) {
            case OPERATOR, PLACEHOLDER, QUESTION_ON_CALLEE, METHOD -> true;
            case LAMBDA, OTHER -> call.isInvalid();
            case CALL ->
                call.isInvalid()
                        || (step.site().signature() != null && step.fill().outcome() != Fill.Outcome.UNKNOWN)
                        || PipeUnknownFunction.reports(model, step)
                        || startsWithUnknownName(model, step);
        };
    }

    private static boolean startsWithUnknownName(Model model, Step step) {
        int token = step.expression().first();
        return UnknownName.isUndefined(model, token)
                || UnknownName.ofAlias(model, token) != null
                || (model.scopes().bindingAt(token) == null
                        && UnresolvedImport.reports(model.file(), model.tokens().text(token)));
    }
}
