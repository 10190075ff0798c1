package dev.orifmt.internal.lint.rules.needless;

import dev.orifmt.internal.lint.model.MethodCall;
import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import org.jspecify.annotations.Nullable;

public final class ContainsInLoop extends DeclarationRule {
    public ContainsInLoop() {
        super("contains-in-loop", RuleGroup.ALL, Level.WARNING, TokenKind.FOR, TokenKind.WHILE, TokenKind.LOOP);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A loop searches the same list again and again.",
                """
                A list's `.contains` walks the list each time, so the loop gets slow when both grow. A `Set` finds \
                a value at once.

                The rule is silent if the loop makes the list or may change it, and for a list that is written out \
                in place.""",
                "None. The elements of a `Set` must be `Hashable`, and a short list is fine as it is.",
                """
                pub @allowed (ids: [int], banned: [int]) -> [int] =
                    for id in ids if !banned.contains(value: id) yield id;
                """,
                """
                pub @allowed (ids: [int], banned: Set<int>) -> [int] =
                    for id in ids if !banned.contains(value: id) yield id;
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (MethodCall contains : MethodCall.named("contains", model)) {
            Expr list = contains.receiver(model);
            Node loop = loopAround(contains.postfix(), model.scopes());
            if (loop == null
                    || !Shapes.isPath(list)
                    || !contains.receiverType(model).isList()) {
                continue;
            }
            Expr root = list instanceof Expr.Postfix path ? path.head() : list;
            Binding local = model.scopes().bindingAt(root.end() - 1);
            if (local == null
                    || (local.token() < loop.first()
                            && !model.mutations().mayChange(local, loop.first(), loop.end()))) {
                reporter.reportToken(
                        contains.name(),
                        "each round of the loop searches the list " + Excerpt.of(model.tokens(), list)
                                + " anew; make a `Set` of it before the loop",
                        null);
            }
        }
    }

    /** The nearest loop that runs the node in each round. What a {@code for} walks first is computed once. */
    private static @Nullable Node loopAround(Node node, Scopes scopes) {
        for (Node outer = scopes.parent(node); outer != null; outer = scopes.parent(outer)) {
            if (outer instanceof Expr.While
                    || outer instanceof Expr.Loop
                    || (outer instanceof Expr.For loop
                            && node.first() >= loop.clauses().get(0).source().end())) {
                return outer;
            }
        }
        return null;
    }
}
