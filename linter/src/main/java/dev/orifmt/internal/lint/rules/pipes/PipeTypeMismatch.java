package dev.orifmt.internal.lint.rules.pipes;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.model.types.Misfit;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.PlaceWords;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.List;
import org.jspecify.annotations.Nullable;

public final class PipeTypeMismatch extends DeclarationRule {
    public PipeTypeMismatch() {
        super("pipe-type-mismatch", RuleGroup.DEFAULT, Level.ERROR, TokenKind.PIPE);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("The piped value does not fit the parameter that it fills.", """
                Often a step is missing, or two steps are in the wrong order. Or the chain starts earlier than it \
                seems: `|>` binds looser than every operator, so `open && seats |> is_full` pipes `open && seats`.

                The rule reports only built-in types, structs and sums. It is silent about a trait, a newtype and \
                a type that is unknown. If only a `?` is missing, `question-missing` says so.""", """
                Puts parentheses around the chain, where the last operand before it would fit. Unsafe, since that \
                changes how the code is read. Other mismatches have no fix.""", """
                @is_full (seats: int) -> bool = seats == 0;

                @turns_away (open: bool, seats: int) -> bool = open && seats |> is_full;
                """, """
                @is_full (seats: int) -> bool = seats == 0;

                @turns_away (open: bool, seats: int) -> bool = open && (seats |> is_full);
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Misfit misfit :
                model.steps().isEmpty() ? List.<Misfit>of() : model.types().misfits()) {
            Step step =
                    misfit.lacksQuestion() ? null : model.stepOf(misfit.place().owner());
            if (step != null && !mayBuild(model, step.previous(), misfit.wanted()) && step.swallowedChain() == null) {
                report(model, step, misfit, reporter);
            }
        }
    }

    private static void report(Model model, Step step, Misfit misfit, Reporter reporter) {
        String problem = Excerpt.of(model.tokens(), step.previous()) + " gives `" + misfit.found() + "`, but "
                + PlaceWords.demand(model, misfit);
        Expr operand = step.index() == 0 ? fittingOperand(model, step.previous(), misfit.wanted()) : null;
        if (operand == null) {
            reporter.report(step.expression(), problem, null);
            return;
        }
        int first = step.pipe().first();
        int end = step.expression().end();
        Rewrite out = new Rewrite(model, first, end)
                .copy(first, operand.first())
                .gap(operand.first())
                .text("(")
                .copy(operand.first(), end)
                .text(")");
        reporter.report(
                step.expression(),
                problem + "; `|>` binds looser than the operator before it, so write " + out.excerpt(),
                out.fix("Put the chain in parentheses", false));
    }

    /** The largest operand that ends the head and has the wanted type. */
    private static @Nullable Expr fittingOperand(Model model, Expr head, KnownType wanted) {
        Expr operand = head;
        while (operand instanceof Expr.Binary binary) {
            operand = binary.operands().get(binary.operands().size() - 1);
            KnownType type = model.types().meaning(operand).valueType();
            if (type.name().equals(wanted.name())) {
                return operand;
            }
        }
        return null;
    }

    /** A {@code .collect()} or a {@code for} may build any collection that is expected of it. */
    private static boolean mayBuild(Model model, Expr value, KnownType wanted) {
        if (wanted.kind() != KnownType.Kind.DECLARED && !wanted.name().equals("str")) {
            return false;
        }
        Expr inner = Shapes.withoutParentheses(value);
        return inner instanceof Expr.For
                || (inner.end() - inner.first() > 3 && model.tokens().isName(inner.end() - 3, "collect"));
    }
}
