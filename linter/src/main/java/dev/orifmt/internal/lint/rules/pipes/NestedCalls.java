package dev.orifmt.internal.lint.rules.pipes;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.rewrite.NestedCall;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

public final class NestedCalls extends DeclarationRule {
    public NestedCalls() {
        super("nested-calls", RuleGroup.ALL, Level.WARNING, TokenKind.OPEN_PAREN);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("Three or more calls are each an argument of the next.", """
                Nested calls read from the inside out; a chain reads in the order in which things happen. The rule \
                follows the deepest path, and reports it once.

                Variants, newtypes, `Some`, `Ok` and `Err` build data. They do not count, and a path ends at one.""", """
                Writes that path as a chain. Safe when every signature is known, the pipe fills the same \
                parameters, no comment is displaced, and no two effects change their order, those of omitted \
                defaults included.""", """
                @square (side: int) -> int = side * side;

                @cost (area: int, rate: int) -> int = area * rate;

                @quote (side: int) -> str = str(cost(area: square(side:), rate: 12));
                """, """
                @square (side: int) -> int = side * side;

                @cost (area: int, rate: int) -> int = area * rate;

                @quote (side: int) -> str =
                    side
                    |> square
                    |> cost(rate: 12)
                    |> str;
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        Tokens tokens = model.tokens();
        for (NestedCall nest : NestedCall.in(model, 3)) {
            Rewrite chain = nest.rewrite();
            reporter.report(
                    tokens.start(nest.first()),
                    tokens.end(nest.end() - 1),
                    "these " + nest.depth() + " nested calls read from the inside out; write "
                            + (chain == null ? "a chain" : chain.excerpt()),
                    chain == null ? null : chain.fix(NestedCall.TITLE, nest.keepsMeaning()));
        }
    }
}
