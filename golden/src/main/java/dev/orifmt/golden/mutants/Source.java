package dev.orifmt.golden.mutants;

import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.SyntaxTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A file of a project, by its path inside that project. */
record Source(String project, Path path, SyntaxTree tree) {
    /** Every node of one class, in source order. */
    <T extends Node> List<T> all(Class<T> type) {
        return within(tree.root(), type);
    }

    static <T extends Node> List<T> within(Node node, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(node)) {
            found.add(type.cast(node));
        }
        node.forEachChild(child -> found.addAll(within(child, type)));
        return found;
    }

    String text(Node node) {
        return tree.text(node);
    }

    String token(int index) {
        return tree.tokens().text(index);
    }

    /** The text from token {@code first} to the one before {@code end}. */
    String text(int first, int end) {
        return tree.source().substring(tree.tokens().start(first), tree.tokens().end(end - 1));
    }

    int line(int token) {
        String before = tree.source().substring(0, tree.tokens().start(token));
        return 1 + (int) before.chars().filter(c -> c == '\n').count();
    }

    Mutant replace(Mistake mistake, Node node, String replacement) {
        return replace(mistake, node.first(), node.end(), replacement);
    }

    Mutant replace(Mistake mistake, int first, int end, String replacement) {
        String edit = (text(first, end) + " => " + replacement).replaceAll("\\s+", " ");
        String text = new StringBuilder(tree.source())
                .replace(tree.tokens().start(first), tree.tokens().end(end - 1), replacement)
                .toString();
        return new Mutant(mistake, this, line(first), edit, text);
    }
}
