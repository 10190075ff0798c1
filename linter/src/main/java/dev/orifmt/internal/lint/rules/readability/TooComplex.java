package dev.orifmt.internal.lint.rules.readability;

import dev.orifmt.internal.lint.model.CognitiveComplexity;
import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

public final class TooComplex extends DeclarationRule {
    private static final int LIMIT = 15;

    public TooComplex() {
        super("too-complex", RuleGroup.ALL, Level.WARNING);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A function's cognitive complexity is over 15.",
                """
                The score says how much a reader must keep in mind. Each `if`, `match`, `for`, `while`, `loop` and \
                `try` costs 1, and 1 more for each of these, or each lambda, that it stands in.

                Some things cost just 1: an `else if`, the `else` that ends such a chain, a change between `&&` and \
                `||`, a `break` with a value, and `recurse`. Contracts cost nothing. Each clause of a function has \
                a score of its own.""",
                "None. Move the innermost part into a function of its own, where it is nested less.",
                """
                pub @show (pages: [[[Option<int>]]]) -> void =
                    for page in pages
                        do for row in page
                            do for cell in row
                                do match cell {
                                    Some(n) -> if n > 0 then print(msg: if n > 9 then "+" else str(n)),
                                    None -> (),
                                }
                """,
                """
                @show_cell (cell: Option<int>) -> void = match cell {
                    Some(n) -> if n > 0 then print(msg: if n > 9 then "+" else str(n)),
                    None -> (),
                }

                pub @show (pages: [[[Option<int>]]]) -> void =
                    for page in pages for row in page for cell in row do show_cell(cell:);
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Declaration.Function function : model.all(Declaration.Function.class)) {
            int score = function.body() == null ? 0 : CognitiveComplexity.of(function.body(), model.tokens());
            if (score > LIMIT) {
                reporter.reportToken(
                        function.name(),
                        "`" + model.tokens().text(function.name()) + "` has a cognitive complexity of " + score
                                + ", and the limit is " + LIMIT + "; move nested parts into functions of their own",
                        null);
            }
        }
    }
}
