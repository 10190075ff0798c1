package dev.orifmt.internal.lint.rules.questions;

import dev.orifmt.internal.lint.model.CalleeQuestion;
import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.rewrite.ChainWriter;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

public final class QuestionOnCallee extends DeclarationRule {
    public QuestionOnCallee() {
        super("question-on-callee", RuleGroup.DEFAULT, Level.ERROR, TokenKind.QUESTION);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("A `?` applies to a function, and not to its result.", """
                In `load?(path:)` and `|> (load?)` the `?` tries to unwrap `load` itself. It belongs behind the \
                arguments, or at the very end of a step.

                The rule reports known functions and methods, and in a step also a plain name that is no local or \
                constant. It never reports what may be a field, since a field can hold a `Result` of a function.""", """
                Moves the `?` behind the call. Safe for a known function or method, where the code could mean \
                nothing else.""", """
                @decode (text: str, lenient: bool = false) -> Option<int> = text as? int;

                @age (field: str) -> Option<int> = Some(field |> decode?(lenient: true));
                """, """
                @decode (text: str, lenient: bool = false) -> Option<int> = text as? int;

                @age (field: str) -> Option<int> = Some(field |> decode(lenient: true)?);
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Step step : model.steps()) {
            if (!(step.expression() instanceof Expr.Postfix)) {
                report(model, step.expression(), reporter);
            }
        }
        for (Expr.Postfix postfix : model.scopes().postfixes()) {
            report(model, postfix, reporter);
        }
    }

    private static void report(Model model, Expr expression, Reporter reporter) {
        Step step = model.stepOf(expression);
        Tokens tokens = model.tokens();
        for (CalleeQuestion found : CalleeQuestion.in(model, expression, step != null)) {
            Part.Call call = found.call();
            int end = call == null ? found.written().end() : call.end();
            Rewrite out =
                    ChainWriter.callee(new Rewrite(model, found.written().first(), end), found.callee(), expression);
            if (call != null) {
                out.copy(call);
            }
            // With a second `?` behind the call, one of the two may have been meant for the payload.
            boolean hasAnother = end < expression.end() && tokens.kind(end) == TokenKind.QUESTION;
            out.text(hasAnother ? "" : "?");
            String subject = Shapes.lastSuffix(found.callee()) instanceof Part.Call
                    ? "inside the parentheses, this `?` applies before the pipe has filled the call"
                    : "this `?` applies to the function " + Excerpt.of(tokens, found.callee()) + ", not to its result";
            String message = subject + "; write " + out.excerpt();
            Fix fix = out.fix("Move the `?` behind the call", found.isKnown() && !hasAnother);
            if (step == null) {
                reporter.report(found.question(), message, fix);
            } else {
                reporter.reportStep(model, step, found.question(), message, fix);
            }
        }
    }
}
