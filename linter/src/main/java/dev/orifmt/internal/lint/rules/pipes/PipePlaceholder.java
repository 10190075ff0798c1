package dev.orifmt.internal.lint.rules.pipes;

import dev.orifmt.internal.lint.model.CallSite;
import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.rewrite.ChainWriter;
import dev.orifmt.internal.lint.rewrite.Link;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.List;
import org.jspecify.annotations.Nullable;

public final class PipePlaceholder extends DeclarationRule {
    public PipePlaceholder() {
        super("pipe-placeholder", RuleGroup.DEFAULT, Level.ERROR, TokenKind.PIPE);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("A step uses `_` for the piped value, as Harn does.", """
                Ori has no placeholder: the pipe fills the open parameter, `.m()` calls a method, and a lambda \
                does anything else.

                A `_` inside a lambda or a pattern is no placeholder, and one in the step of an inner chain \
                belongs to that step. The other `pipe-` rules say nothing about a step that has one.""", """
                Leaves the argument out or writes a method step where that is exact, and else writes a lambda with \
                a fresh name. Safe, unless a `?`, a `try`, a jump or an assignment would end up inside the lambda.""", """
                @power (base: int, exponent: int) -> int = base ** exponent;

                @cube (n: int) -> int = n |> power(base: _, exponent: 3);
                """, """
                @power (base: int, exponent: int) -> int = base ** exponent;

                @cube (n: int) -> int = n |> power(exponent: 3);
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Step step : model.steps()) {
            if (step.kind() != Step.Kind.PLACEHOLDER) {
                continue;
            }
            List<Expr.Name> holes = model.scopes().placeholdersOf(step.expression());
            Rewrite out = holes.size() == 1 ? withoutLambda(model, step, holes.get(0)) : null;
            boolean isSafe = out != null;
            if (out == null) {
                Expr body = step.expression() instanceof Expr.Postfix postfix
                        ? Shapes.prefix(postfix, Shapes.countBeforeQuestions(postfix))
                        : step.expression();
                out = lambda(model, step, body, holes);
                isSafe = !model.scopes().actsOutside(body);
            }
            reporter.reportStep(
                    model,
                    step,
                    step.expression(),
                    "Ori's pipe has no `_` placeholder; write " + out.excerpt(),
                    out.fix("Replace the placeholder", isSafe));
        }
    }

    private static @Nullable Rewrite withoutLambda(Model model, Step step, Expr.Name hole) {
        if (!(step.expression() instanceof Expr.Postfix postfix) || postfix.head() instanceof Expr.PipedValue) {
            return null;
        }
        Rewrite out = new Rewrite(model, postfix);
        if (Shapes.same(postfix.head(), hole)) {
            return model.tokens().kind(hole.end()) == TokenKind.DOT ? out.copy(hole.end(), postfix.end()) : null;
        }
        CallSite site = step.site();
        int index = site.argumentAt(hole.first());
        if (index < 0 || !Shapes.same(site.arguments().get(index).value(), hole)) {
            return null;
        }
        Link link = Link.ofArgument(model, site, index, postfix.end());
        boolean keepsParameters = !site.ignoresNames() || step.fill().isInParameterOrder();
        return link.fit() == Link.Fit.EXACT && keepsParameters ? ChainWriter.step(out, link) : null;
    }

    private static Rewrite lambda(Model model, Step step, Expr body, List<Expr.Name> holes) {
        String name = model.freshName("v");
        Tokens tokens = model.tokens();
        Rewrite out = new Rewrite(model, step.expression()).text("(" + name + " -> ");
        out.text(tokens.kind(body.first()) == TokenKind.DOT ? name : "");
        int next = body.first();
        for (Expr.Name hole : holes) {
            if (next < hole.first()) {
                out.copy(next, hole.first()).gap(hole.first());
            }
            out.text(name);
            next = hole.end();
            if (next < body.end()) {
                out.gap(next);
            }
        }
        return out.copy(next, body.end())
                .text(")")
                .copy(body.end(), step.expression().end());
    }
}
