package dev.orifmt.internal.lint.rules.unused;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Edit;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

public final class UnreachableCode extends DeclarationRule {
    public UnreachableCode() {
        super("unreachable-code", RuleGroup.RECOMMENDED, Level.WARNING);
    }

    @Override
    public boolean fades() {
        return true;
    }

    @Override
    public Explanation explanation() {
        return new Explanation("Code follows a statement that never ends.", """
                A statement never ends if it is a `break` or a `continue`, a call of `panic`, `todo`, `unreachable` \
                or a function that returns `Never`, or a `loop` that no `break` leaves. The same holds for an `if` \
                with an `else`, or a `match`, in which no branch ends.""", """
                Removes the rest of the block. That is unsafe, since the mistake may be the statement and not what \
                follows it. There is no fix if the block would lose its result and end in a `let` or an assignment.""", """
                pub @give_up (reason: str) -> void = {
                    panic(msg: reason);
                    print(msg: "giving up");
                }
                """, """
                pub @give_up (reason: str) -> void = {
                    panic(msg: reason);
                }
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        BitSet reported = new BitSet();
        for (Expr.Block block : model.scopes().blocks()) {
            List<Part.Statement> statements = block.statements();
            for (int i = 1; i < statements.size() && !reported.get(block.first()); i++) {
                Part.Statement before = statements.get(i - 1);
                if (model.divergence().neverEnds(before.expression())) {
                    int start = model.tree().start(statements.get(i));
                    int end = model.tree().end(statements.get(statements.size() - 1));
                    reporter.report(
                            start,
                            end,
                            "this code never runs, since the statement before it never ends",
                            removal(model, block, before, end));
                    reported.set(before.end(), block.end());
                    break;
                }
            }
        }
    }

    private static @Nullable Fix removal(Model model, Expr.Block block, Part.Statement last, int end) {
        Tokens tokens = model.tokens();
        List<Edit> edits = new ArrayList<>();
        if (block.result() != null) {
            // The statement becomes the result, since what never ends fits any type.
            if (last.expression() instanceof Expr.Let || last.expression() instanceof Expr.Assignment) {
                return null;
            }
            if (last.hasSemicolon()) {
                edits.add(new Edit(tokens.start(last.end() - 1), tokens.end(last.end() - 1), ""));
            }
        }
        boolean keepsComments = tokens.hasCommentBetween(last.end() - 1, last.end());
        edits.add(new Edit(keepsComments ? tokens.start(last.end()) : tokens.end(last.end() - 1), end, ""));
        return new Fix("Remove the unreachable code", false, edits);
    }
}
