package dev.orifmt.internal.lint.rules.questions;

import dev.orifmt.internal.lint.model.CallSite;
import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import org.jspecify.annotations.Nullable;

public final class QuestionOutsideFallible extends DeclarationRule {
    public QuestionOutsideFallible() {
        super("question-outside-fallible", RuleGroup.DEFAULT, Level.ERROR, TokenKind.QUESTION);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A `?` stands in a function that cannot return its failure.",
                """
                The function's declared result is surely no `Result` or `Option`; or it is one of the two, and the \
                `?` unwraps a value that is known to be the other.

                A `?` inside a lambda or a `try` block leaves only that, and is not reported.""",
                "None. Change the function's result, or handle the failure with `??` or `match`.",
                """
                @digit (text: str) -> Option<int> = text as? int;

                @count (line: str) -> int = line |> digit?;
                """,
                """
                @digit (text: str) -> Option<int> = text as? int;

                @count (line: str) -> int = (line |> digit) ?? 0;
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Expr.Postfix postfix : model.scopes().postfixes()) {
            for (int i = 0; i < postfix.suffixes().size(); i++) {
                if (postfix.suffixes().get(i) instanceof Part.Question question) {
                    String problem = problem(model, postfix, i);
                    if (problem != null) {
                        reporter.report(question, problem, null);
                    }
                }
            }
        }
    }

    private static @Nullable String problem(Model model, Expr.Postfix postfix, int index) {
        Declaration.Function function = functionLeftFrom(model, postfix);
        if (function == null) {
            return null;
        }
        KnownType result = model.types().resultOf(function);
        String name = "`" + model.tokens().text(function.name()) + "`";
        if (result.isSurelyInfallible()) {
            return "this `?` would leave " + name
                    + ", which returns no `Result` or `Option`; change its result, or use `??` or `match`";
        }
        KnownType operand = model.types().operandOf(postfix.suffixes().get(index));
        if (!result.isFallible() || !operand.isFallible() || operand.kind() == result.kind()) {
            return null;
        }
        return operand.kind() == KnownType.Kind.OPTION
                ? "this `?` unwraps an `Option`, but " + name
                        + " returns a `Result`; convert it first with `.ok_or(...)`"
                : "this `?` unwraps a `Result`, but " + name + " returns an `Option`; convert it first with `.ok()`";
    }

    /** The function whose body a {@code ?} in the node surely leaves. */
    private static Declaration.@Nullable Function functionLeftFrom(Model model, Node node) {
        Scopes scopes = model.scopes();
        Node child = node;
        for (Node parent = scopes.parent(node); parent != null; parent = scopes.parent(parent)) {
            if (parent instanceof Declaration.Function function) {
                return Shapes.same(function.body(), child) ? function : null;
            }
            if (parent instanceof Expr.Lambda
                    || (parent instanceof Expr.Block block && block.kind() == Expr.BlockKind.TRY)
                    || (parent instanceof Expr.Postfix form && mayCatch(model, form, child))) {
                return null;
            }
            child = parent;
        }
        return null;
    }

    /** Forms such as {@code catch(…)} and the older {@code try(…)} may stop a {@code ?} in their arguments. */
    private static boolean mayCatch(Model model, Expr.Postfix form, Node child) {
        return child instanceof Part.Call
                && Shapes.same(form.suffixes().get(0), child)
                && CallSite.at(model, form, 0).isSpecialForm(model.tokens());
    }
}
