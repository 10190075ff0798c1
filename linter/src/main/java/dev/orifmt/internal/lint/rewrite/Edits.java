package dev.orifmt.internal.lint.rewrite;

import dev.orifmt.internal.syntax.LineIndex;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Edit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/**
 * Turns a {@link Rewrite} into small edits. Code that can stay in place is not touched, so a fix inside it can be
 * applied in the same round, and nested fixes do not each carry a copy of what they enclose.
 */
public final class Edits {
    private Edits() {}

    /** The ending of the file's first line, which the formatter keeps. */
    public static String lineEnding(SyntaxTree tree) {
        LineIndex lines = tree.lines();
        return tree.source().startsWith("\r\n", lines.lineEnd(1)) ? "\r\n" : "\n";
    }

    static List<Edit> between(SyntaxTree tree, int start, int end, List<Rewrite.Piece> pieces) {
        Tokens tokens = tree.tokens();
        BitSet staying = staying(pieces);
        List<Edit> edits = new ArrayList<>();
        StringBuilder replacement = new StringBuilder();
        int next = start;
        for (int i = 0; i < pieces.size(); i++) {
            Rewrite.Piece piece = pieces.get(i);
            if (staying.get(i)) {
                add(tree, new Edit(next, tokens.start(piece.first()), replacement.toString()), edits);
                replacement.setLength(0);
                next = tokens.end(piece.end() - 1);
            } else if (piece.isCopy()) {
                replacement.append(tree.source(), tokens.start(piece.first()), tokens.end(piece.end() - 1));
            } else {
                replacement.append(piece.text());
            }
        }
        add(tree, new Edit(next, end, replacement.toString()), edits);
        return edits;
    }

    /** The longest copy, and on each side those that are still in source order. */
    private static BitSet staying(List<Rewrite.Piece> pieces) {
        int longest = 0;
        for (int i = 1; i < pieces.size(); i++) {
            longest = length(pieces.get(i)) > length(pieces.get(longest)) ? i : longest;
        }
        BitSet staying = new BitSet();
        int limit = pieces.get(longest).first();
        for (int i = longest; i < pieces.size(); i++) {
            if (pieces.get(i).isCopy() && pieces.get(i).first() >= limit) {
                staying.set(i);
                limit = pieces.get(i).end();
            }
        }
        limit = pieces.get(longest).first();
        for (int i = longest - 1; i >= 0; i--) {
            if (pieces.get(i).isCopy() && pieces.get(i).end() <= limit) {
                staying.set(i);
                limit = pieces.get(i).first();
            }
        }
        return staying;
    }

    private static int length(Rewrite.Piece piece) {
        return piece.end() - piece.first();
    }

    private static void add(SyntaxTree tree, Edit edit, List<Edit> edits) {
        boolean changesNothing = edit.replacement().length() == edit.end() - edit.start()
                && tree.source().startsWith(edit.replacement(), edit.start());
        if (!changesNothing) {
            edits.add(edit);
        }
    }

    /** The text after edits that are in source order and do not overlap. */
    public static String apply(String source, Collection<Edit> edits) {
        StringBuilder out = new StringBuilder(source.length());
        int next = 0;
        for (Edit edit : edits) {
            out.append(source, next, edit.start()).append(edit.replacement());
            next = edit.end();
        }
        return out.append(source, next, source.length()).toString();
    }
}
