package dev.orifmt.internal.format;

import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * What formatting must keep of a declaration, or of a run of imports: the shape of its tree, its tokens and its meaningful line breaks. Commas
 * and semicolons count only through that shape, and imports in any order.
 */
final class Outline implements Consumer<Node> {
    // An entry is two ints: the start and end of a piece of text, or a mark and its value.
    private static final int NODE = -1;
    private static final int END_OF_NODE = -2;
    private static final int SEPARATOR = -3;
    private static final int LINE_BREAK = -4;

    private final Tokens tokens;
    private final List<String> imports = new ArrayList<>();
    private int[] entries = new int[256];
    private int size;
    private int first;
    private int next;

    Outline(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Whether a top-level element is an import that formatting may move among its neighbours. */
    static boolean maySort(Node element) {
        return element instanceof Part.Item item
                && item.attributes().isEmpty()
                && item.declaration() instanceof Declaration.Import;
    }

    /** Empties the outline, for the elements that start at this token. */
    void startAt(int token) {
        size = 0;
        imports.clear();
        first = token;
        next = token;
    }

    void addElement(Node element) {
        if (maySort(element)) {
            addImport(element, (Declaration.Import) ((Part.Item) element).declaration());
        } else {
            accept(element);
        }
    }

    /** The offset near which this outline first differs from the other, or -1. */
    int firstDifference(Outline other) {
        int offset = tokens.start(first);
        for (int i = 0; i < size; i += 2) {
            offset = Math.max(offset, entries[i]);
            if (i == other.size || !sameEntry(other, i)) {
                return offset;
            }
        }
        Collections.sort(imports);
        Collections.sort(other.imports);
        return size == other.size && imports.equals(other.imports) ? -1 : offset;
    }

    private boolean sameEntry(Outline other, int i) {
        if (entries[i] < 0 || other.entries[i] < 0) {
            return entries[i] == other.entries[i] && entries[i + 1] == other.entries[i + 1];
        }
        int length = entries[i + 1] - entries[i];
        return length == other.entries[i + 1] - other.entries[i]
                && tokens.characters().matches(entries[i], other.tokens.characters(), other.entries[i], length);
    }

    @Override
    public void accept(Node node) {
        addTokensBefore(node.first());
        if (node instanceof Expr.Template) {
            add(tokens.start(node.first()), tokens.end(node.end() - 1));
            next = node.end();
        } else if (node instanceof Declaration.Import declaration) {
            addImport(declaration, declaration);
        } else {
            add(NODE, node.getClass().getName().hashCode());
            if (node instanceof Part.SumBody && tokens.kind(next) == TokenKind.BAR) {
                next++;
            }
            node.forEachChild(this);
            addTokensBefore(node.end());
            add(endsInMeaningfulSeparator(node) ? SEPARATOR : END_OF_NODE, 0);
        }
    }

    private boolean endsInMeaningfulSeparator(Node node) {
        if (node instanceof Expr.Block block) {
            return block.result() == null;
        }
        boolean single = (node instanceof Type.Tuple type && type.elements().size() == 1)
                || (node instanceof Pattern.Tuple pattern && pattern.elements().size() == 1);
        return single && tokens.kind(node.end() - 2) == TokenKind.COMMA;
    }

    private void addImport(Node whole, Declaration.Import declaration) {
        List<String> names = new ArrayList<>();
        for (Part.ImportName name : declaration.names()) {
            names.add(spell(name.first(), name.end()));
        }
        Collections.sort(names);
        String head =
                spell(whole.first(), declaration.open() == Tokens.NONE ? declaration.end() : declaration.open() + 1);
        imports.add(head + String.join(",", names));
        next = whole.end();
    }

    private String spell(int first, int end) {
        StringBuilder text = new StringBuilder();
        for (int token = first; token < end; token++) {
            text.append(tokens.text(token)).append(' ');
        }
        return text.toString();
    }

    private void addTokensBefore(int end) {
        for (; next < end; next++) {
            TokenKind kind = tokens.kind(next);
            if (tokens.isPinned(next) && tokens.startsLine(next)) {
                add(LINE_BREAK, 0);
            }
            if (kind != TokenKind.COMMA && kind != TokenKind.SEMICOLON) {
                add(tokens.start(next), tokens.end(next));
            }
        }
    }

    private void add(int first, int second) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, size + size / 4 * 2);
        }
        entries[size++] = first;
        entries[size++] = second;
    }
}
