package dev.orifmt.internal.lint.desugar;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.scopes.Positions;
import dev.orifmt.internal.lint.rewrite.PlainChain;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.ParseError;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Writes a file with every chain, at any depth, as plain Ori. All other text stays, on the line where it was. */
public final class Desugarer {
    private static final int MAX_NESTING = 500;
    // The parentheses in a template, the chain's block, a binding's block, and a lambda with its parentheses and block.
    private static final int LEVELS_OF_EAGER_FORM = 6;

    private final SyntaxTree tree;
    private final Tokens tokens;
    private final List<Expr.Pipe> pipes;
    private final List<PlainChain> chains = new ArrayList<>();
    private final Positions starts = new Positions();
    private final String receiver;
    // The end of each lambda body that cannot reach `self`, by its first token, and the offsets of those uses.
    private final Map<Integer, Integer> bodiesWithoutSelf = new HashMap<>();
    private final NavigableSet<Integer> lostReceivers = new TreeSet<>();
    private final StringBuilder out = new StringBuilder();
    private boolean nested;

    private Desugarer(Model model) {
        tree = model.tree();
        tokens = tree.tokens();
        pipes = model.scopes().pipes();
        receiver = model.freshName("__self");
        PlainChain.Names names = new PlainChain.Names(model.freshName("__pipe"), receiver);
        for (Expr.Pipe pipe : pipes) {
            PlainChain chain = new PlainChain(model, pipe, names);
            chains.add(chain);
            starts.add(tree.start(pipe));
            for (PlainChain.BodyWithoutSelf lambda : chain.bodiesWithoutSelf()) {
                bodiesWithoutSelf.put(lambda.body().first(), lambda.body().end());
                lambda.uses().forEach(use -> lostReceivers.add(tokens.start(use)));
            }
        }
    }

    /** Rewrites the chains in their eager form, or as nested calls where that is safe. */
    public static Desugared desugar(SourceFile file, boolean nested) {
        SyntaxTree tree = file.tree();
        List<Part.Item> withPipes = file.tree().skeleton().items().stream()
                .filter(item -> file.holds(item, Set.of(TokenKind.PIPE)))
                .toList();
        if (withPipes.isEmpty()) {
            return new Desugared(tree.source(), List.of());
        }
        Model model = new Model(file, withPipes.stream().map(tree.restorer()).toList());
        Desugarer desugarer = new Desugarer(model);
        List<ParseError> problems = desugarer.problems();
        if (!problems.isEmpty()) {
            return new Desugared(tree.source(), problems);
        }
        SyntaxTree plain = Parser.parse(desugarer.text(nested));
        if (!plain.errors().isEmpty() && !nested) {
            // Each block adds a level of nesting, where a nested call often adds none.
            plain = Parser.parse(desugarer.text(true));
        }
        if (plain.errors().isEmpty()) {
            return new Desugared(plain.source(), List.of());
        }
        Expr.Pipe first = model.steps().get(0).pipe();
        String message = "without its pipes, the file would not parse: "
                + plain.errors().get(0).message();
        return new Desugared(tree.source(), List.of(new ParseError(tree.start(first), tree.end(first), message)));
    }

    private List<ParseError> problems() {
        List<ParseError> problems = new ArrayList<>();
        for (PlainChain chain : chains) {
            problems.addAll(chain.problems());
        }
        problems.sort(Comparator.comparingInt(ParseError::start));
        return problems;
    }

    private String text(boolean asNestedCalls) {
        nested = asNestedCalls;
        out.setLength(0);
        int headroom = MAX_NESTING - deepestBracket() - LEVELS_OF_EAGER_FORM * deepestChain();
        copy(0, tree.source().length(), headroom, false);
        return out.toString();
    }

    /** Copies source, rewriting the chains in it. Nested calls may add {@code headroom} levels of brackets. */
    private void copy(int start, int end, int headroom, boolean lacksSelf) {
        int next = start;
        int index = starts.indexFrom(start);
        while (index < pipes.size() && starts.get(index) < end) {
            if (tree.end(pipes.get(index)) > end) {
                // The chain whose head is being copied.
                index++;
            } else {
                append(next, starts.get(index), lacksSelf);
                write(index, headroom, lacksSelf);
                next = tree.end(pipes.get(index));
                index = starts.indexFrom(next);
            }
        }
        append(next, end, lacksSelf);
    }

    private void append(int start, int end, boolean lacksSelf) {
        int next = start;
        if (lacksSelf) {
            for (int use : lostReceivers.subSet(start, end)) {
                out.append(tree.source(), next, use).append(receiver);
                next = use + "self".length();
            }
        }
        out.append(tree.source(), next, end);
    }

    private void write(int index, int headroom, boolean lacksSelf) {
        PlainChain chain = chains.get(index);
        Rewrite calls = nested && chain.nesting() <= Math.max(headroom, 1) ? nestedForm(index) : null;
        int left = calls != null ? headroom - chain.nesting() : headroom;
        for (Rewrite.Piece piece : (calls != null ? calls : chain.asBlock()).finish()) {
            if (piece.isCopy()) {
                boolean losesSelf = bodiesWithoutSelf.getOrDefault(piece.first(), Tokens.NONE) == piece.end();
                copy(tokens.start(piece.first()), tokens.end(piece.end() - 1), left, lacksSelf || losesSelf);
            } else {
                out.append(piece.text());
            }
        }
    }

    /** Null where it would reorder effects, or where only a block is read as the chain was. */
    private @Nullable Rewrite nestedForm(int index) {
        Expr.Pipe pipe = pipes.get(index);
        if (!chains.get(index).keepsOrderWhenNested()) {
            return null;
        }
        Rewrite calls = chains.get(index).asNestedCalls();
        // The compiler rejects `match (` on one line, and a break there would renumber the lines.
        boolean joinsMatch = tokens.kind(pipe.first() - 1) == TokenKind.MATCH && calls.startsWith('(');
        // A declaration that ends with a brace may have no semicolon.
        boolean losesBrace = tokens.kind(pipe.end() - 1) == TokenKind.CLOSE_BRACE && !calls.startsWith('{');
        return joinsMatch || losesBrace ? null : calls;
    }

    private int deepestBracket() {
        int depth = 0;
        int deepest = 0;
        for (int token = 0; token < tokens.count(); token++) {
            TokenKind kind = tokens.kind(token);
            if (kind.isOpener()) {
                deepest = Math.max(deepest, ++depth);
            } else if (kind.isCloser() || kind == TokenKind.TEMPLATE_TAIL) {
                depth--;
            }
        }
        return deepest;
    }

    private int deepestChain() {
        Deque<Expr.Pipe> open = new ArrayDeque<>();
        int deepest = 0;
        for (Expr.Pipe pipe : pipes) {
            while (!open.isEmpty() && open.peek().end() <= pipe.first()) {
                open.pop();
            }
            open.push(pipe);
            deepest = Math.max(deepest, open.size());
        }
        return deepest;
    }
}
