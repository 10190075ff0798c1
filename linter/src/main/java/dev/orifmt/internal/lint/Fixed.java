package dev.orifmt.internal.lint;

import dev.orifmt.internal.lint.findings.Finding;
import dev.orifmt.internal.syntax.SyntaxTree;
import java.util.List;

/**
 * A file after its fixes.
 *
 * @param tree the fixed and formatted text, parsed
 * @param applied how many fixes were applied
 * @param remaining the findings in {@code tree}
 */
public record Fixed(SyntaxTree tree, int applied, List<Finding> remaining) {
    public String text() {
        return tree.source();
    }
}
