package dev.orifmt.internal.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The result of parsing: a tree that covers every token of the source, and the errors that were found. */
public final class SyntaxTree {
    private volatile @Nullable String source;
    private final Tokens tokens;
    private final Part.File skeleton;
    private final boolean skeletonHasBodies;
    private volatile Part.@Nullable File root;
    private final List<ParseError> errors;
    private volatile @Nullable LineIndex lines;

    /** The tokens that a repair starts from; null if the tree has no errors, or is repaired. */
    private final @Nullable Tokens toRepair;

    private volatile @Nullable SyntaxTree repaired;
    private volatile @Nullable BitSet damage;

    SyntaxTree(
            @Nullable String source,
            Tokens tokens,
            Part.File skeleton,
            boolean skeletonHasBodies,
            List<ParseError> errors,
            @Nullable Tokens toRepair) {
        this.toRepair = toRepair;
        this.source = source;
        this.tokens = tokens;
        this.skeleton = skeleton;
        this.skeletonHasBodies = skeletonHasBodies;
        root = skeletonHasBodies ? skeleton : null;
        this.errors = List.copyOf(errors);
    }

    public String source() {
        String known = source;
        if (known == null) {
            known = tokens.characters().toString();
            source = known;
        }
        return known;
    }

    public Tokens tokens() {
        return tokens;
    }

    /** The whole tree. A large file is parsed again for it, so code that can do with one item at a time should. */
    public Part.File root() {
        Part.File known = root;
        if (known == null) {
            known = new ElementReader(tokens).file(true);
            root = known;
        }
        return known;
    }

    /** The tree, which in a large file lacks the bodies of functions. {@link #restorer} gives them back. */
    public Part.File skeleton() {
        return skeleton;
    }

    /** Turns a top-level item of the skeleton into the whole item. One thread uses it, best in source order. */
    public UnaryOperator<Part.Item> restorer() {
        if (skeletonHasBodies) {
            return UnaryOperator.identity();
        }
        ElementReader reader = new ElementReader(tokens);
        return item -> reader.itemAt(item.first());
    }

    /** Hands over some of the skeleton's items, whole, in batches that span about that many tokens. */
    public void forEachBatch(List<Part.Item> items, int tokensInABatch, Consumer<List<Part.Item>> action) {
        UnaryOperator<Part.Item> restorer = restorer();
        int next = 0;
        while (next < items.size()) {
            int first = items.get(next).first();
            List<Part.Item> batch = new ArrayList<>();
            do {
                batch.add(restorer.apply(items.get(next++)));
            } while (next < items.size() && items.get(next).end() - first <= tokensInABatch);
            action.accept(batch);
        }
    }

    /** The syntax errors, in source order. */
    public List<ParseError> errors() {
        return errors;
    }

    /**
     * The tree for an editor, which keeps as much of half-typed code as it can. It has the same source and errors, but
     * tokens of its own: a missing name, semicolon or bracket is there as a token that covers no text. A tree without
     * errors gives itself.
     */
    public SyntaxTree repaired() {
        if (toRepair == null) {
            return this;
        }
        SyntaxTree known = repaired;
        if (known == null) {
            Tokens completed = Repair.of(toRepair);
            known = new SyntaxTree(source, completed, new ElementReader(completed).file(true), true, errors, null);
            repaired = known;
        }
        return known;
    }

    /** Whether the node is just as it was typed: it holds no broken node, and no token that a repair has added. */
    public boolean isIntact(Node node) {
        return isIntact(node.first(), node.end());
    }

    /** The same for the tokens from {@code first} up to {@code end}, such as those of a signature. */
    public boolean isIntact(int first, int end) {
        if (errors.isEmpty()) {
            return true;
        }
        BitSet known = damage;
        if (known == null) {
            known = (BitSet) tokens.repaired().clone();
            markBroken(root(), known);
            damage = known;
        }
        int damaged = known.nextSetBit(first);
        return damaged < 0 || damaged >= end;
    }

    private static void markBroken(Node node, BitSet damage) {
        if (node instanceof Expr.Broken || node instanceof Declaration.Broken) {
            // An empty body leaves only its `=` to mark.
            damage.set(Math.min(node.first(), node.end() - 1), node.end());
        }
        node.forEachChild(child -> markBroken(child, damage));
    }

    public LineIndex lines() {
        LineIndex known = lines;
        if (known == null) {
            known = new LineIndex(source());
            lines = known;
        }
        return known;
    }

    /** The offset of the node's first character. */
    public int start(Node node) {
        return tokens.start(node.first());
    }

    /** The offset after the node's last character. */
    public int end(Node node) {
        return node.end() == node.first() ? start(node) : tokens.end(node.end() - 1);
    }

    /** The node as it was typed, with the comments inside it. */
    public String text(Node node) {
        return source().substring(start(node), end(node));
    }

    /** Writes the tree out node by node, which gives back the source. */
    public String print() {
        StringBuilder out = new StringBuilder(source().length());
        print(root(), out);
        return out.toString();
    }

    private void print(Node node, StringBuilder out) {
        List<Node> children = new ArrayList<>();
        node.forEachChild(children::add);
        int next = node.first();
        for (Node child : children) {
            printTokens(next, child.first(), out);
            print(child, out);
            next = child.end();
        }
        printTokens(next, node.end(), out);
    }

    private void printTokens(int first, int end, StringBuilder out) {
        for (int token = first; token < end; token++) {
            out.append(source(), token == 0 ? 0 : tokens.end(token - 1), tokens.end(token));
        }
    }
}
