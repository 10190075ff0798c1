package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.pipes.CallSite;
import dev.orifmt.internal.lint.pipes.Program;
import dev.orifmt.internal.lint.scopes.Scopes;
import dev.orifmt.internal.lint.scopes.Shapes;
import dev.orifmt.internal.lint.types.KnownType;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.linter.Level;
import org.jspecify.annotations.Nullable;

final class QuestionOutsideFallible extends Rule {
    QuestionOutsideFallible() {
        super("question-outside-fallible", Level.ERROR);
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
    void check(Program program, Reporter reporter) {
        for (Expr.Postfix postfix : program.scopes().postfixes()) {
            for (int i = 0; i < postfix.suffixes().size(); i++) {
                if (postfix.suffixes().get(i) instanceof Part.Question question) {
                    String problem = problem(program, postfix, i);
                    if (problem != null) {
                        reporter.report(question, problem, null);
                    }
                }
            }
        }
    }

    private static @Nullable String problem(Program program, Expr.Postfix postfix, int index) {
        Declaration.Function function = functionLeftFrom(program, postfix);
        if (function == null) {
            return null;
        }
        KnownType result = program.types().resultOf(function);
        String name = "`" + program.tokens().text(function.name()) + "`";
        if (result.isSurelyInfallible()) {
            return "this `?` would leave " + name
                    + ", which returns no `Result` or `Option`; change its result, or use `??` or `match`";
        }
        KnownType operand = program.types().operandOf(postfix.suffixes().get(index));
        if (!result.isFallible() || !operand.isFallible() || operand.kind() == result.kind()) {
            return null;
        }
        return operand.kind() == KnownType.Kind.OPTION
                ? "this `?` unwraps an `Option`, but " + name
                        + " returns a `Result`; convert it first with `.ok_or(...)`"
                : "this `?` unwraps a `Result`, but " + name + " returns an `Option`; convert it first with `.ok()`";
    }

    /** The function whose body a {@code ?} in the node surely leaves. */
    private static Declaration.@Nullable Function functionLeftFrom(Program program, Node node) {
        Scopes scopes = program.scopes();
        Node child = node;
        for (Node parent = scopes.parent(node); parent != null; parent = scopes.parent(parent)) {
            if (parent instanceof Declaration.Function function) {
                return Shapes.same(function.body(), child) ? function : null;
            }
            if (parent instanceof Expr.Lambda
                    || (parent instanceof Expr.Block block && block.kind() == Expr.BlockKind.TRY)
                    || (parent instanceof Expr.Postfix form && mayCatch(program, form, child))) {
                return null;
            }
            child = parent;
        }
        return null;
    }

    /** Forms such as {@code catch(…)} and the older {@code try(…)} may stop a {@code ?} in their arguments. */
    private static boolean mayCatch(Program program, Expr.Postfix form, Node child) {
        return child instanceof Part.Call
                && Shapes.same(form.suffixes().get(0), child)
                && CallSite.at(program, form, 0).isSpecialForm(program.tokens());
    }
}
