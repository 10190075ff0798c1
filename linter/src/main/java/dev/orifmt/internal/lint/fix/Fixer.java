package dev.orifmt.internal.lint.fix;

import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.linter.Finding;
import java.util.List;
import java.util.function.Function;

/** Applies fixes in rounds, with a fresh parse after each. */
public final class Fixer {
    // Each round mends at least one level of nesting, so more rounds than this mean that two fixes undo each other.
    private static final int MAX_ROUNDS = 2000;

    private Fixer() {}

    /**
     * Applies fixes to an error-free tree until none is left, formats the result and parses it again.
     *
     * @throws RewriteFailure if the result is not valid Ori
     */
    public static Fixed fix(
            SyntaxTree tree,
            Function<SyntaxTree, List<Finding>> lint,
            boolean unsafe,
            Function<SyntaxTree, String> layout) {
        SyntaxTree current = tree;
        int applied = 0;
        for (int rounds = 0; rounds < MAX_ROUNDS; rounds++) {
            List<Finding> findings = lint.apply(current);
            FixRound round = new FixRound(findings, unsafe, true);
            if (round.size() == 0) {
                String formatted = layout.apply(current);
                if (formatted.equals(current.source())) {
                    return new Fixed(current, applied, findings);
                }
                SyntaxTree result = parseAgain(formatted);
                return new Fixed(result, applied, lint.apply(result));
            }
            SyntaxTree spaced = rounds == 0 ? TouchingProducts.spaced(current) : current;
            if (spaced != current) {
                current = spaced;
                continue;
            }
            SyntaxTree next = Parser.parse(round.apply(current.source()));
            if (!next.errors().isEmpty()) {
                // A fix may count on parentheses that one around it removes.
                round = new FixRound(findings, unsafe, false);
                next = parseAgain(round.apply(current.source()));
            }
            applied += round.size();
            current = next;
        }
        throw new RewriteFailure("the fixes do not come to an end");
    }

    private static SyntaxTree parseAgain(String text) {
        SyntaxTree tree = Parser.parse(text);
        if (!tree.errors().isEmpty()) {
            throw new RewriteFailure(
                    "the fixed code would not parse: " + tree.errors().get(0).message());
        }
        return tree;
    }
}
