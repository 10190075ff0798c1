package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.pipes.Program;
import dev.orifmt.internal.lint.pipes.Step;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.scopes.Shapes;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.linter.Level;
import org.jspecify.annotations.Nullable;

final class PipePrecedence extends Rule {
    PipePrecedence() {
        super("pipe-precedence", Level.ERROR);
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
    void check(Program program, Reporter reporter) {
        for (Step step : program.steps()) {
            Expr expression = step.expression();
            Expr.Pipe swallowed = swallowedChain(step);
            if (swallowed != null) {
                int end = swallowed.head().end();
                Rewrite out = new Rewrite(program, expression.first(), end)
                        .text("(")
                        .copy(expression.first(), end)
                        .text(")");
                reporter.report(
                        expression,
                        "the steps behind this lambda are part of its body; write " + out.excerpt(),
                        out.fix("Put the lambda in parentheses", false));
            } else if (step.kind() == Step.Kind.OPERATOR) {
                reportOperator(program, step, reporter);
            }
        }
    }

    /** The chain with which a lambda step without parentheses ends, or null. */
    static Expr.@Nullable Pipe swallowedChain(Step step) {
        Node node = step.expression() instanceof Expr.Lambda ? step.expression() : null;
        while (node != null && !(node instanceof Expr.Pipe)) {
            node = Shapes.lastOpenPart(node);
        }
        return (Expr.Pipe) node;
    }

    private static void reportOperator(Program program, Step step, Reporter reporter) {
        Expr expression = step.expression();
        Expr operand = leftmostOperand(expression);
        String problem = "`|>` binds looser than this operator, so the value is piped into all of "
                + Excerpt.of(program.tokens(), expression);
        if (operand instanceof Expr.Literal || !(Shapes.takesSuffix(operand) || operand instanceof Expr.Postfix)) {
            reporter.report(expression, problem + "; use a lambda to compute with it", null);
            return;
        }
        int first = step.pipe().first();
        Rewrite out = new Rewrite(program, first, expression.end())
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
        reporter.report(
                expression, problem + "; write " + out.excerpt(), out.fix("Put the chain in parentheses", false));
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
