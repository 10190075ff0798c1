package dev.orifmt.internal.lint.fix;

import dev.orifmt.internal.syntax.LineIndex;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.linter.Finding;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Applies fixes in rounds, with a fresh parse after each. */
public final class Fixer {
    // Each round mends at least one level of nesting, so more rounds than this mean that two fixes undo each other.
    private static final int MAX_ROUNDS = 2000;

    private Fixer() {}

    /**
     * Applies fixes to an error-free tree until none is left, formats the result and parses it again.
     *
     * @param layout formats a tree, and changes nothing when it is given its own result
     * @param lines gives the lines of a text whose findings count, or is null if all count
     * @throws RewriteFailure if the result is not valid Ori
     */
    public static Fixed fix(
            SyntaxTree tree,
            Function<SyntaxTree, List<Finding>> lint,
            boolean unsafe,
            Function<SyntaxTree, String> layout,
            @Nullable Function<String, BitSet> lines) {
        // Spacing the products would touch other lines. Formatting spaces them on the chosen lines alone.
        boolean isFormatted = lines != null;
        SyntaxTree current = isFormatted ? formatted(tree, layout) : tree;
        int applied = 0;
        for (int rounds = 0; rounds < MAX_ROUNDS; rounds++) {
            List<Finding> findings = lint.apply(current);
            if (lines != null) {
                findings = touching(findings, current.lines(), lines.apply(current.source()));
            }
            FixRound round = new FixRound(findings, unsafe, true);
            if (round.size() == 0) {
                SyntaxTree result = isFormatted ? current : formatted(current, layout);
                if (result == current) {
                    return new Fixed(current, applied, findings);
                }
                // What was formatted counts as changed, so more findings may count.
                current = result;
                isFormatted = true;
                continue;
            }
            SyntaxTree spaced = rounds == 0 && !isFormatted ? TouchingProducts.spaced(current) : current;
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
            isFormatted = false;
        }
        throw new RewriteFailure("the fixes do not come to an end");
    }

    /** The findings that touch one of the lines. */
    private static List<Finding> touching(List<Finding> findings, LineIndex index, BitSet lines) {
        return findings.stream()
                .filter(finding -> !lines.get(index.line(finding.start()), index.line(finding.end()) + 1)
                        .isEmpty())
                .toList();
    }

    /** The same tree if it is formatted already. */
    private static SyntaxTree formatted(SyntaxTree tree, Function<SyntaxTree, String> layout) {
        String text = layout.apply(tree);
        return text.equals(tree.source()) ? tree : parseAgain(text);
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
