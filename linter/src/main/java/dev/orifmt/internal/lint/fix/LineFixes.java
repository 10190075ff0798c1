package dev.orifmt.internal.lint.fix;

import dev.orifmt.internal.syntax.LineIndex;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.linter.Finding;
import java.util.BitSet;
import java.util.List;

/** Fixes some lines of a file, one round at a time, since the caller must follow where those lines move. */
public final class LineFixes {
    private LineFixes() {}

    /** Where no fix applies, the result holds the same tree and the findings that touch the lines. */
    public static Fixed applyOnce(SyntaxTree tree, List<Finding> findings, boolean unsafe, BitSet lines) {
        LineIndex index = tree.lines();
        List<Finding> touching = findings.stream()
                .filter(finding -> !lines.get(index.line(finding.start()), index.line(finding.end()) + 1)
                        .isEmpty())
                .toList();
        FixRound round = new FixRound(touching, unsafe, false);
        if (round.size() == 0) {
            return new Fixed(tree, 0, touching);
        }
        SyntaxTree next = Parser.parse(round.apply(tree.source()));
        if (!next.errors().isEmpty()) {
            throw new RewriteFailure(
                    "the fixed code would not parse: " + next.errors().get(0).message());
        }
        return new Fixed(next, round.size(), List.of());
    }
}
