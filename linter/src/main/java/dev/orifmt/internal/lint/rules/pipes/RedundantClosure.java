package dev.orifmt.internal.lint.rules.pipes;

import dev.orifmt.internal.lint.model.CallSite;
import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.Signature;
import dev.orifmt.internal.lint.rewrite.ChainWriter;
import dev.orifmt.internal.lint.rewrite.Forwarding;
import dev.orifmt.internal.lint.rewrite.Link;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

public final class RedundantClosure extends DeclarationRule {
    public RedundantClosure() {
        super("redundant-closure", RuleGroup.RECOMMENDED, Level.WARNING, TokenKind.ARROW);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("A lambda outside a pipe only passes its parameter on.", """
                A lambda that only calls a free function of one parameter is that function. A forwarding lambda \
                that is called on the spot is a chain.

                The rule leaves a lambda around a function with `uses`, since the lambda carries the capability from \
                the place where it is written.""", """
                Writes the function's name. That is safe as a named argument; elsewhere it is unsafe, since the \
                compiler takes only a lambda without a parameter's name. A lambda that is called on the spot \
                becomes a chain, which is safe when the fix of `forwarding-closure` would be.""", """
                @square (side: int) -> int = side * side;

                @areas (sides: [int]) -> [int] = sides.map(transform: n -> square(side: n));
                """, """
                @square (side: int) -> int = side * side;

                @areas (sides: [int]) -> [int] = sides.map(transform: square);
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        Scopes scopes = model.scopes();
        for (Expr.Lambda lambda : scopes.lambdas()) {
            Forwarding forwarding = Forwarding.of(model, lambda);
            if (forwarding == null || scopes.holdsPlaceholder(lambda) || forwarding.usesCapability()) {
                continue;
            }
            Node written = lambda;
            while (scopes.parent(written) instanceof Expr.Parenthesized parentheses) {
                written = parentheses;
            }
            Node parent = scopes.parent(written);
            if (parent instanceof Expr.Postfix postfix) {
                if (model.stepOf(postfix) == null && postfix.suffixes().get(0) instanceof Part.Call call) {
                    checkCalled(model, lambda, forwarding, postfix, call, reporter);
                }
            } else if (model.stepOf(written) == null && !(parent instanceof Part.Contract)) {
                boolean isNamed = parent instanceof Part.Argument argument && argument.name() != Tokens.NONE;
                checkPassed(model, lambda, forwarding, isNamed, reporter);
            }
        }
    }

    private static void checkPassed(
            Model model, Expr.Lambda lambda, Forwarding forwarding, boolean isNamed, Reporter reporter) {
        if (forwarding.links().size() != 1) {
            return;
        }
        Link link = forwarding.links().get(0);
        CallSite site = link.site();
        Signature signature = site.signature();
        if (signature != null
                && signature.kind() == Signature.Kind.FUNCTION
                && signature.parameters().size() == 1
                && site.arguments().size() == (link.argument() == null ? 0 : 1)
                && link.end() == site.end()
                && !(Shapes.lastSuffix(site.callee()) instanceof Part.TypeArguments)) {
            Rewrite out = new Rewrite(model, lambda).copy(site.callee());
            reporter.report(
                    lambda,
                    "this lambda only passes its parameter to " + out.excerpt() + "; write " + out.excerpt(),
                    out.fix(
                            "Replace the lambda with " + out.excerpt(),
                            isNamed && forwarding.isSafeFor(model, lambda)));
        }
    }

    private static void checkCalled(
            Model model,
            Expr.Lambda lambda,
            Forwarding forwarding,
            Expr.Postfix postfix,
            Part.Call call,
            Reporter reporter) {
        if (call.arguments().size() != 1 || model.scopes().holdsPlaceholder(call)) {
            return;
        }
        Part.Argument argument = call.arguments().get(0);
        Expr value = argument.value();
        if (value instanceof Expr.Spread) {
            return;
        }
        Rewrite out =
                ChainWriter.replacing(model, postfix, call.end(), value == null ? argument : value, forwarding.links());
        // The lambda captured its names before the argument ran; the steps read them afterwards.
        boolean isSafe = forwarding.isSafeFor(model, lambda) && model.scopes().commute(lambda, argument);
        reporter.report(
                model.tree().start(postfix),
                model.tree().end(call),
                "this lambda only passes its argument on; write " + out.excerpt(),
                out.fix("Rewrite the call as a chain", isSafe));
    }
}
