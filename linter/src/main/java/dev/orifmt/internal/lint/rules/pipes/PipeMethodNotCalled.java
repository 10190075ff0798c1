package dev.orifmt.internal.lint.rules.pipes;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.Fill;
import dev.orifmt.internal.lint.model.types.Signature;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.List;

public final class PipeMethodNotCalled extends DeclarationRule {
    public PipeMethodNotCalled() {
        super("pipe-method-not-called", RuleGroup.DEFAULT, Level.ERROR, TokenKind.PIPE);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A method step lacks its parentheses.",
                """
                `|> f` calls `f`, but `|> .name` reads a field. A method needs `|> .name()`.

                The rule is silent unless the value's type is known to have that method, and no such field.""",
                "Adds `()`. Safe, since a method that is not called has no meaning.",
                """
                @clean (line: str) -> str = line |> .trim;
                """,
                """
                @clean (line: str) -> str = line |> .trim();
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Step step : model.steps()) {
            if (step.kind() == Step.Kind.METHOD && step.expression() instanceof Expr.Postfix postfix) {
                for (int count = 1; count <= postfix.suffixes().size(); count++) {
                    Signature method = model.types().meaning(postfix, count).signature();
                    if (method != null && method.isMethod() && !isCalledAfter(postfix, count)) {
                        report(model, Shapes.prefix(postfix, count), method, reporter);
                    }
                }
            }
        }
    }

    private static boolean isCalledAfter(Expr.Postfix postfix, int count) {
        Part.Suffix next =
                count < postfix.suffixes().size() ? postfix.suffixes().get(count) : null;
        return next instanceof Part.Call || next instanceof Part.TypeArguments;
    }

    private static void report(Model model, Expr callee, Signature method, Reporter reporter) {
        Rewrite out = new Rewrite(model, callee).copy(callee).text("()");
        boolean needsArguments =
                !new Fill(method, List.of(), model.tokens()).open().isEmpty();
        reporter.report(
                callee,
                Excerpt.of(model.tokens(), callee) + " is a method, and this step does not call it; write "
                        + out.excerpt() + (needsArguments ? ", with its arguments" : ""),
                out.fix("Call the method", true));
    }
}
