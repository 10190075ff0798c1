package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Break;
import dev.orifmt.internal.doc.Fit;
import dev.orifmt.internal.doc.Indent;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts and lays out imports. */
final class ImportLayout {
    private enum Group {
        MODULE,
        RELATIVE,
        EXTENSION
    }

    /** A node with what it sorts by. Equal keys keep their order. */
    private record Sorted(Group group, String key, Node node) implements Comparable<Sorted> {
        @Override
        public int compareTo(Sorted other) {
            return group != other.group ? group.compareTo(other.group) : compareCodePoints(key, other.key);
        }
    }

    private final Layout layout;
    private final Tokens tokens;
    private final TokenWriter out;

    ImportLayout(Layout layout, Tokens tokens, TokenWriter out) {
        this.layout = layout;
        this.tokens = tokens;
        this.out = out;
    }

    /** The imports from {@code from} on that may change places, sorted; or else that one element alone. */
    List<? extends Node> sortableRun(List<? extends Node> elements, int from, int to) {
        if (movable(elements.get(from)) == null
                || hasCommentDirectlyAbove(elements.get(from).first())) {
            return List.of(elements.get(from));
        }
        List<Sorted> run = new ArrayList<>();
        for (int index = from; index < to; index++) {
            Node element = elements.get(index);
            Declaration.Import declaration = movable(element);
            if (declaration == null
                    || (index > from && tokens.hasCommentBetween(lastWord(element.first()), element.first()))) {
                break;
            }
            run.add(new Sorted(group(declaration), path(declaration), element));
        }
        return nodesInOrder(run);
    }

    /** The element's import, unless an attribute or a comment inside or behind it holds it in place. */
    private Declaration.@Nullable Import movable(Node element) {
        if (!(element instanceof Part.Item item && item.declaration() instanceof Declaration.Import declaration)) {
            return null;
        }
        int last = declaration.end() - 1;
        boolean commentBehind = isTrailed(last) || isTrailed(item.end() - 1);
        return item.attributes().isEmpty() && !commentBehind && !tokens.hasCommentBetween(item.first(), last)
                ? declaration
                : null;
    }

    private boolean isTrailed(int token) {
        return tokens.hasCommentBetween(token, token + 1)
                && !tokens.comments().startsLine(tokens.commentsBefore(token));
    }

    /** The last token before an item, semicolon aside: comments in front of a semicolon are written behind it. */
    private int lastWord(int itemFirst) {
        return itemFirst - (tokens.kind(itemFirst - 1) == TokenKind.SEMICOLON ? 2 : 1);
    }

    /** The first comment above an item that does not trail the item before. */
    private int firstCommentAbove(int itemFirst) {
        // Comments in front of a semicolon count only if they are still to be written.
        int first = itemFirst == 0 ? 0 : Math.min(out.nextComment(), tokens.commentsBefore(itemFirst - 1));
        if (first == tokens.commentsBefore(itemFirst) || tokens.comments().startsLine(first)) {
            return first;
        }
        while (CommentColumns.isContinued(tokens, first)) {
            first++;
        }
        return first + 1;
    }

    private boolean hasCommentDirectlyAbove(int itemFirst) {
        int last = tokens.commentsBefore(itemFirst) - 1;
        return last >= firstCommentAbove(itemFirst)
                && !tokens.comments().precedesBlankLine(last)
                && !tokens.followsBlankLine(itemFirst);
    }

    /** The blank line before the import that is to be written next. */
    Blank blankBetween(Declaration.Import above, Declaration.Import below) {
        return group(above) != group(below) || isAfterDetachedComment(out.next()) ? Blank.ALWAYS : Blank.NEVER;
    }

    private boolean isAfterDetachedComment(int itemFirst) {
        int end = tokens.commentsBefore(itemFirst);
        if (out.nextComment() >= end) {
            return false;
        }
        for (int comment = firstCommentAbove(itemFirst); comment < end; comment++) {
            if (tokens.comments().precedesBlankLine(comment) || tokens.followsBlankLine(itemFirst)) {
                return true;
            }
        }
        return false;
    }

    // use std.text { Builder, trim as strip }
    void declaration(Declaration.Import declaration) {
        out.wordsBefore(declaration.first() + 1);
        out.tokensBefore(declaration.pathEnd());
        if (declaration.alias() != Tokens.NONE) {
            out.spaced(TokenKind.AS);
            out.token();
        }
        if (declaration.open() == Tokens.NONE) {
            return;
        }
        out.space();
        if (tokens.hasCommentBetween(declaration.open(), declaration.end() - 1)
                || declaration.names().isEmpty()) {
            layout.lists.bracketed(declaration.names(), Break.SPACE);
        } else {
            sortedNames(declaration);
        }
    }

    private void sortedNames(Declaration.Import declaration) {
        List<Sorted> names = new ArrayList<>();
        for (Part.ImportName name : declaration.names()) {
            names.add(new Sorted(
                    Group.MODULE, spell(name.name(), name.name() + (declaration.isExtension() ? 3 : 1)), name));
        }
        out.token(TokenKind.OPEN_BRACE);
        out.openAtBreak(Fit.WHOLE);
        boolean isFirst = true;
        for (Node name : nodesInOrder(names)) {
            if (!isFirst) {
                out.moveTo(declaration.names().get(0).end());
                out.separator(TokenKind.COMMA);
            }
            isFirst = false;
            out.moveTo(name.first());
            out.lineBreak(Break.SPACE, Indent.INNER);
            layout.element(name);
        }
        out.moveTo(declaration.end() - 1);
        out.trailingComma();
        out.closingBreak(Break.SPACE, Indent.INNER, Blank.NEVER);
        out.close();
        out.token(TokenKind.CLOSE_BRACE);
    }

    // ::Shown without def as S
    void name(Part.ImportName name) {
        out.tokensBefore(name.name() + (tokens.kind(name.name() + 1) == TokenKind.DOT ? 3 : 1));
        while (out.next() < name.end()) {
            out.space();
            out.token();
        }
    }

    private Group group(Declaration.Import declaration) {
        if (declaration.isExtension()) {
            return Group.EXTENSION;
        }
        return tokens.kind(declaration.first() + 1) == TokenKind.STRING ? Group.RELATIVE : Group.MODULE;
    }

    private String path(Declaration.Import declaration) {
        String path = spell(declaration.first() + 1, declaration.pathEnd());
        return path.startsWith("\"") ? path.substring(1, path.length() - 1) : path;
    }

    private String spell(int first, int end) {
        StringBuilder text = new StringBuilder();
        for (int token = first; token < end; token++) {
            text.append(tokens.text(token));
        }
        return text.toString();
    }

    private static List<Node> nodesInOrder(List<Sorted> entries) {
        Collections.sort(entries);
        List<Node> nodes = new ArrayList<>(entries.size());
        for (Sorted entry : entries) {
            nodes.add(entry.node());
        }
        return nodes;
    }

    private static int compareCodePoints(String left, String right) {
        for (int i = 0; i < Math.min(left.length(), right.length()); i++) {
            if (left.charAt(i) != right.charAt(i)) {
                return Integer.compare(left.codePointAt(i), right.codePointAt(i));
            }
        }
        return Integer.compare(left.length(), right.length());
    }
}
