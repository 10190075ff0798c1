package dev.orifmt.internal.lint.rules.questions;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Question;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import org.jspecify.annotations.Nullable;

public final class DiscardedResult extends DeclarationRule {
    public DiscardedResult() {
        super("discarded-result", RuleGroup.RECOMMENDED, Level.WARNING);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("A statement gives a `Result`, and nothing looks at it.", """
                If the call fails, the program carries on as if it had worked. The body of a loop counts as a \
                statement too. To ignore a failure on purpose, write `let _ =` before the call.

                A statement directly in a `try` block passes its failure on, and is left alone.""", """
                Adds a `?` if the function can return the failure. That is unsafe, since the function then stops \
                where it carried on.""", """
                @check (age: int) -> Result<void, str> = if age < 0 then Err("negative") else Ok(());

                pub @months (age: int) -> Result<int, str> = {
                    check(age:);

                    Ok(age * 12)
                }
                """, """
                @check (age: int) -> Result<void, str> = if age < 0 then Err("negative") else Ok(());

                pub @months (age: int) -> Result<int, str> = {
                    check(age:)?;

                    Ok(age * 12)
                }
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Expr.Block block : model.scopes().blocks()) {
            if (block.kind() == Expr.BlockKind.TRY) {
                continue;
            }
            Expr result = block.result();
            for (int i = 0; i < block.statements().size(); i++) {
                Expr statement = block.statements().get(i).expression();
                if (!Shapes.same(statement, result)) {
                    checkDropped(model, statement, reporter);
                }
            }
        }
        for (Expr.For loop : model.all(Expr.For.class)) {
            if (model.tokens().kind(loop.body().first() - 1) == TokenKind.DO) {
                checkDropped(model, loop.body(), reporter);
            }
        }
        model.all(Expr.While.class).forEach(loop -> checkDropped(model, loop.body(), reporter));
        model.all(Expr.Loop.class).forEach(loop -> checkDropped(model, loop.body(), reporter));
    }

    private static void checkDropped(Model model, @Nullable Expr value, Reporter reporter) {
        if (value instanceof Expr.Block block && block.kind() == Expr.BlockKind.PLAIN) {
            checkDropped(model, block.result(), reporter);
        } else if (value instanceof Expr.If conditional && conditional.otherwise() == null) {
            conditional.branches().forEach(branch -> checkDropped(model, branch.body(), reporter));
        } else if (value != null && model.types().meaning(value).valueType().kind() == KnownType.Kind.RESULT) {
            Expr last = value instanceof Expr.Pipe pipe
                    ? pipe.steps().get(pipe.steps().size() - 1)
                    : value;
            Expr unwrapped = Shapes.takesSuffix(last) ? last : value;
            Fix fix = takesFailure(model, Question.target(model, value))
                    ? new Rewrite(model, unwrapped)
                            .copy(unwrapped, !Shapes.takesSuffix(unwrapped))
                            .text("?")
                            .fix("Add a `?`", false)
                    : null;
            reporter.report(
                    value,
                    "nothing looks at the `Result` of " + Excerpt.of(model.tokens(), last) + "; "
                            + (fix == null ? "handle it" : "add a `?`") + ", or drop it on purpose with `let _ =`",
                    fix);
        }
    }

    private static boolean takesFailure(Model model, @Nullable Node target) {
        return target instanceof Expr.Block
                || (target instanceof Declaration.Function function
                        && model.types().resultOf(function).kind() == KnownType.Kind.RESULT);
    }
}
