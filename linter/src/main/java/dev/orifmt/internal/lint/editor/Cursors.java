package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the token, the node and the item at a cursor. */
final class Cursors {
    private Cursors() {}

    /** The first token that ends behind the offset, or else the end of the file. */
    static int tokenFrom(Tokens tokens, int offset) {
        int low = 0;
        int high = tokens.count() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tokens.end(middle) <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The word that the cursor is in or directly behind, else any token that it is on, else {@link Tokens#NONE}. */
    static int tokenAt(Tokens tokens, int offset) {
        int token = tokenFrom(tokens, offset);
        int previous = token - 1;
        // The tokens that a repair has added cover no text.
        while (previous >= 0 && tokens.start(previous) == tokens.end(previous)) {
            previous--;
        }
        boolean isOn = tokens.start(token) <= offset;
        TokenKind kind = tokens.kind(token);
        if (isOn
                && (kind == TokenKind.AT || kind == TokenKind.DOLLAR)
                && tokens.end(token + 1) > tokens.start(token + 1)) {
            return token + 1;
        }
        boolean followsWord = previous >= 0
                && tokens.end(previous) == offset
                && tokens.kind(previous).isWord();
        if (followsWord && !(isOn && kind == TokenKind.QUESTION)) {
            return previous;
        }
        return isOn && offset < tokens.end(token) ? token : Tokens.NONE;
    }

    static @Nullable Node childAt(Node parent, int token) {
        List<Node> found = new ArrayList<>(1);
        parent.forEachChild(child -> {
            if (Shapes.holds(child, token)) {
                found.add(child);
            }
        });
        return found.isEmpty() ? null : found.get(0);
    }

    /** Models only the top-level item that holds the token, which is quick in a file of any size. */
    static Model modelAt(SourceFile file, int token) {
        SyntaxTree tree = file.tree();
        return new Model(
                file,
                childAt(tree.skeleton(), token) instanceof Part.Item item
                        ? List.of(tree.restorer().apply(item))
                        : List.of());
    }
}
