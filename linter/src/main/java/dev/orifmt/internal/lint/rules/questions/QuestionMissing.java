package dev.orifmt.internal.lint.rules.questions;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.model.types.Parameter;
import dev.orifmt.internal.lint.model.types.Signature;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rewrite.FillProblems;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Precedence;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.List;
import org.jspecify.annotations.Nullable;

public final class QuestionMissing extends DeclarationRule {
    public QuestionMissing() {
        super("question-missing", RuleGroup.DEFAULT, Level.ERROR, TokenKind.PIPE);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A `Result` or `Option` flows into a step that wants its payload.",
                """
                The head or a step gives, say, `Option<int>`, and the parameter that the next step fills is \
                declared as `int`. Or the next step is a lambda that uses the value in arithmetic.

                The rule is silent when either type is unknown, or the parameter's holds a type parameter.""",
                "Adds a `?`. Unsafe, since a failure might call for a default and not for leaving the function.",
                """
                @digit (text: str) -> Option<int> = text as? int;

                @square (side: int) -> int = side * side;

                @area (line: str) -> Option<int> = Some(digit(text: line) |> square);
                """,
                """
                @digit (text: str) -> Option<int> = text as? int;

                @square (side: int) -> int = side * side;

                @area (line: str) -> Option<int> = Some(digit(text: line)? |> square);
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Step step : model.steps()) {
            String problem = step.input().isFallible() ? problem(model, step) : null;
            if (problem == null) {
                continue;
            }
            Expr source = step.previous();
            Rewrite out = new Rewrite(model, source)
                    .copy(source, !Shapes.takesSuffix(source))
                    .text("?");
            // Parentheses around a step would make a value of it.
            boolean canFix = step.index() == 0 || Shapes.takesSuffix(source);
            String article = step.input().kind() == KnownType.Kind.OPTION ? "an `Option`" : "a `Result`";
            reporter.report(
                    source,
                    Excerpt.of(model.tokens(), source) + " gives " + article + ", but " + problem + "; "
                            + (canFix ? "write " + out.excerpt() : "unwrap it first"),
                    canFix ? out.fix("Add a `?`", false) : null);
        }
    }

    /** How the step shows that it wants the payload, or null. */
    private static @Nullable String problem(Model model, Step step) {
        if (step.kind() != Step.Kind.CALL && step.kind() != Step.Kind.LAMBDA) {
            return null;
        }
        if (step.input().payload().isSameAs(wantedBy(step))) {
            Parameter filled = step.fill().parameter();
            return (filled == null ? "" : filled.label() + " of ") + FillProblems.callee(step, model.tokens())
                    + " takes its payload";
        }
        Expr.Lambda lambda = step.lambda();
        if (lambda == null
                || lambda.parameters().size() != 1
                || lambda.parameters().get(0).type() != null) {
            return null;
        }
        Binding binding = model.scopes().bindingOf(lambda.parameters().get(0).pattern());
        for (Expr.Name use : binding == null ? List.<Expr.Name>of() : binding.names()) {
            if (isInArithmetic(model, use)) {
                return "the next step uses it in arithmetic, as " + Excerpt.of(model.tokens(), use);
            }
        }
        return null;
    }

    /** The type of the parameter that the step fills. */
    private static KnownType wantedBy(Step step) {
        Signature signature = step.site().signature();
        Parameter filled = step.fill().parameter();
        if (signature != null && filled != null) {
            return signature.typeOf(filled);
        }
        // A value that is called takes its arguments by position, so the piped one comes last.
        KnownType function = step.site().target().valueType();
        int given = step.site().arguments().size();
        return step.site().isPositional() && function.arity() == given + 1
                ? function.parameterType(given)
                : KnownType.UNKNOWN;
    }

    private static boolean isInArithmetic(Model model, Expr.Name use) {
        Node operand = use;
        while (model.scopes().parent(operand) instanceof Expr.Parenthesized parentheses) {
            operand = parentheses;
        }
        // An operation whose type is known has an impl that takes the value as it is.
        if (!(model.scopes().parent(operand) instanceof Expr operation)
                || model.types().meaning(operation).valueType().isKnown()) {
            return false;
        }
        if (operation instanceof Expr.Binary binary && binary.precedence().isTighterThan(Precedence.SHIFT)) {
            // A declared type on the left may have such an impl in a module that is out of sight.
            Expr left = binary.operands().get(0);
            return Shapes.same(left, operand)
                    || model.types().meaning(left).valueType().kind() == KnownType.Kind.BUILT_IN;
        }
        return operation instanceof Expr.Prefix && model.tokens().kind(operand.first() - 1) == TokenKind.MINUS;
    }
}
