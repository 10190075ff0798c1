package dev.orifmt.internal.format;

import dev.orifmt.internal.syntax.Directive.Kind;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch that {@code // orifmt: skip} or {@code // orifmt: off} keeps as typed.
 *
 * @param offComment the {@code off} comment after which the stretch starts, or -1 if it starts with the element
 * @param end the offset at which it ends
 * @param onComment the {@code on} comment that follows it, or -1
 * @param resume the index of the first element after it
 * @param cause the first comment that asks for it
 * @param trailingSkip the {@code skip} behind its last element, or -1
 */
record OptOut(int offComment, int end, int onComment, int resume, int cause, int trailingSkip) {
    // Bounds the search for the end of a line, which each element on that line repeats.
    private static final int MOST_TOKENS_ON_A_LINE = 1000;

    /**
     * Finds the stretch, if any, that starts at an element of a sequence or in the comments above it. A {@code skip} at
     * the end of a line covers the elements that end on that line, and the next one only if it trails none.
     *
     * @param index the element; the number of elements stands for the comments before the closer
     * @param firstComment the first comment that no earlier element covers
     */
    static @Nullable OptOut find(
            Tokens tokens, List<? extends Node> elements, int index, int firstComment, int closer) {
        Node element = index < elements.size() ? elements.get(index) : null;
        int first = element == null ? closer : element.first();
        // A comment behind an item's attributes or a step's operator still stands above what matters.
        int body = element instanceof Part.Item item ? item.declaration().first() : first;
        int end = tokens.commentsBefore(element != null && tokens.kind(first) == TokenKind.PIPE ? first + 1 : body);
        // The `on` that ended the stretch before may share its comment with a `skip`.
        int written = firstComment - 1;
        boolean skipsAfterOn = written >= (first == 0 ? 0 : tokens.commentsBefore(first - 1))
                && tokens.comments().startsLine(written)
                && tokens.comments().holds(written, Kind.ON)
                && tokens.comments().holds(written, Kind.SKIP);
        int skip = skipsAfterOn ? written : -1;
        for (int comment = firstComment; comment < end; comment++) {
            if (tokens.comments().holds(comment, Kind.OFF)) {
                OptOut stretch = untilOn(tokens, elements, index, comment, closer);
                if (stretch.offComment() >= 0 || stretch.resume() > index) {
                    return stretch;
                }
            }
            boolean trailsPrevious = index > 0
                    && comment < tokens.commentsBefore(first)
                    && !tokens.comments().startsLine(comment);
            if (tokens.comments().holds(comment, Kind.ON)) {
                skip = -1;
            }
            if (skip < 0 && !trailsPrevious && tokens.comments().holds(comment, Kind.SKIP)) {
                skip = comment;
            }
        }
        if (element == null) {
            return null;
        }
        int last = lastOnLine(tokens, elements, index);
        int trailing = skipBehind(tokens, elements.get(last));
        if (trailing >= 0) {
            return new OptOut(
                    -1, tokens.end(elements.get(last).end() - 1), -1, last + 1, skip < 0 ? trailing : skip, trailing);
        }
        return skip < 0 ? null : new OptOut(-1, tokens.end(element.end() - 1), -1, index + 1, skip, -1);
    }

    /** The last element that ends on the same line as this one, if a {@code skip} may be there; else this one. */
    private static int lastOnLine(Tokens tokens, List<? extends Node> elements, int index) {
        int token = elements.get(index).end();
        int comment = tokens.commentsBefore(token - 1);
        if (comment == tokens.comments().count() || !tokens.comments().holds(comment, Kind.SKIP)) {
            return index;
        }
        int limit = Math.min(token + MOST_TOKENS_ON_A_LINE, tokens.count());
        int last = index;
        for (; token < limit && last + 1 < elements.size() && !tokens.startsLine(token); token++) {
            last += elements.get(last + 1).end() == token + 1 ? 1 : 0;
        }
        return last;
    }

    /** The {@code skip} at the end of an element's line, before or behind its comma or semicolon, or -1. */
    private static int skipBehind(Tokens tokens, Node element) {
        int last = element.end() - 1;
        int from = tokens.kind(last) == TokenKind.SEMICOLON ? last - 1 : last;
        int to = tokens.kind(last + 1) == TokenKind.COMMA ? last + 2 : last + 1;
        for (int comment = tokens.commentsBefore(from); comment < tokens.commentsBefore(to); comment++) {
            if (!tokens.comments().startsLine(comment) && tokens.comments().holds(comment, Kind.SKIP)) {
                return comment;
            }
        }
        return -1;
    }

    OptOut endingAt(int offset) {
        return new OptOut(offComment, offset, -1, resume, cause, trailingSkip);
    }

    private static OptOut untilOn(Tokens tokens, List<? extends Node> elements, int first, int off, int closer) {
        // With a separator or an attribute between the comment and the element, the stretch cannot start at the
        // comment.
        int start = first < elements.size() ? elements.get(first).first() : closer;
        boolean adjoins = off < tokens.commentsBefore(start) && (start == 0 || off >= tokens.commentsBefore(start - 1));
        int offComment = adjoins ? off : -1;
        int comment = off + 1;
        for (int index = first; ; index++) {
            int next = index < elements.size() ? elements.get(index).first() : closer;
            for (; comment < tokens.commentsBefore(next); comment++) {
                if (tokens.comments().holds(comment, Kind.ON)) {
                    return new OptOut(offComment, endBefore(tokens, next, comment), comment, index, off, -1);
                }
            }
            if (index == elements.size()) {
                return new OptOut(offComment, endBefore(tokens, next, comment), -1, index, off, -1);
            }
            // An `on` deeper inside ends the stretch after its element, unless it answers an `off` in there.
            int last = elements.get(index).end() - 1;
            int open = 1;
            for (; comment < tokens.commentsBefore(last) && open > 0; comment++) {
                open += tokens.comments().holds(comment, Kind.OFF)
                        ? 1
                        : tokens.comments().holds(comment, Kind.ON) ? -1 : 0;
            }
            if (open == 0) {
                return new OptOut(
                        offComment,
                        tokens.end(tokens.kind(last + 1) == TokenKind.COMMA ? last + 1 : last),
                        -1,
                        index + 1,
                        off,
                        -1);
            }
        }
    }

    /** The end of whichever comes later: the token before {@code token}, or the comment before {@code comment}. */
    private static int endBefore(Tokens tokens, int token, int comment) {
        return Math.max(
                token == 0 ? 0 : tokens.end(token - 1), tokens.comments().end(comment - 1));
    }
}
