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
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Formats the statements or declarations that some lines touch, and copies everything else. A statement takes the
 * indentation of the untouched ones in its block.
 */
final class RangeFormatter {
    private final SyntaxTree tree;
    private final Tokens tokens;
    private final LineIndex lines;
    private final Style style;
    private final BitSet chosen;
    private final MovedLines moved;
    private final StringBuilder result = new StringBuilder();
    private final BitSet laidOut = new BitSet();
    private int copied;
    private int commentAfterCopied = Integer.MAX_VALUE;

    /** The first tokens of the bodies of the functions that return a value. */
    private final BitSet bodiesWithResult = new BitSet();

    RangeFormatter(SyntaxTree tree, Style style, BitSet chosen) {
        this.tree = tree;
        this.style = style;
        this.chosen = chosen;
        moved = new MovedLines(chosen);
        tokens = tree.tokens();
        lines = tree.lines();
    }

    LineFormatter.Revision format() {
        formatIn(tree.root(), 0, "");
        copyUpTo(tree.source().length());
        return new LineFormatter.Revision(result.toString(), moved.finish());
    }

    /** The lines of the source whose ends {@link #format} has laid out, with any comments on them. */
    BitSet laidOut() {
        return laidOut;
    }

    /** Copies what lies between two formatted stretches. A comment that has moved takes its continuation along. */
    private void copyUpTo(int end) {
        Comments comments = tokens.comments();
        int comment = commentAfterCopied;
        if (comment < comments.count()
                && comments.start(comment) < Math.min(end, lines.lineEnd(lines.line(copied)))
                && CommentColumns.isContinued(tokens, comment)) {
            result.append(tree.source(), copied, comments.start(comment));
            copied = comments.start(comment);
            int column = CommentColumns.at(result, result.length());
            boolean hasMoved = column != CommentColumns.at(tree.source(), copied);
            for (; hasMoved && CommentColumns.isContinued(tokens, comment); comment++) {
                int below = comments.start(comment + 1);
                result.append(tree.source(), copied, lines.lineStart(lines.line(below)))
                        .append(" ".repeat(column));
                copied = below;
            }
        }
        result.append(tree.source(), copied, end);
    }

    /** Formats the touched children of a file, a block or a member list. */
    private void formatIn(Node container, int firstComment, String standard) {
        List<Node> children = childrenOf(container);
        boolean[] kept = optedOut(children, firstComment, container.end() - 1);
        String shared = container instanceof Part.File ? standard : sharedMargin(children, kept, standard);
        int runStart = 0;
        for (int i = 0; i <= children.size(); i++) {
            List<Node> inner = i == children.size() || kept[i] ? List.of() : containersIn(children.get(i));
            if (inner != null) {
                if (runStart < i) {
                    // The standard indentation passes in any block.
                    boolean isStandard =
                            marginAt(tree, tree.start(children.get(runStart))).equals(standard);
                    formatRun(container, children, runStart, i, isStandard ? standard : shared);
                }
                formatEach(inner);
                runStart = i + 1;
            }
        }
    }

    /** The margin of the first child that stays where it is, unless another such child has the standard one. */
    private String sharedMargin(List<Node> children, boolean[] kept, String standard) {
        String shared = null;
        for (int i = 0; i < children.size(); i++) {
            Node child = children.get(i);
            if (!kept[i] && tokens.startsLine(child.first()) && containersIn(child) != null) {
                String margin = marginAt(tree, tree.start(child));
                shared = shared == null || margin.equals(standard) ? margin : shared;
            }
        }
        return Objects.requireNonNullElse(shared, standard);
    }

    /** The block or member list around each range that touches the node; null if one has none, so the node counts whole. */
    private @Nullable List<Node> containersIn(Node node) {
        List<Node> containers = new ArrayList<>();
        int lastLine = lines.line(tree.end(node));
        int first = chosen.nextSetBit(lines.line(tree.start(node)));
        while (first >= 0 && first <= lastLine) {
            int end = chosen.nextClearBit(first);
            if (!findContainer(node, first, end - 1, containers)) {
                return null;
            }
            first = chosen.nextSetBit(end);
        }
        return containers;
    }

    private void formatEach(List<Node> containers) {
        int done = 0;
        for (Node container : containers) {
            if (container.first() >= done) {
                int open = opener(container);
                String outer = marginAt(tree, tokens.start(open));
                formatIn(container, tokens.commentsBefore(open), outer + " ".repeat(Document.LEVEL));
                done = container.end();
            }
        }
    }

    /** Adds the outermost block or member list around a range. False if there is none, unless the range opts out. */
    private boolean findContainer(Node node, int firstLine, int lastLine, List<Node> containers) {
        if (node instanceof Expr.Template || !encloses(node.first(), node.end() - 1, firstLine, lastLine)) {
            return false;
        }
        if (node instanceof Declaration.Function function
                && function.body() instanceof Expr.Block body
                && FunctionLayout.returnsValue(tokens, function)) {
            bodiesWithResult.set(body.first());
        }
        if ((node instanceof Expr.Block || node instanceof Part.Members)
                && encloses(opener(node), node.end() - 1, firstLine, lastLine)) {
            containers.add(node);
            return true;
        }
        List<Node> children = childrenOf(node);
        boolean[] kept = optedOut(children, tokens.commentsBefore(node.first()), node.end() - 1);
        for (int i = 0; i < children.size(); i++) {
            if (kept[i]) {
                int above = lines.line(tree.start(children.get(i))) - 1;
                while (i + 1 < kept.length && kept[i + 1]) {
                    i++;
                }
                int below = lines.line(tree.end(children.get(i))) + 1;
                // The lines that opt out need nothing, but the rest of the range may.
                if (above < lastLine && below > firstLine) {
                    return (above < firstLine || findContainer(node, firstLine, above, containers))
                            && (below > lastLine || findContainer(node, below, lastLine, containers));
                }
            } else if (findContainer(children.get(i), firstLine, lastLine, containers)) {
                return true;
            }
        }
        return false;
    }

    private static int opener(Node container) {
        return container instanceof Expr.Block block ? block.open() : container.first();
    }

    private boolean[] optedOut(List<Node> children, int firstComment, int closer) {
        boolean[] kept = new boolean[children.size()];
        Comments comments = tokens.comments();
        int comment = firstComment;
        int index = 0;
        while (index < kept.length) {
            OptOut stretch = OptOut.find(tokens, children, index, comment, closer);
            // The comments in front of a last comma or semicolon are written behind it, so they bear on the next child.
            int last = children.get(index).end() - 1;
            while (tokens.kind(last) == TokenKind.SEMICOLON || tokens.kind(last) == TokenKind.COMMA) {
                last--;
            }
            int end = stretch != null ? stretch.end() : tokens.start(last);
            while (comment < comments.count() && comments.end(comment) <= end) {
                comment++;
            }
            int resume = stretch == null ? index + 1 : stretch.resume();
            Arrays.fill(kept, index, resume, stretch != null);
            index = resume;
        }
        return kept;
    }

    private void formatRun(Node container, List<Node> children, int from, int to, String margin) {
        int indent = TextWidth.of(margin);
        Node first = children.get(from);
        int lastToken = children.get(to - 1).end() - 1;
        int start = tree.start(first);
        int lineStart = lines.lineStart(lines.line(start));
        boolean startsLine = tokens.startsLine(first.first());
        int column = startsLine ? indent : TextWidth.of(tree.source().substring(lineStart, start));
        Layout layout = new Layout(tree, style, first, indent, column);
        if (container instanceof Expr.Block block) {
            layout.blocks.statements(block, from, to, Break.FORCED, Indent.BASE, bodiesWithResult.get(block.first()));
        } else {
            layout.items.sequence(children, from, to, container.end() - 1, Indent.BASE, container instanceof Part.File);
        }
        // A comment in front of the last semicolon is written behind it, and must not swallow what follows.
        layout.out.writeComments(tokens.commentsBefore(lastToken), Indent.BASE, Blank.KEPT);
        // Steps that are commented out behind the last token are written with their declaration.
        int written = Math.max(layout.out.nextComment(), tokens.commentsBefore(lastToken));
        int end = Math.max(
                tokens.end(lastToken), written == 0 ? 0 : tokens.comments().end(written - 1));
        if (layout.out.endsInComment()
                && !tree.source().substring(end, lines.lineEnd(lines.line(end))).isBlank()) {
            layout.out.lineBreak(Break.FORCED, Indent.BASE, Blank.NEVER, lastToken);
        }

        copyUpTo(startsLine ? lineStart : start);
        String spaces = " ".repeat(indent);
        String run = (startsLine ? spaces : "") + Objects.requireNonNullElse(layout.finish(), tokens.characters());
        result.append(
                margin.equals(spaces)
                        ? run
                        : FragmentFormatter.eachLine(
                                run, line -> line.startsWith(spaces) ? margin + line.substring(indent) : line));
        moved.replace(lines.line(start), lines.line(end), new LineIndex(run).lineCount());
        laidOut.set(lines.line(start), lines.line(end));
        copied = end;
        commentAfterCopied = written;
    }

    private boolean encloses(int firstToken, int lastToken, int firstLine, int lastLine) {
        return lines.line(tokens.start(firstToken)) < firstLine && lastLine < lines.line(tokens.start(lastToken));
    }

    /** The indentation of an offset's line. */
    static String marginAt(SyntaxTree tree, int offset) {
        int start = tree.lines().lineStart(tree.lines().line(offset));
        int end = start;
        while (end < offset
                && (tree.source().charAt(end) == ' ' || tree.source().charAt(end) == '\t')) {
            end++;
        }
        return tree.source().substring(start, end);
    }

    private static List<Node> childrenOf(Node node) {
        List<Node> children = new ArrayList<>();
        node.forEachChild(children::add);
        return children;
    }
}
