package dev.orifmt.internal.facade;

import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;

/** Lists a tree in source order, each node before what it holds. A comment goes in the innermost node around it. */
final class TreeRows {
    private final SyntaxTree tree;
    private final Tokens tokens;
    private final List<TreeRow> rows = new ArrayList<>();
    private int nextToken;
    private int nextComment;

    private TreeRows(SyntaxTree tree) {
        this.tree = tree;
        tokens = tree.tokens();
    }

    static List<TreeRow> of(SyntaxTree tree) {
        TreeRows list = new TreeRows(tree);
        list.addNode(tree.root(), 0, 0, tree.source().length());
        return list.rows;
    }

    private void addNode(Node node, int depth, int start, int end) {
        rows.add(new TreeRow(depth, kind(node), start, end, false));
        List<Node> children = new ArrayList<>();
        node.forEachChild(children::add);
        for (Node child : children) {
            addTokensBefore(child.first(), depth + 1);
            addCommentsBefore(child.first(), depth + 1);
            addNode(child, depth + 1, tree.start(child), tree.end(child));
        }
        addTokensBefore(node.end(), depth + 1);
    }

    private void addTokensBefore(int end, int depth) {
        for (; nextToken < end; nextToken++) {
            addCommentsBefore(nextToken, depth);
            TokenKind kind = tokens.kind(nextToken);
            if (kind != TokenKind.END_OF_FILE) {
                rows.add(new TreeRow(depth, kind.name(), tokens.start(nextToken), tokens.end(nextToken), true));
            }
        }
    }

    private void addCommentsBefore(int token, int depth) {
        Comments comments = tokens.comments();
        for (; nextComment < tokens.commentsBefore(token); nextComment++) {
            rows.add(new TreeRow(depth, "COMMENT", comments.start(nextComment), comments.end(nextComment), true));
        }
    }

    private static String kind(Node node) {
        String name = node.getClass().getName();
        return name.substring(name.lastIndexOf('.') + 1).replace('$', '.');
    }
}
