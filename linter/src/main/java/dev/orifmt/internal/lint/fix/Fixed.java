package dev.orifmt.internal.lint.fix;

import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.linter.Finding;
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
