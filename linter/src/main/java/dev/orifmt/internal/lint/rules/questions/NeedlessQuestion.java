package dev.orifmt.internal.lint.rules.questions;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.ValueFlow;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import org.jspecify.annotations.Nullable;

public final class NeedlessQuestion extends DeclarationRule {
    public NeedlessQuestion() {
        super("needless-question", RuleGroup.RECOMMENDED, Level.WARNING, TokenKind.QUESTION);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A function's result is unwrapped with `?`, only to be wrapped again.", """
                `Ok(e?)`, `Some(e?)` and `e? |> Ok` give what `e` gave. The rule speaks only if `e` surely has the \
                type that the function declares.""", """
                Leaves just `e`. That is unsafe, since the `?` adds a line to the trace of an error.""", """
                @digit (text: str) -> Option<int> = text as? int;

                pub @age (field: str) -> Option<int> = Some(digit(text: field)?);
                """, """
                @digit (text: str) -> Option<int> = text as? int;

                pub @age (field: str) -> Option<int> = digit(text: field);
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Expr.Postfix postfix : model.scopes().postfixes()) {
            if (postfix.suffixes().size() == 1
                    && postfix.suffixes().get(0) instanceof Part.Call call
                    && call.arguments().size() == 1
                    && model.stepOf(postfix) == null) {
                checkWrapped(
                        model, postfix, postfix.head(), call.arguments().get(0).value(), reporter);
            }
        }
        for (Expr.Pipe pipe : model.scopes().pipes()) {
            Step last = model.steps(pipe).get(pipe.steps().size() - 1);
            checkWrapped(model, pipe, last.expression(), last.upstream(), reporter);
        }
    }

    private static void checkWrapped(Model model, Expr whole, Expr wrapper, @Nullable Expr value, Reporter reporter) {
        Tokens tokens = model.tokens();
        if (value == null
                || tokens.kind(value.end() - 1) != TokenKind.QUESTION
                || !(wrapper instanceof Expr.Name name)) {
            return;
        }
        Expr last =
                value instanceof Expr.Pipe pipe ? pipe.steps().get(pipe.steps().size() - 1) : value;
        if (!(Shapes.lastSuffix(last) instanceof Part.Question question)) {
            return;
        }
        KnownType operand = model.types().operandOf(question);
        if (tokens.isName(name.name(), operand.kind() == KnownType.Kind.RESULT ? "Ok" : "Some")
                && operand.isFallible()
                && model.types().meaning(whole).valueType().kind() == operand.kind()
                && ValueFlow.of(model, whole).owner() instanceof Declaration.Function function
                && operand.isSameInOneFunction(model.types().resultOf(function))) {
            Rewrite out = new Rewrite(model, whole).copy(value.first(), question.first());
            String variant = tokens.text(name.name());
            reporter.report(
                    whole,
                    "`" + variant + "` wraps again what the `?` has unwrapped; write " + out.excerpt(),
                    out.removal("Remove `" + variant + "` and the `?`", false));
        }
    }
}
