package dev.orifmt.internal.lint.rules.names;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.types.Fill;
import dev.orifmt.internal.lint.model.types.Parameter;
import dev.orifmt.internal.lint.rewrite.FillProblems;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.List;

public final class MissingArgument extends DeclarationRule {
    public MissingArgument() {
        super("missing-argument", RuleGroup.RECOMMENDED, Level.ERROR, TokenKind.OPEN_PAREN);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A call leaves out an argument.",
                """
                The parameter has no default, and no pipe fills it.

                The rule is silent when the signature is unknown, when an argument is spread, and about built-in \
                methods.""",
                "None. Pass the argument, or give the parameter a default.",
                """
                @power (base: int, exponent: int) -> int = base ** exponent;

                pub @cube (n: int) -> int = power(base: n);
                """,
                """
                @power (base: int, exponent: int) -> int = base ** exponent;

                pub @cube (n: int) -> int = power(base: n, exponent: 3);
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (MismatchedCall call : MismatchedCall.in(model)) {
            List<Parameter> open = call.fill().open();
            if (call.fill().outcome() != Fill.Outcome.UNKNOWN_ARGUMENT) {
                reporter.report(
                        model.tokens().start(call.call().first() - 1),
                        model.tree().end(call.call()),
                        "this call of " + call.callee(model.tokens()) + " lacks "
                                + (open.size() == 1 ? "an argument for " : "arguments for ") + FillProblems.list(open),
                        null);
            }
        }
    }
}
