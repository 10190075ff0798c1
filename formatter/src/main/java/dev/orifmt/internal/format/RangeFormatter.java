package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Break;
import dev.orifmt.internal.doc.Document;
import dev.orifmt.internal.doc.Indent;
import dev.orifmt.internal.doc.TextWidth;
import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.LineIndex;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Formats the statements or declarations that a range of lines touches, and copies everything else. */
final class RangeFormatter {
    private final SyntaxTree tree;
    private final Tokens tokens;
    private final LineIndex lines;
    private final Style style;
    private final int firstLine;
    private final int lastLine;
    private final StringBuilder result = new StringBuilder();
    private int copied;

    /** The first token of the body of the function at hand, if that function returns a value. */
    private int bodyWithResult = Tokens.NONE;

    RangeFormatter(SyntaxTree tree, Style style, int firstLine, int lastLine) {
        this.tree = tree;
        this.style = style;
        this.firstLine = firstLine;
        this.lastLine = lastLine;
        tokens = tree.tokens();
        lines = tree.lines();
    }

    String format() {
        formatIn(tree.root(), 0, 0);
        return result.append(tree.source(), copied, tree.source().length()).toString();
    }

    /** Formats the touched children of a file, a block or a member list. */
    private void formatIn(Node container, int firstComment, int indent) {
        List<Node> children = childrenOf(container);
        boolean[] kept = optedOut(children, firstComment, container.end() - 1);
        int runStart = 0;
        for (int i = 0; i <= children.size(); i++) {
            if (i == children.size() || kept[i] || !isTouched(children.get(i)) || formatWithin(children.get(i))) {
                if (runStart < i) {
                    formatRun(container, children, runStart, i, indent);
                }
                runStart = i + 1;
            }
        }
    }

    /** Handles the range, and says so, if it lies between the braces of a block or member list in the node. */
    private boolean formatWithin(Node node) {
        if (node instanceof Expr.Template || !encloses(node.first(), node.end() - 1)) {
            return false;
        }
        if (node instanceof Declaration.Function function
                && function.body() instanceof Expr.Block body
                && FunctionLayout.returnsValue(tokens, function)) {
            bodyWithResult = body.first();
        }
        int open = node instanceof Expr.Block block ? block.open() : node.first();
        if ((node instanceof Expr.Block || node instanceof Part.Members) && encloses(open, node.end() - 1)) {
            formatIn(node, tokens.commentsBefore(open), indentOfLineAt(tokens.start(open)) + Document.LEVEL);
            return true;
        }
        List<Node> children = childrenOf(node);
        boolean[] kept = optedOut(children, tokens.commentsBefore(node.first()), node.end() - 1);
        for (int i = 0; i < children.size(); i++) {
            if (kept[i] ? isTouched(children.get(i)) : formatWithin(children.get(i))) {
                return true;
            }
        }
        return false;
    }

    private boolean[] optedOut(List<Node> children, int firstComment, int closer) {
        boolean[] kept = new boolean[children.size()];
        Comments comments = tokens.comments();
        int comment = firstComment;
        int index = 0;
        while (index < kept.length) {
            OptOut stretch = OptOut.find(tokens, children, index, comment, closer);
            // The comments in front of a semicolon are written behind it, so they bear on the next child.
            int last = children.get(index).end() - 1;
            int end = stretch != null
                    ? stretch.end()
                    : tokens.start(tokens.kind(last) == TokenKind.SEMICOLON ? last - 1 : last);
            while (comment < comments.count() && comments.end(comment) <= end) {
                comment++;
            }
            int resume = stretch == null ? index + 1 : stretch.resume();
            Arrays.fill(kept, index, resume, stretch != null);
            index = resume;
        }
        return kept;
    }

    private void formatRun(Node container, List<Node> children, int from, int to, int indent) {
        Node first = children.get(from);
        int lastToken = children.get(to - 1).end() - 1;
        int start = tree.start(first);
        int lineStart = lines.lineStart(lines.line(start));
        boolean startsLine = tokens.startsLine(first.first());
        int column = startsLine ? indent : TextWidth.of(tree.source().substring(lineStart, start));
        Layout layout = new Layout(tree, style, first, indent, column);
        if (container instanceof Expr.Block block) {
            layout.blocks.statements(block, from, to, Break.FORCED, Indent.BASE, block.first() == bodyWithResult);
        } else {
            layout.items.sequence(children, from, to, container.end() - 1, Indent.BASE, container instanceof Part.File);
        }
        // A comment in front of the last semicolon is written behind it, and must not swallow what follows.
        layout.out.writeComments(tokens.commentsBefore(lastToken), Indent.BASE, Blank.KEPT);
        int end = tokens.end(lastToken);
        if (layout.out.endsInComment()
                && !tree.source().substring(end, lines.lineEnd(lines.line(end))).isBlank()) {
            layout.out.lineBreak(Break.FORCED, Indent.BASE, Blank.NEVER, lastToken);
        }

        result.append(tree.source(), copied, startsLine ? lineStart : start);
        result.append(" ".repeat(startsLine ? indent : 0))
                .append(Objects.requireNonNullElse(layout.finish(), tree.source()));
        copied = end;
    }

    private boolean isTouched(Node node) {
        return lines.line(tree.start(node)) <= lastLine && lines.line(tree.end(node)) >= firstLine;
    }

    private boolean encloses(int firstToken, int lastToken) {
        return lines.line(tokens.start(firstToken)) < firstLine && lastLine < lines.line(tokens.start(lastToken));
    }

    private int indentOfLineAt(int offset) {
        int start = lines.lineStart(lines.line(offset));
        int end = start;
        while (tree.source().charAt(end) == ' ' || tree.source().charAt(end) == '\t') {
            end++;
        }
        return TextWidth.of(tree.source().substring(start, end));
    }

    private static List<Node> childrenOf(Node node) {
        List<Node> children = new ArrayList<>();
        node.forEachChild(children::add);
        return children;
    }
}
