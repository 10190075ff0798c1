package dev.orifmt.internal.format;

import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.syntax.LineIndex;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.Tokens;
import java.util.BitSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Formats what {@link RangeFormatter} copies on some lines: comments, space at a line's end, doubled blank lines and
 * line ends. It keeps any line that formatting the whole file keeps, and so all that opts out.
 */
final class LineTidier {
    private static final Pattern DOUBLED_BLANK = Pattern.compile("\n[ \t\r]*\n[ \t\r]*\n");

    private final SyntaxTree tree;
    private final LineIndex lines;
    private final SyntaxTree formatted;
    private final Set<String> keptLines;
    private final boolean keepsDoubledBlanks;
    private int token;
    private int comment;

    private LineTidier(SyntaxTree tree, String whole) {
        this.tree = tree;
        lines = tree.lines();
        formatted = Parser.parse(whole);
        keptLines = whole.lines().map(LineTidier::unindented).collect(Collectors.toSet());
        keepsDoubledBlanks = DOUBLED_BLANK.matcher(whole).find();
    }

    /** Takes a tree without syntax errors, and throws as {@link TreeFormatter#format} does. */
    static String tidy(SyntaxTree tree, Style style, BitSet chosen) {
        String whole = TreeFormatter.formatIfChanged(tree, style);
        if (whole == null) {
            return tree.source();
        }
        String result = new LineTidier(tree, whole).tidy(chosen, style.lineEndingFor(tree.tokens()));
        if (!result.equals(tree.source())) {
            Guard.check(tree, result);
        }
        return result;
    }

    private String tidy(BitSet chosen, String ending) {
        String source = tree.source();
        StringBuilder result = new StringBuilder();
        int copied = 0;
        int last = lines.lineCount();
        for (int line = chosen.nextSetBit(1); line > 0 && line <= last; line = chosen.nextSetBit(line + 1)) {
            if (isInToken(lines.lineEnd(line))) {
                continue;
            }
            result.append(source, copied, lines.lineStart(line));
            copied = line < last ? lines.lineStart(line + 1) : source.length();
            if (line == last || !isSurplus(line, chosen)) {
                String text = tidied(line);
                result.append(text).append(line < last || !text.isEmpty() ? ending : "");
            }
        }
        return result.append(source, copied, source.length()).toString();
    }

    private boolean isSurplus(int line, BitSet chosen) {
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
        if (keptLines.contains(unindented(text))) {
            return text;
        }
        if (comment == comments.count() || comments.start(comment) > lines.lineEnd(line)) {
            return text.stripTrailing();
        }
        // The guard has seen to it that both texts have the same comments in the same order.
        Comments wanted = formatted.tokens().comments();
        String code = text.substring(0, comments.start(comment) - lines.lineStart(line));
        // A continued comment keeps its column, or the lines below it would pass for the next code's comment.
        boolean keepsColumn = code.isBlank() || CommentColumns.isContinued(tree.tokens(), comment);
        return (keepsColumn ? code : code.stripTrailing() + " ")
                + formatted.source().substring(wanted.start(comment), wanted.end(comment));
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
