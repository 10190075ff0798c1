package dev.orifmt.internal.lint.rules.needless;

import dev.orifmt.internal.lint.model.MethodCall;
import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.Set;

public final class NeedlessCollect extends DeclarationRule {
    // A list can be walked from its end, and not every iterator can.
    private static final Set<String> FROM_THE_END = Set.of("rev", "last", "next_back", "rfind", "rfold");

    public NeedlessCollect() {
        super("needless-collect", RuleGroup.RECOMMENDED, Level.WARNING, TokenKind.DOT);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("An iterator is collected, and then iterated again straight away.", """
                `.collect().iter()` builds a whole list that nothing keeps. The rule also finds the two calls as \
                steps of a pipe.

                It is silent if the chain goes on to read from the end, as `.rev()` does. That may need the list.""", """
                Removes both calls. That is unsafe, since the earlier calls then run later, and only for the \
                elements that are asked for.""", """
                pub @count_odd (ns: [int]) -> int = ns.iter().filter(n -> n % 2 == 1).collect().iter().count();
                """, """
                pub @count_odd (ns: [int]) -> int = ns.iter().filter(n -> n % 2 == 1).count();
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (MethodCall collect : MethodCall.named("collect", model)) {
            MethodCall iter = collect.next(model);
            if (iter == null
                    || !model.tokens().isName(iter.name(), "iter")
                    || !collect.call().arguments().isEmpty()
                    || !iter.call().arguments().isEmpty()
                    || !collect.receiverType(model).isIterator()
                    || isReadFromTheEnd(model, iter)) {
                continue;
            }
            int dot = collect.name() - 1;
            boolean takesWholeSteps =
                    collect.startsStep() && iter.call().end() == iter.postfix().end();
            reporter.report(
                    model.tokens().start(dot),
                    model.tree().end(iter.call()),
                    "`.collect()` builds a list only for `.iter()` to walk it; remove both",
                    new Rewrite(
                                    model,
                                    takesWholeSteps ? dot - 1 : dot,
                                    iter.call().end())
                            .removal("Remove `.collect()` and `.iter()`", false));
        }
    }

    private static boolean isReadFromTheEnd(Model model, MethodCall iter) {
        for (MethodCall call = iter.next(model); call != null; call = call.next(model)) {
            String name = model.tokens().text(call.name());
            if (name.equals("collect") || FROM_THE_END.contains(name)) {
                return !name.equals("collect");
            }
        }
        return false;
    }
}
