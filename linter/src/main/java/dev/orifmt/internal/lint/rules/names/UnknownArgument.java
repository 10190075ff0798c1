package dev.orifmt.internal.lint.rules.names;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.Fill;
import dev.orifmt.internal.lint.rewrite.FillProblems;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.Objects;

public final class UnknownArgument extends DeclarationRule {
    public UnknownArgument() {
        super("unknown-argument", RuleGroup.RECOMMENDED, Level.ERROR, TokenKind.COLON);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A call names a parameter that the function lacks.",
                """
                The compiler of February 2026 lets a wrong name pass, and later ones do not. Since a wrong name \
                also leaves a parameter without an argument, `missing-argument` says nothing about that call.

                The rule is silent about built-in methods, whose parameters have other names in each release of \
                Ori. In a step, `pipe-unknown-argument` comes first.""",
                "Writes the near name. Unsafe, since that is a guess.",
                """
                @power (base: int, exponent: int) -> int = base ** exponent;

                pub @cube (n: int) -> int = power(base: n, exp: 3);
                """,
                """
                @power (base: int, exponent: int) -> int = base ** exponent;

                pub @cube (n: int) -> int = power(base: n, exponent: 3);
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        Tokens tokens = model.tokens();
        for (MismatchedCall call : MismatchedCall.in(model)) {
            Fill fill = call.fill();
            if (fill.outcome() == Fill.Outcome.UNKNOWN_ARGUMENT && !isLastOfStep(model, call.call())) {
                reporter.report(
                        fill.strays().get(0),
                        FillProblems.unknownArgument(call.callee(tokens), call.signature(), fill, tokens),
                        FillProblems.renameArgument(call.signature(), fill, tokens));
            }
        }
    }

    private static boolean isLastOfStep(Model model, Part.Call call) {
        Step step = model.stepOf(Objects.requireNonNull(model.scopes().parent(call)));
        return step != null && Shapes.same(step.site().call(), call);
    }
}
