package dev.orifmt.internal.lint.rules.pipes;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

public final class PipePrecedence extends DeclarationRule {
    public PipePrecedence() {
        super("pipe-precedence", RuleGroup.DEFAULT, Level.ERROR, TokenKind.PIPE);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("A step takes in more than it seems to.", """
                `|>` binds looser than every other operator, so `key |> lookup ?? 80` pipes into `lookup ?? 80`. \
                And a lambda without parentheses reaches as far as it can, so the steps behind it become part of \
                its body.""", """
                Puts parentheses around the chain before the operator, or around the lambda. Unsafe, since it \
                changes how the code is read.""", """
                @lookup (key: str) -> Option<int> = None;

                @port (key: str) -> int = key |> lookup ?? 80;
                """, """
                @lookup (key: str) -> Option<int> = None;

                @port (key: str) -> int = (key |> lookup) ?? 80;
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Step step : model.steps()) {
            Expr expression = step.expression();
            Expr.Pipe swallowed = step.swallowedChain();
            if (swallowed != null) {
                int end = swallowed.head().end();
                Rewrite out = new Rewrite(model, expression.first(), end)
                        .text("(")
                        .copy(expression.first(), end)
                        .text(")");
                reporter.reportStep(
                        model,
                        step,
                        expression,
                        "the steps behind this lambda are part of its body; write " + out.excerpt(),
                        out.fix("Put the lambda in parentheses", false));
            } else if (step.kind() == Step.Kind.OPERATOR) {
                reportOperator(model, step, reporter);
            }
        }
    }

    private static void reportOperator(Model model, Step step, Reporter reporter) {
        Expr expression = step.expression();
        Expr operand = leftmostOperand(expression);
        String problem = "`|>` binds looser than this operator, so the value is piped into all of "
                + Excerpt.of(model.tokens(), expression);
        if (operand instanceof Expr.Literal || !(Shapes.takesSuffix(operand) || operand instanceof Expr.Postfix)) {
            reporter.reportStep(model, step, expression, problem + "; use a lambda to compute with it", null);
            return;
        }
        int first = step.pipe().first();
        Rewrite out = new Rewrite(model, first, expression.end())
                .copy(expression.first(), operand.first())
                .text("(");
        if (operand.first() == expression.first()) {
            out.copy(first, operand.end());
        } else {
            out.copy(first, expression.first()).gap(expression.first()).copy(operand);
        }
        out.text(")");
        if (operand.end() < expression.end()) {
            out.gap(operand.end()).copy(operand.end(), expression.end());
        }
        reporter.reportStep(
                model,
                step,
                expression,
                problem + "; write " + out.excerpt(),
                out.fix("Put the chain in parentheses", false));
    }

    private static Expr leftmostOperand(Expr expression) {
        if (expression instanceof Expr.Binary binary) {
            return leftmostOperand(binary.operands().get(0));
        }
        if (expression instanceof Expr.Range range) {
            return leftmostOperand(range.from());
        }
        return expression instanceof Expr.Prefix prefix ? leftmostOperand(prefix.operand()) : expression;
    }
}
