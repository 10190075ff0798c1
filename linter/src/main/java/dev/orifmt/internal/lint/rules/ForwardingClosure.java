package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.pipes.Forwarding;
import dev.orifmt.internal.lint.pipes.Link;
import dev.orifmt.internal.lint.pipes.Program;
import dev.orifmt.internal.lint.pipes.Step;
import dev.orifmt.internal.lint.rewrite.ChainWriter;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.scopes.Shapes;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import org.jspecify.annotations.Nullable;

final class ForwardingClosure extends Rule {
    ForwardingClosure() {
        super("forwarding-closure", Level.WARNING);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("A lambda step only passes its parameter on.", """
                A pipe fills the one open parameter by itself, and `.m()` calls a method on the piped value, so \
                such a lambda adds nothing. Nor does one around a chain, as in `(v -> v |> f)`.

                The rule is silent when the lambda uses its parameter twice, holds a `?`, or passes the parameter \
                where the pipe would not: to a parameter with a default, or before a positional argument. If the \
                signature is unknown, it reports only a parameter that is the first argument; of an unknown \
                method or a local function, only the sole argument, since `desugar` needs the lambda around any other call.""", """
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
    void check(Program program, Reporter reporter) {
        for (Step step : program.steps()) {
            Expr.Lambda lambda = step.lambda();
            Forwarding forwarding = lambda == null ? null : Forwarding.of(program, lambda);
            // A bare lambda that swallows steps is another rule's; they were never meant to be in it.
            if (lambda == null
                    || forwarding == null
                    || program.scopes().holdsPlaceholder(lambda)
                    || PipePrecedence.swallowedChain(step) != null) {
                continue;
            }
            boolean isSafe = forwarding.isSafeFor(program, lambda);
            if (forwarding.links().isEmpty()) {
                String message = "this lambda returns its parameter unchanged; remove the step";
                reporter.report(step.expression(), message, removal(program, step, isSafe));
            } else {
                Rewrite steps = ChainWriter.steps(new Rewrite(program, step.core()), step, forwarding.links());
                String message = "this lambda only passes its parameter to "
                        + receiver(program, forwarding.links().get(0)) + "; write " + steps.excerpt();
                reporter.report(
                        step.expression(), message, steps.fix("Replace the lambda with " + steps.excerpt(), isSafe));
            }
        }
    }

    private static String receiver(Program program, Link link) {
        Tokens tokens = program.tokens();
        String callee = Excerpt.of(tokens, link.first(), link.site().callee().end());
        Part.Argument argument = link.argument();
        return argument == null || argument.name() == Tokens.NONE
                ? callee
                : callee + " as " + Excerpt.of(tokens, argument.name(), argument.name() + 1);
    }

    /** A {@code ?} or a cast behind the step moves to what stands before it. */
    private static @Nullable Fix removal(Program program, Step step, boolean isSafe) {
        Expr previous = step.previous();
        int tail = step.core().end();
        int end = step.expression().end();
        boolean needsParentheses = tail < end && !Shapes.takesSuffix(previous);
        if (needsParentheses && step.index() > 0) {
            return null;
        }
        Rewrite out = new Rewrite(program, previous.first(), end)
                .copy(previous, needsParentheses)
                .text(tail < end && program.tokens().kind(tail) == TokenKind.AS ? " " : "")
                .copy(tail, end)
                .comments(previous.end() - 1, step.expression().first());
        return out.removal("Remove the step", isSafe);
    }
}
