package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.findings.Level;
import dev.orifmt.internal.lint.pipes.Program;
import dev.orifmt.internal.lint.pipes.Step;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rewrite.FillProblems;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.scopes.Shapes;
import dev.orifmt.internal.lint.types.KnownType;
import dev.orifmt.internal.lint.types.Parameter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Tokens;
import org.jspecify.annotations.Nullable;

final class QuestionMissing extends Rule {
    QuestionMissing() {
        super("question-missing", Level.ERROR);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A `Result` or `Option` flows into a step that wants its payload.",
                """
                The head or a step gives, say, `Option<int>`, and the parameter that the next step fills is \
                declared as `int`.

                The rule is silent when either type is unknown or holds a type parameter.""",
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
    void check(Program program, Reporter reporter) {
        Tokens tokens = program.tokens();
        for (Step step : program.steps()) {
            KnownType given = step.input();
            Parameter wanted = given.isFallible() ? filledParameter(program, step) : null;
            if (wanted == null || !given.payload().isSameAs(wanted.type())) {
                continue;
            }
            Expr source = step.previous();
            Rewrite out = new Rewrite(program, source)
                    .copy(source, !Shapes.takesSuffix(source))
                    .text("?");
            // Parentheses around a step would make a value of it.
            boolean canFix = step.index() == 0 || Shapes.takesSuffix(source);
            String article = given.kind() == KnownType.Kind.OPTION ? "an `Option`" : "a `Result`";
            reporter.report(
                    source,
                    Excerpt.of(tokens, source) + " gives " + article + ", but " + wanted.label() + " of "
                            + FillProblems.callee(step, tokens) + " takes its payload; "
                            + (canFix ? "write " + out.excerpt() : "unwrap it first"),
                    canFix ? out.fix("Add a `?`", false) : null);
        }
    }

    private static @Nullable Parameter filledParameter(Program program, Step step) {
        Expr.Lambda lambda = step.lambda();
        if (lambda != null && lambda.parameters().size() == 1) {
            return program.types().signatureOf(lambda).parameters().get(0);
        }
        return step.kind() == Step.Kind.CALL ? step.fill().parameter() : null;
    }
}
