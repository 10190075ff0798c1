package dev.orifmt.internal.lint.rules.pipes;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.rewrite.ChainWriter;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rewrite.Forwarding;
import dev.orifmt.internal.lint.rewrite.Link;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import org.jspecify.annotations.Nullable;

public final class ForwardingClosure extends DeclarationRule {
    public ForwardingClosure() {
        super("forwarding-closure", RuleGroup.DEFAULT, Level.WARNING, TokenKind.PIPE);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("A lambda step only passes its parameter on.", """
                A pipe fills the one open parameter by itself, and `.m()` calls a method on the piped value, so \
                such a lambda adds nothing. Nor does one around a chain, as in `(v -> v |> f)`.

                The rule is silent when the lambda uses its parameter twice, holds a `?`, or passes the parameter \
                where the pipe would not: to a parameter with a default, or before a positional argument.

                If the signature is unknown, the rule reports only a parameter that is the first argument. If the \
                callee is an unknown method or a local function, it must be the only argument too. `desugar` needs \
                the lambda around any other such call.""", """
                Writes the calls as steps. Safe when every signature is known or the call is a method's. Unsafe \
                when it would drop a type annotation, displace a comment, run two effects in another order, or \
                move a `try`, a jump or an assignment out of the lambda.""", """
                @clamp (level: int, limit: int) -> int = if level > limit then limit else level;

                @volume (raw: int) -> int = raw |> (n -> clamp(level: n, limit: 11));
                """, """
                @clamp (level: int, limit: int) -> int = if level > limit then limit else level;

                @volume (raw: int) -> int = raw |> clamp(limit: 11);
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Step step : model.steps()) {
            Expr.Lambda lambda = step.lambda();
            Forwarding forwarding = lambda == null ? null : Forwarding.of(model, lambda);
            // A bare lambda that swallows steps is another rule's; they were never meant to be in it.
            if (lambda == null
                    || forwarding == null
                    || model.scopes().holdsPlaceholder(lambda)
                    || step.swallowedChain() != null) {
                continue;
            }
            boolean isSafe = forwarding.isSafeFor(model, lambda);
            if (forwarding.links().isEmpty()) {
                String message = "this lambda returns its parameter unchanged; remove the step";
                reporter.report(step.expression(), message, removal(model, step, isSafe));
            } else {
                Rewrite steps = ChainWriter.steps(new Rewrite(model, step.core()), step, forwarding.links());
                String message = "this lambda only passes its parameter to "
                        + receiver(model, forwarding.links().get(0)) + "; write " + steps.excerpt();
                reporter.report(
                        step.expression(), message, steps.fix("Replace the lambda with " + steps.excerpt(), isSafe));
            }
        }
    }

    private static String receiver(Model model, Link link) {
        Tokens tokens = model.tokens();
        String callee = Excerpt.of(tokens, link.first(), link.site().callee().end());
        Part.Argument argument = link.argument();
        return argument == null || argument.name() == Tokens.NONE
                ? callee
                : callee + " as " + Excerpt.of(tokens, argument.name(), argument.name() + 1);
    }

    /** A {@code ?} or a cast behind the step moves to what stands before it. */
    private static @Nullable Fix removal(Model model, Step step, boolean isSafe) {
        Expr previous = step.previous();
        int tail = step.core().end();
        int end = step.expression().end();
        boolean needsParentheses = tail < end && !Shapes.takesSuffix(previous);
        if (needsParentheses && step.index() > 0) {
            return null;
        }
        Rewrite out = new Rewrite(model, previous.first(), end)
                .copy(previous, needsParentheses)
                .text(tail < end && model.tokens().kind(tail) == TokenKind.AS ? " " : "")
                .copy(tail, end)
                .comments(previous.end() - 1, step.expression().first());
        return out.removal("Remove the step", isSafe);
    }
}
