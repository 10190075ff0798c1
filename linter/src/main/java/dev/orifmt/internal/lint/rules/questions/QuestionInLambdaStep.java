package dev.orifmt.internal.lint.rules.questions;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Question;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

public final class QuestionInLambdaStep extends DeclarationRule {
    public QuestionInLambdaStep() {
        super("question-in-lambda-step", RuleGroup.DEFAULT, Level.ERROR, TokenKind.QUESTION);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("A `?` stands in a lambda step that cannot return the failure.", """
                A `?` returns from the nearest lambda, and not from the function around the chain. So the lambda \
                must give a `Result` or `Option`. The rule reports a lambda whose result is `e?`, or is surely a \
                plain value, as in `(n -> n + digit(text: s)?)`. A `let?` counts as a `?`.

                `(v -> Ok(f(a: v)?))` is fine. So is a final `?` whose payload is a `Result` or `Option` itself.""", """
                Moves a final `?` behind the step. Unsafe, since an error then leaves the function. A `?` elsewhere \
                has no fix, since the lambda's result must change with it.""", """
                @digit (text: str) -> Option<int> = text as? int;

                @first (line: str) -> Option<int> = Some(line |> (s -> digit(text: s.trim() + "0")?));
                """, """
                @digit (text: str) -> Option<int> = text as? int;

                @first (line: str) -> Option<int> = Some(line |> (s -> digit(text: s.trim() + "0"))?);
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (TrappedQuestion trapped : TrappedQuestion.in(model)) {
            Step step = trapped.step();
            if (step == null) {
                continue;
            }
            Question question = trapped.question();
            switch (trapped.position()) {
                case END -> {
                    Rewrite out = moved(model, step, question.node());
                    reporter.report(
                            step.expression(),
                            "the `?` at the end of this lambda leaves only the lambda; write " + out.excerpt(),
                            out.fix("Move the `?` behind the step", false));
                }
                case END_OF_BRANCH ->
                    reporter.reportToken(
                            question.token(),
                            "this `?` leaves only the lambda; let each branch give the `Result` or `Option`, and put"
                                    + " one `?` behind the step",
                            null);
                case INSIDE ->
                    reporter.reportToken(
                            question.token(),
                            "this `?` leaves only the lambda, which gives " + trapped.gives()
                                    + " and so cannot return the failure; wrap the lambda's result in `"
                                    + (question.operand().kind() == KnownType.Kind.OPTION ? "Some" : "Ok")
                                    + "(...)`, and put a `?` behind the step",
                            null);
            }
        }
    }

    private static Rewrite moved(Model model, Step step, Node question) {
        Expr core = step.core();
        boolean isBare = core instanceof Expr.Lambda;
        boolean hasOwn = !step.tail().isEmpty() && step.tail().get(0) instanceof Part.Question;
        Rewrite out = new Rewrite(model, core).text(isBare ? "(" : "").copy(core.first(), question.first());
        if (question.end() < core.end()) {
            out.comments(question.first() - 1, question.end())
                    .text(model.tokens().touchesPrevious(question.end()) ? "" : " ")
                    .copy(question.end(), core.end());
        }
        return out.text(isBare ? ")" : "").text(hasOwn ? "" : "?");
    }
}
