package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.findings.Level;
import dev.orifmt.internal.lint.pipes.Program;
import dev.orifmt.internal.lint.scopes.Shapes;
import dev.orifmt.internal.lint.types.KnownType;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import org.jspecify.annotations.Nullable;

final class QuestionOnResult extends Rule {
    QuestionOnResult() {
        super("question-on-result", Level.ERROR);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A function's result ends in a `?`.",
                """
                The `?` unwraps the value, so the function gives the payload where it declares the `Result` or \
                `Option`. The rule also looks at the end of a block, at each branch and at each arm.

                It is silent when the payload is unknown, or could be the declared result itself.""",
                "Removes the `?`. Unsafe, since the two errors may differ, and then the value needs an `Ok(...)`.",
                """
                @digit (text: str) -> Option<int> = text as? int;

                @age (field: str) -> Option<int> = field |> digit?;
                """,
                """
                @digit (text: str) -> Option<int> = text as? int;

                @age (field: str) -> Option<int> = field |> digit;
                """);
    }

    @Override
    void check(Program program, Reporter reporter) {
        for (Expr.Postfix postfix : program.scopes().postfixes()) {
            if (!(Shapes.lastSuffix(postfix) instanceof Part.Question question)) {
                continue;
            }
            Declaration.Function function = functionThatGives(program, postfix);
            if (function == null) {
                continue;
            }
            KnownType declared = program.types().resultOf(function);
            KnownType operand = program.types().operandOf(question);
            // Where one is a Result and the other an Option, another rule has the better advice.
            if (declared.isFallible() && operand.kind() == declared.kind() && surelyDiffers(operand, declared)) {
                reporter.report(
                        question,
                        "with this `?`, `" + program.tokens().text(function.name()) + "` gives `" + operand.payload()
                                + "` where it declares `" + declared + "`; remove the `?`",
                        QuestionOnInfallible.removal(program, question));
            }
        }
    }

    /** Whether the operand's payload cannot be the declared type. */
    private static boolean surelyDiffers(KnownType operand, KnownType declared) {
        KnownType payload = operand.payload();
        return payload.isSurelyInfallible()
                || payload.kind() == KnownType.Kind.PARAMETER
                || (payload.isFallible() && payload.kind() != declared.kind())
                || payload.isSameAs(declared.payload());
    }

    /** The function whose result the expression is, or null. */
    private static Declaration.@Nullable Function functionThatGives(Program program, Expr expression) {
        Node child = expression;
        for (Node parent = program.scopes().parent(child);
                parent != null;
                parent = program.scopes().parent(parent)) {
            if (parent instanceof Declaration.Function function) {
                return Shapes.same(function.body(), child) ? function : null;
            }
            if (!takesValueFrom(program, parent, child)) {
                return null;
            }
            child = parent;
        }
        return null;
    }

    private static boolean takesValueFrom(Program program, Node parent, Node child) {
        if (parent instanceof Expr.Block block) {
            return block.kind() != Expr.BlockKind.TRY
                    && Shapes.same(block.result(), ((Part.Statement) child).expression());
        }
        if (parent instanceof Expr.If conditional) {
            // Only one branch of a `$if` is compiled, for types that are not known here.
            Node branch = child instanceof Part.Branch
                    ? child
                    : conditional.branches().get(conditional.branches().size() - 1);
            return conditional.otherwise() != null
                    && !Shapes.isCompileTime(conditional, program.tokens())
                    && !Shapes.isCompileTime(branch, program.tokens());
        }
        if (parent instanceof Expr.Postfix postfix) {
            return child instanceof Part.MatchCall && child.end() == postfix.end() && isValue(program, postfix);
        }
        if (parent instanceof Expr.Match || parent instanceof Part.MatchCall) {
            return child instanceof Part.Arm;
        }
        if (parent instanceof Expr.Pipe) {
            return child.end() == parent.end() && child instanceof Expr.Postfix;
        }
        boolean endsWithValue =
                parent instanceof Part.Branch || parent instanceof Part.Arm || parent instanceof Expr.With;
        return parent instanceof Part.Statement
                || parent instanceof Expr.Parenthesized
                || (endsWithValue && child.end() == parent.end());
    }

    /** A step that is no method step gives a function, which the pipe then calls. */
    private static boolean isValue(Program program, Expr.Postfix postfix) {
        return program.stepOf(postfix) == null || postfix.head() instanceof Expr.PipedValue;
    }
}
