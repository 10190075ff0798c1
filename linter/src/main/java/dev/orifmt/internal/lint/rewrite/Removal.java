package dev.orifmt.internal.lint.rewrite;

import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.syntax.Directive;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Edit;

/** Edits that take code out and keep every comment in and around it. */
public final class Removal {
    private Removal() {}

    /**
     * Removes one of several elements of a comma list. The edits for two neighbours overlap, so one round of fixes
     * never empties the list.
     */
    public static Edit ofElement(SyntaxTree tree, Node element) {
        Tokens tokens = tree.tokens();
        if (tokens.kind(element.end()) == TokenKind.COMMA) {
            return ofTokens(tree, element.first(), element.end() + 1);
        }
        // The comma before it stays if a comment would otherwise move up to the element before.
        boolean keepsComma = tokens.hasCommentBetween(element.first() - 1, element.end());
        return ofTokens(tree, keepsComma ? element.first() : element.first() - 1, element.end());
    }

    /** Removes a top-level item. A comment that stood with it is set apart, so that it documents nothing else. */
    public static Edit ofItem(SyntaxTree tree, Part.Item item) {
        Edit edit = ofTokens(tree, item.first(), item.end());
        Tokens tokens = tree.tokens();
        Comments comments = tokens.comments();
        int last = lastCommentOf(tokens, item);
        TokenKind next = tokens.kind(item.end());
        if (last < 0 || next == TokenKind.USE || next == TokenKind.END_OF_FILE) {
            return edit;
        }
        String comment = tree.source().substring(comments.start(last), comments.end(last));
        int below = tokens.commentsBefore(item.end()) > last + 1 ? comments.start(last + 1) : edit.end();
        String text = edit.replacement();
        int at = text.lastIndexOf(comment, text.length() - (edit.end() - below) - comment.length()) + comment.length();
        return new Edit(edit.start(), edit.end(), text.substring(0, at) + Edits.lineEnding(tree) + text.substring(at));
    }

    /** Whether a comment above, in or behind the item speaks to orifmt. It would apply to other code once the item is gone. */
    public static boolean leavesDirective(Tokens tokens, Part.Item item) {
        Comments comments = tokens.comments();
        for (int comment = firstCommentOf(tokens, item); comment <= lastCommentOf(tokens, item); comment++) {
            for (Directive directive : comments.directivesIn(comment)) {
                if (directive.kind() != Directive.Kind.ALLOW_FILE) {
                    return true;
                }
            }
        }
        return false;
    }

    private static int firstCommentOf(Tokens tokens, Part.Item item) {
        int comment = item.first() == 0 ? 0 : tokens.commentsBefore(item.first() - 1);
        boolean trailsAnother = item.first() > 0
                && comment < tokens.commentsBefore(item.first())
                && !tokens.comments().startsLine(comment);
        return trailsAnother ? comment + 1 : comment;
    }

    /** The last comment above, in or behind the item, or -1. */
    private static int lastCommentOf(Tokens tokens, Part.Item item) {
        int behind = tokens.commentsBefore(item.end() - 1);
        if (behind < tokens.commentsBefore(item.end()) && !tokens.comments().startsLine(behind)) {
            return behind;
        }
        return behind > firstCommentOf(tokens, item) ? behind - 1 : -1;
    }

    /** Replaces the tokens and the gaps on both sides with what must stay of the gaps. */
    private static Edit ofTokens(SyntaxTree tree, int first, int end) {
        Tokens tokens = tree.tokens();
        int start = first == 0 ? 0 : tokens.end(first - 1);
        StringBuilder kept = new StringBuilder(tree.source().substring(start, tokens.start(first)));
        for (int token = first + 1; token <= end; token++) {
            if (token == end || tokens.hasCommentBetween(token - 1, token)) {
                join(kept, tree.source().substring(tokens.end(token - 1), tokens.start(token)), first == 0);
            }
        }
        return new Edit(start, tokens.start(end), kept.toString());
    }

    /** Appends a gap, without the empty line or the doubled space that the removed code would leave. */
    private static void join(StringBuilder kept, String gap, boolean startsFile) {
        int indent = kept.length();
        while (indent > 0 && isBlank(kept.charAt(indent - 1))) {
            indent--;
        }
        int text = 0;
        while (text < gap.length() && isBlank(gap.charAt(text))) {
            text++;
        }
        if (indent == 0 && startsFile) {
            kept.append(gap.stripLeading());
        } else if (indent == 0) {
            kept.replace(0, kept.length(), gap.isEmpty() ? kept.toString() : gap);
        } else if (gap.startsWith("\n", text) || gap.startsWith("\r\n", text)) {
            kept.replace(indent, kept.length(), gap.substring(gap.indexOf('\n') + 1));
        } else {
            kept.append(gap, text, gap.length());
        }
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }
}
