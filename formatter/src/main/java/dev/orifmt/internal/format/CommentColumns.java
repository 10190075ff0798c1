package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.TextWidth;
import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.syntax.Tokens;

/** Tells from the author's alignment whether a comment goes on in the next line. */
final class CommentColumns {
    // Nothing in a file tells how its author's editor shows a tab.
    private static final int[] TAB_STOPS = {4, 8, 2};

    private CommentColumns() {}

    /** Whether the next line is a comment in the same column, which the code below it is too far left to claim. */
    static boolean isContinued(Tokens tokens, int comment) {
        Comments comments = tokens.comments();
        int below = comment + 1;
        if (below == comments.count() || !comments.startsLine(below) || comments.precedesBlankLine(comment)) {
            return false;
        }
        int code = tokens.tokenAfterComment(comment);
        // A directive speaks of the code below it, wherever it was typed.
        if (tokens.commentsBefore(code) <= below
                || !comments.directivesIn(below).isEmpty()) {
            return false;
        }
        String beforeBelow = lineBefore(tokens.characters(), comments.start(below));
        int column = TextWidth.of(beforeBelow);
        boolean endsFile = code == tokens.count() - 1;
        if (column <= (endsFile ? 0 : TextWidth.of(lineBefore(tokens.characters(), tokens.start(code))))) {
            return false;
        }
        String before = lineBefore(tokens.characters(), comments.start(comment));
        // Spaces alone may be the layout's own, below a line kept as typed. A match at some tab stop is then chance.
        boolean hasTab = beforeBelow.indexOf('\t') >= 0;
        return column == TextWidth.of(before) || (hasTab && alignsAtTabStops(before, beforeBelow));
    }

    /** The column of an offset in a text. */
    static int at(CharSequence text, int offset) {
        return width(lineBefore(text, offset), TAB_STOPS[0]);
    }

    /** The indentation of the line that holds an offset. */
    static int indentationAt(CharSequence text, int offset) {
        String line = lineBefore(text, offset);
        return width(line.substring(0, line.length() - line.stripLeading().length()), TAB_STOPS[0]);
    }

    private static boolean alignsAtTabStops(String one, String other) {
        for (int stop : TAB_STOPS) {
            if (width(one, stop) == width(other, stop)) {
                return true;
            }
        }
        return false;
    }

    private static int width(String line, int tabStop) {
        int column = 0;
        int from = 0;
        for (int tab; (tab = line.indexOf('\t', from)) >= 0; from = tab + 1) {
            column += TextWidth.of(line.substring(from, tab));
            column += tabStop - column % tabStop;
        }
        return column + TextWidth.of(line.substring(from));
    }

    private static String lineBefore(CharSequence text, int offset) {
        int lineStart = offset;
        while (lineStart > 0 && text.charAt(lineStart - 1) != '\n' && text.charAt(lineStart - 1) != '\r') {
            lineStart--;
        }
        return text.subSequence(lineStart, offset).toString();
    }
}
