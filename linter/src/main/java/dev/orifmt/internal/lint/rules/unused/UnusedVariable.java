package dev.orifmt.internal.lint.rules.unused;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.scopes.Declarations;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Edit;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.ArrayList;
import java.util.List;

public final class UnusedVariable extends DeclarationRule {
    public UnusedVariable() {
        super("unused-variable", RuleGroup.RECOMMENDED, Level.WARNING);
    }

    @Override
    public boolean fades() {
        return true;
    }

    @Override
    public Explanation explanation() {
        return new Explanation("A local variable is never read.", """
                Often the code reads another name by mistake, or a result was forgotten. The rule looks at `let`s, \
                the variables of loops and patterns, and the parameters of lambdas. Assigning with `=` is no read.

                A name that starts with `_` is unused on purpose. A capitalised name in a pattern may be a variant, \
                and is left alone.""", """
                Puts `_` before the name, here and where it is assigned. That is unsafe, since it hides what may be \
                a mistake.""", """
                pub @price (net: int) -> int = {
                    let $gross = net + net / 5;

                    net
                }
                """, """
                pub @price (net: int) -> int = {
                    let $_gross = net + net / 5;

                    net
                }
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        Tokens tokens = model.tokens();
        Misspellings misspellings = new Misspellings(() -> model);
        for (Binding binding : model.scopes().bindings()) {
            if (Declarations.isUnusedOnPurpose(binding.token(), tokens)
                    || model.reads().mayBeRead(binding)
                    || isParameterOfFunction(binding, model.scopes())
                    || misspellings.mayMean(binding)) {
                continue;
            }
            List<Binding> alternatives = model.reads().alternativesOf(binding);
            if (alternatives.get(0).token() == binding.token()) {
                String name = tokens.text(binding.token());
                String fault = binding.isAssigned() ? "is assigned but never read" : "is never read";
                reporter.reportToken(binding.token(), "`" + name + "` " + fault, rename(model, name, alternatives));
            }
        }
    }

    private static boolean isParameterOfFunction(Binding binding, Scopes scopes) {
        return scopes.parent(binding.site()) instanceof Part.Parameter parameter
                && !(scopes.parent(parameter) instanceof Expr.Lambda);
    }

    private static Fix rename(Model model, String name, List<Binding> alternatives) {
        Tokens tokens = model.tokens();
        String wanted = "_" + name;
        String fresh = model.reads().isTaken(wanted, alternatives.get(0)) ? model.freshName(wanted) : wanted;
        List<Edit> edits = new ArrayList<>();
        for (Binding binding : alternatives) {
            int token = binding.token();
            if (binding.site() instanceof Pattern.Field pun) {
                String mark = pun.first() < token ? "$" : "";
                edits.add(new Edit(model.tree().start(pun), model.tree().end(pun), name + ": " + mark + fresh));
            } else {
                edits.add(new Edit(tokens.start(token), tokens.end(token), fresh));
            }
            for (int i = 0; i < binding.uses().size(); i++) {
                int write = binding.uses().get(i);
                edits.add(new Edit(tokens.start(write), tokens.end(write), fresh));
            }
        }
        return new Fix("Rename to `" + fresh + "`", false, edits);
    }
}
