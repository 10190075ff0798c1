package dev.orifmt.internal.format;

import static dev.orifmt.internal.format.RangeFormatter.marginAt;

import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.syntax.LineIndex;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.Tokens;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/**
 * Formats what {@link RangeFormatter} copies on some lines: comments, space at a line's end, doubled blank lines and
 * line ends. It keeps any line that formatting the whole file keeps, and so all that opts out.
 */
final class LineTidier {
    private final SyntaxTree tree;
    private final LineIndex lines;
    private final BitSet chosen;
    private final SyntaxTree formatted;
    private final Set<String> keptLines = new HashSet<>();
    private final boolean keepsDoubledBlanks;
    private int token;
    private int comment;

    private LineTidier(SyntaxTree tree, BitSet chosen, String whole) {
        this.tree = tree;
        this.chosen = chosen;
        lines = tree.lines();
        formatted = Parser.parse(whole);
        LineIndex wholeLines = formatted.lines();
        int blanks = 0;
        boolean isDoubled = false;
        for (int line = 1; line <= wholeLines.lineCount() && wholeLines.lineStart(line) < whole.length(); line++) {
            String text = whole.substring(wholeLines.lineStart(line), wholeLines.lineEnd(line));
            keptLines.add(unindented(text));
            blanks = line > 1 && text.isBlank() ? blanks + 1 : 0;
            isDoubled |= blanks == 2;
        }
        keepsDoubledBlanks = isDoubled;
    }

    /** Passes over the lines that are {@code laidOut} already. {@code whole} is the whole file, formatted. */
    static LineFormatter.Revision tidy(SyntaxTree tree, Style style, BitSet chosen, BitSet laidOut, String whole) {
        return new LineTidier(tree, chosen, whole).tidy(style.lineEndingFor(tree.tokens()), laidOut);
    }

    private LineFormatter.Revision tidy(String ending, BitSet laidOut) {
        MovedLines moved = new MovedLines(chosen);
        String source = tree.source();
        StringBuilder result = new StringBuilder();
        int copied = 0;
        int last = lines.lineCount();
        for (int line = chosen.nextSetBit(1); line > 0 && line <= last; line = chosen.nextSetBit(line + 1)) {
            if (laidOut.get(line) || isInToken(lines.lineEnd(line))) {
                continue;
            }
            result.append(source, copied, lines.lineStart(line));
            copied = line < last ? lines.lineStart(line + 1) : source.length();
            if (line == last || !isSurplus(line)) {
                String text = tidied(line);
                result.append(text).append(line < last || !text.isEmpty() ? ending : "");
            } else {
                moved.replace(line, line, 0);
            }
        }
        return new LineFormatter.Revision(
                result.append(source, copied, source.length()).toString(), moved.finish());
    }

    private boolean isSurplus(int line) {
        return !keepsDoubledBlanks
                && text(line).isBlank()
                && (line == 1
                        || text(line - 1).isBlank()
                        || (text(line + 1).isBlank() && !chosen.get(line + 1))
                        || lines.lineStart(line + 1) == tree.source().length());
    }

    private String tidied(int line) {
        String text = text(line);
        Comments comments = tree.tokens().comments();
        while (comment < comments.count() && comments.start(comment) < lines.lineStart(line)) {
            comment++;
        }
        boolean isKept = keptLines.contains(unindented(text));
        if (comment == comments.count() || comments.start(comment) > lines.lineEnd(line)) {
            return isKept ? text : text.stripTrailing();
        }
        // The guard has seen to it that both texts have the same comments in the same order.
        Comments wanted = formatted.tokens().comments();
        String spelling = formatted.source().substring(wanted.start(comment), wanted.end(comment));
        String code = text.substring(0, comments.start(comment) - lines.lineStart(line));
        if (code.isBlank()) {
            return commentMargin(line, code) + spelling;
        }
        if (isKept) {
            return text;
        }
        // A continued comment keeps its column, or the lines below it would pass for the next code's comment.
        return (CommentColumns.isContinued(tree.tokens(), comment) ? code : code.stripTrailing() + " ") + spelling;
    }

    /** Lines a comment up with the code below it, unless it has the standard margin or that of an old comment beside it. */
    private String commentMargin(int line, String margin) {
        String standard = marginAt(formatted, formatted.tokens().comments().start(comment));
        if (margin.equals(standard)
                || startsWith(chosen.previousClearBit(line), margin + "//")
                || startsWith(chosen.nextClearBit(line), margin + "//")) {
            return margin;
        }
        String below = marginBelowComment(tree);
        // Not zero above a closing bracket, or where it continues a comment behind code.
        int depth = standard.length() - marginBelowComment(formatted).length();
        return depth == 0 || (depth > 0 && margin.length() <= below.length()) ? below + " ".repeat(depth) : margin;
    }

    private String marginBelowComment(SyntaxTree of) {
        return marginAt(of, of.tokens().start(of.tokens().tokenAfterComment(comment)));
    }

    private boolean startsWith(int line, String start) {
        return line >= 1 && line <= lines.lineCount() && tree.source().startsWith(start, lines.lineStart(line));
    }

    private boolean isInToken(int offset) {
        Tokens tokens = tree.tokens();
        while (token < tokens.count() - 1 && tokens.end(token) <= offset) {
            token++;
        }
        return tokens.start(token) < offset;
    }

    private String text(int line) {
        return tree.source().substring(lines.lineStart(line), lines.lineEnd(line));
    }

    private static String unindented(String line) {
        return line.isBlank() ? line : line.stripLeading();
    }
}
