package dev.orifmt.internal.lint.fix;

import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.BitSet;

/**
 * A product whose {@code @} touches a name, as in {@code a @b}, reads as a declaration once a fix has taken away the
 * brackets around it and it comes first on its line. A space, which formatting adds anyway, rules that out.
 */
final class TouchingProducts {
    private TouchingProducts() {}

    /** The tree with that space in each such product; the same tree if it has none. */
    static SyntaxTree spaced(SyntaxTree tree) {
        BitSet offsets = new BitSet();
        collect(tree.root(), tree.tokens(), offsets);
        if (offsets.isEmpty()) {
            return tree;
        }
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (int at = offsets.nextSetBit(0); at >= 0; at = offsets.nextSetBit(at + 1)) {
            text.append(tree.source(), copied, at).append(' ');
            copied = at;
        }
        return Parser.parse(
                text.append(tree.source(), copied, tree.source().length()).toString());
    }

    private static void collect(Node node, Tokens tokens, BitSet offsets) {
        if (node instanceof Expr.Binary binary) {
            for (Expr operand : binary.operands().subList(1, binary.operands().size())) {
                if (tokens.kind(operand.first() - 1) == TokenKind.AT && tokens.touchesPrevious(operand.first())) {
                    offsets.set(tokens.start(operand.first()));
                }
            }
        }
        if (!(node instanceof Expr.Template)) {
            node.forEachChild(child -> collect(child, tokens, offsets));
        }
    }
}
