package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.findings.Level;
import dev.orifmt.internal.lint.pipes.Program;
import dev.orifmt.internal.lint.pipes.Step;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.scopes.Shapes;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;

final class QuestionInLambdaStep extends Rule {
    QuestionInLambdaStep() {
        super("question-in-lambda-step", Level.ERROR);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A lambda step ends with a `?`, which leaves only the lambda.",
                """
                A `?` returns from the nearest lambda. As the lambda's result, it makes the lambda give a plain \
                value on success and an error on failure, which no type allows, and the error never reaches the \
                function around the chain.

                A `?` elsewhere in the lambda is fine, as in `(v -> Ok(f(a: v)?))`, and so is one whose payload is \
                known to be a `Result` or `Option` itself.""",
                "Moves the `?` behind the step. Unsafe, since an error then leaves the function.",
                """
                @digit (text: str) -> Option<int> = text as? int;

                @first (line: str) -> Option<int> = Some(line |> (s -> digit(text: s.trim() + "0")?));
                """,
                """
                @digit (text: str) -> Option<int> = text as? int;

                @first (line: str) -> Option<int> = Some(line |> (s -> digit(text: s.trim() + "0"))?);
                """);
    }

    @Override
    void check(Program program, Reporter reporter) {
        for (Step step : program.steps()) {
            Expr.Lambda lambda = step.lambda();
            // A bare lambda that swallows steps is another rule's; their `?` was never meant to be in it.
            if (lambda == null || PipePrecedence.swallowedChain(step) != null) {
                continue;
            }
            Expr result = result(lambda.body());
            Expr last = result instanceof Expr.Pipe pipe
                    ? pipe.steps().get(pipe.steps().size() - 1)
                    : result;
            if (Shapes.lastSuffix(last) instanceof Part.Question question
                    && !program.types().meaning(result).valueType().standsForFallible()
                    && !step.called().standsForFallible()) {
                Rewrite out = moved(program, step, question);
                reporter.report(
                        step.expression(),
                        "the `?` at the end of this lambda leaves only the lambda; write " + out.excerpt(),
                        out.fix("Move the `?` behind the step", false));
            }
        }
    }

    private static Expr result(Expr body) {
        Expr result = Shapes.withoutParentheses(body);
        while (result instanceof Expr.Block block && block.kind() != Expr.BlockKind.TRY && block.result() != null) {
            result = Shapes.withoutParentheses(block.result());
        }
        return result;
    }

    private static Rewrite moved(Program program, Step step, Part.Question question) {
        Expr core = step.core();
        boolean isBare = core instanceof Expr.Lambda;
        boolean hasOwn = !step.tail().isEmpty() && step.tail().get(0) instanceof Part.Question;
        Rewrite out = new Rewrite(program, core).text(isBare ? "(" : "").copy(core.first(), question.first());
        if (question.end() < core.end()) {
            out.comments(question.first() - 1, question.end())
                    .text(program.tokens().touchesPrevious(question.end()) ? "" : " ")
                    .copy(question.end(), core.end());
        }
        return out.text(isBare ? ")" : "").text(hasOwn ? "" : "?");
    }
}
