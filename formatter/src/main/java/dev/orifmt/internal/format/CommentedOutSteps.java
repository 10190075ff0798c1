package dev.orifmt.internal.format;

import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.text.CompactText;

/**
 * Finds the last steps of a declaration's chain when they are commented out, as in {@code // |> sum;}. The
 * declaration's semicolon is then in the comment. Adding another would break the code once the step comes back.
 */
final class CommentedOutSteps {
    static final int NONE = -1;

    private CommentedOutSteps() {}

    /** The index of the first comment after the item's commented-out steps, or {@link #NONE} if it has none. */
    static int end(Tokens tokens, Part.Item item) {
        int last = item.end() - 1;
        if (tokens.kind(last) == TokenKind.SEMICOLON
                || !tokens.hasCommentBetween(last, item.end())
                || !endsInExpression(item.declaration())) {
            return NONE;
        }
        Comments comments = tokens.comments();
        int margin = CommentColumns.indentationAt(tokens.characters(), tokens.start(item.first()));
        int comment = tokens.commentsBefore(last);
        comment += comments.startsLine(comment) ? 0 : 1;
        boolean holdsStep = false;
        for (; comment < tokens.commentsBefore(item.end()) && !comments.followsBlankLine(comment); comment++) {
            int text = afterSpace(tokens.characters(), comments.start(comment) + 2, comments.end(comment));
            boolean isStep = text + 2 <= comments.end(comment)
                    && tokens.characters().subSequence(text, text + 2).equals("|>");
            // Some editors put the `//` at the left edge, and leave the indentation behind it.
            boolean isIndented = CommentColumns.at(tokens.characters(), comments.start(comment)) > margin
                    || (tokens.kind(last) != TokenKind.CLOSE_BRACE && (isStep || text > comments.start(comment) + 3));
            if (!isIndented) {
                break;
            }
            holdsStep |= isStep;
        }
        return holdsStep ? comment : NONE;
    }

    private static boolean endsInExpression(Declaration declaration) {
        return declaration instanceof Declaration.Constant
                || (declaration instanceof Declaration.Function function && function.body() != null)
                || (declaration instanceof Declaration.AssociatedConstant constant && constant.value() != null);
    }

    private static int afterSpace(CompactText text, int from, int end) {
        int at = from;
        while (at < end && Comments.isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }
}
