package dev.orifmt.internal.lint.rules.needless;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Edit;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.List;

public final class NeedlessMutable extends DeclarationRule {
    public NeedlessMutable() {
        super("needless-mutable", RuleGroup.ALL, Level.WARNING, TokenKind.LET);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("A `let` without `$` declares a variable that never changes.", """
                With `let $name`, the reader knows that the value stays, and the compiler sees to it.

                A variable changes if it, one of its fields or one of its elements is assigned. A method may change \
                it too. So the rule is silent once a method is called on it, unless that is a built-in method \
                that only reads.""", """
                Adds the `$`. That is safe, unless the variable is passed to an `extern` function, which may write \
                to it.""", """
                pub @area (side: int) -> int = {
                    let square = side * side;

                    square * 6
                }
                """, """
                pub @area (side: int) -> int = {
                    let $square = side * side;

                    square * 6
                }
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        Tokens tokens = model.tokens();
        for (Binding binding : model.scopes().bindings()) {
            int name = binding.token();
            if (tokens.kind(name - 1) != TokenKind.DOLLAR
                    && tokens.kind(name) == TokenKind.NAME
                    && !tokens.looksLikeType(name)
                    && isDeclaredByLet(binding, model.scopes())
                    && !model.mutations().mayChange(binding, 0, tokens.count())) {
                Edit mark = new Edit(tokens.start(name), tokens.start(name), "$");
                reporter.reportToken(
                        name,
                        "`" + tokens.text(name) + "` never changes; declare it as `$" + tokens.text(name) + "`",
                        new Fix("Add a `$`", !model.mutations().reachesExtern(binding), List.of(mark)));
            }
        }
    }

    /** Only the patterns in which every compiler takes a {@code $name} for a new variable count. */
    private static boolean isDeclaredByLet(Binding binding, Scopes scopes) {
        Node owner = scopes.parent(binding.site());
        while (owner instanceof Pattern.Tuple
                || owner instanceof Pattern.Struct
                || owner instanceof Pattern.Field
                || owner instanceof Pattern.ListOf) {
            owner = scopes.parent(owner);
        }
        return owner instanceof Expr.Let;
    }
}
