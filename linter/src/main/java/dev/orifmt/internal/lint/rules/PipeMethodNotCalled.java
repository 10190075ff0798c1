package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.pipes.Program;
import dev.orifmt.internal.lint.pipes.Step;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.scopes.Shapes;
import dev.orifmt.internal.lint.types.Fill;
import dev.orifmt.internal.lint.types.Signature;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.linter.Level;
import java.util.List;

final class PipeMethodNotCalled extends Rule {
    PipeMethodNotCalled() {
        super("pipe-method-not-called", Level.ERROR);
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
    void check(Program program, Reporter reporter) {
        for (Step step : program.steps()) {
            if (step.kind() == Step.Kind.METHOD && step.expression() instanceof Expr.Postfix postfix) {
                for (int count = 1; count <= postfix.suffixes().size(); count++) {
                    Signature method = program.types().meaning(postfix, count).signature();
                    if (method != null && method.isMethod() && !isCalledAfter(postfix, count)) {
                        report(program, Shapes.prefix(postfix, count), method, reporter);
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

    private static void report(Program program, Expr callee, Signature method, Reporter reporter) {
        Rewrite out = new Rewrite(program, callee).copy(callee).text("()");
        boolean needsArguments =
                !new Fill(method, List.of(), program.tokens()).open().isEmpty();
        reporter.report(
                callee,
                Excerpt.of(program.tokens(), callee) + " is a method, and this step does not call it; write "
                        + out.excerpt() + (needsArguments ? ", with its arguments" : ""),
                out.fix("Call the method", true));
    }
}
