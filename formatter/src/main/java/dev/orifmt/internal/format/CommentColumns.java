package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.TextWidth;
import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.text.CompactText;

/** Tells from the author's alignment whether a comment goes on in the next line. */
final class CommentColumns {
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
        if (tokens.commentsBefore(code) <= below || Directive.isAddressed(tokens, below)) {
            return false;
        }
        int column = column(tokens, comments.start(below));
        boolean endsFile = code == tokens.count() - 1;
        return column > (endsFile ? 0 : column(tokens, tokens.start(code)))
                && column == column(tokens, comments.start(comment));
    }

    private static int column(Tokens tokens, int offset) {
        CompactText source = tokens.characters();
        int lineStart = offset;
        while (lineStart > 0 && source.charAt(lineStart - 1) != '\n' && source.charAt(lineStart - 1) != '\r') {
            lineStart--;
        }
        return TextWidth.of(source.subSequence(lineStart, offset));
    }
}
