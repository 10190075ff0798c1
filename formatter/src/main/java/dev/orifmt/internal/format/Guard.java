package dev.orifmt.internal.format;

import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.syntax.ElementReader;
import dev.orifmt.internal.syntax.LineIndex;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.ParseError;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.text.CompactText;
import java.util.List;
import java.util.function.UnaryOperator;

/** Reads the formatter's output again, and refuses it unless it is the same program with the same comments. */
public final class Guard {
    private Guard() {}

    /** Throws {@link GuardFailure} if {@code output} differs from the tree's source in more than layout. */
    public static void check(SyntaxTree before, String output) {
        check(before, CompactText.of(output));
    }

    /** For tests: as {@link #check}, but it parses every declaration, even one that has kept its tokens. */
    public static void checkWithoutShortcut(SyntaxTree before, String output) {
        check(before, CompactText.of(output), false);
    }

    static void check(SyntaxTree before, CompactText output) {
        check(before, output, true);
    }

    private static void check(SyntaxTree before, CompactText output, boolean takesShortcut) {
        ElementReader after = new ElementReader(output);
        int changed = firstChange(before, after, takesShortcut);
        if (!after.errors().isEmpty()) {
            ParseError error = after.errors().get(0);
            throw new GuardFailure("the output would not parse: on its line "
                    + new LineIndex(output.toString()).line(error.start()) + ", " + error.message());
        }
        if (changed >= 0) {
            throw new GuardFailure("the code on line " + before.lines().line(changed) + " would change");
        }
        checkComments(before, after.tokens());
    }

    /** The offset near which the code first differs, or -1. It holds one declaration at a time, or one run of imports. */
    private static int firstChange(SyntaxTree before, ElementReader after, boolean takesShortcut) {
        Tokens tokens = before.tokens();
        List<? extends Node> elements = before.skeleton().elements();
        UnaryOperator<Part.Item> restorer = before.restorer();
        Outline expected = new Outline(tokens);
        Outline actual = new Outline(after.tokens());
        int index = 0;
        while (index < elements.size()) {
            Node first = elements.get(index);
            int end = index + 1;
            while (end < elements.size() && Outline.maySort(first) && Outline.maySort(elements.get(end))) {
                end++;
            }
            if (takesShortcut
                    && end == index + 1
                    && first instanceof Part.Item item
                    && after.skipIfSameAs(tokens, item)) {
                index = end;
                continue;
            }
            expected.startAt(first.first());
            actual.startAt(after.position());
            for (; index < end; index++) {
                Node element = elements.get(index);
                expected.addElement(element instanceof Part.Item item ? restorer.apply(item) : element);
                Node output = after.next();
                if (output != null) {
                    actual.addElement(output);
                }
            }
            int changed = expected.firstDifference(actual);
            if (changed >= 0) {
                return changed;
            }
        }
        return after.next() == null ? -1 : tokens.start(tokens.count() - 1);
    }

    private static void checkComments(SyntaxTree tree, Tokens after) {
        Tokens before = tree.tokens();
        int[] placesBefore = wordsBeforeEachComment(before);
        int[] placesAfter = wordsBeforeEachComment(after);
        for (int i = 0; i < placesBefore.length; i++) {
            if (i == placesAfter.length || placesBefore[i] != placesAfter[i] || !sameComment(before, after, i)) {
                int line = tree.lines().line(before.comments().start(i));
                throw new GuardFailure("the comment on line " + line + " would be lost, changed or moved");
            }
        }
        if (placesAfter.length > placesBefore.length) {
            throw new GuardFailure("the output would have an extra comment");
        }
    }

    private static int[] wordsBeforeEachComment(Tokens tokens) {
        int[] places = new int[tokens.comments().count()];
        int comment = 0;
        int words = 0;
        for (int token = 0; comment < places.length; token++) {
            while (comment < tokens.commentsBefore(token)) {
                places[comment++] = words;
            }
            TokenKind kind = tokens.kind(token);
            if (kind.isWord() || kind.isLiteral() || kind == TokenKind.TEMPLATE || kind == TokenKind.TEMPLATE_HEAD) {
                words++;
            }
        }
        return places;
    }

    private static boolean sameComment(Tokens before, Tokens after, int comment) {
        CompactText left = before.characters();
        CompactText right = after.characters();
        int i = before.comments().start(comment);
        int j = after.comments().start(comment);
        int leftEnd = before.comments().end(comment);
        int rightEnd = after.comments().end(comment);
        if (leftEnd - i == rightEnd - j && left.matches(i, right, j, leftEnd - i)) {
            return true;
        }
        while (i < leftEnd || j < rightEnd) {
            if (i < leftEnd && j < rightEnd && left.charAt(i) == right.charAt(j)) {
                i++;
                j++;
            } else if (i < leftEnd && Comments.isSpace(left.charAt(i))) {
                i++;
            } else if (j < rightEnd && right.charAt(j) == ' ') {
                j++;
            } else {
                return false;
            }
        }
        return true;
    }
}
