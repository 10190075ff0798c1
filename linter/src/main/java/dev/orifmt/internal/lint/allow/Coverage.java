package dev.orifmt.internal.lint.allow;

import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Finds the code that each {@link Allowance} covers, in one walk over the tree. */
final class Coverage implements Consumer<Node> {
    private record Anchor(Allowance allowance, int token) {}

    private final SyntaxTree tree;
    private final Tokens tokens;
    // On a line of their own, by the token below; and at the end of a line, by the token before.
    private final Deque<Anchor> above = new ArrayDeque<>();
    private final Deque<Anchor> trailing = new ArrayDeque<>();
    private final List<Anchor> passed = new ArrayList<>();
    // Those above the latest `.name`, which also cover its call.
    private final List<Allowance> aboveMember = new ArrayList<>();

    Coverage(SyntaxTree tree, List<Allowance> allowances) {
        this.tree = tree;
        tokens = tree.tokens();
        int next = 0;
        for (Allowance allowance : allowances) {
            while (tokens.commentsBefore(next) <= allowance.comment()) {
                next++;
            }
            if (allowance.coversFile()) {
                allowance.cover(0, tree.source().length());
            } else if (next > 0 && !tokens.comments().startsLine(allowance.comment())) {
                trailing.add(new Anchor(allowance, next - 1));
            } else if (!tokens.kind(tokenBelow(next)).isCloser()) {
                above.add(new Anchor(allowance, tokenBelow(next)));
            }
        }
    }

    /** Formatting may move a comment past a separator, a dot or a sum's first bar, and it still covers the same. */
    private int tokenBelow(int next) {
        int token = next;
        while (tokens.kind(token) == TokenKind.COMMA || tokens.kind(token) == TokenKind.SEMICOLON) {
            token++;
        }
        return token > 1 && isDotOrFirstBar(token - 1) ? token - 1 : token;
    }

    private boolean isDotOrFirstBar(int token) {
        return tokens.kind(token) == TokenKind.DOT
                || (tokens.kind(token) == TokenKind.BAR && tokens.kind(token - 1) == TokenKind.ASSIGN);
    }

    void assign() {
        tree.root().forEachChild(this);
    }

    @Override
    public void accept(Node node) {
        if (node instanceof Part.Member) {
            aboveMember.clear();
        } else if (node instanceof Part.Call || node instanceof Part.TypeArguments) {
            extendOver(node);
        }
        while (!above.isEmpty() && above.peek().token() <= node.first()) {
            Anchor anchor = above.remove();
            if (leadsIn(anchor.token(), node)) {
                anchor.allowance().cover(startOf(anchor.token(), node), tree.end(node));
                if (node instanceof Part.Member) {
                    aboveMember.add(anchor.allowance());
                }
            }
        }
        if (above.isEmpty() && trailing.isEmpty() && passed.isEmpty()) {
            return;
        }
        node.forEachChild(this);
        while (!above.isEmpty() && above.peek().token() < node.end()) {
            above.remove();
        }
        if (node instanceof Part.Statement || node instanceof Part.Item || node instanceof Part.Arm) {
            claimTrailing(node);
        }
    }

    /** A declaration starts with the comments above it, since its doc can have findings. */
    private int startOf(int token, Node node) {
        if (!(node instanceof Part.Item)) {
            return tokens.start(token);
        }
        return token == 0
                ? 0
                : Math.min(
                        tokens.start(token), tree.lines().lineEnd(tree.lines().line(tokens.end(token - 1))));
    }

    /** A token that starts no node, such as {@code |>} or {@code else}, leads in the next. {@code >>} is two tokens. */
    private boolean leadsIn(int token, Node node) {
        return node.first() - token <= (tokens.kind(token) == TokenKind.GREATER ? 2 : 1);
    }

    private void extendOver(Node suffix) {
        for (Allowance allowance : aboveMember) {
            if (allowance.end() == tokens.end(suffix.first() - 1)) {
                allowance.cover(allowance.start(), tree.end(suffix));
            }
        }
    }

    /** Inner nodes finish first, so what is left in the node's range is its own. */
    private void claimTrailing(Node node) {
        boolean ownsComma = node instanceof Part.Arm && tokens.kind(node.end()) == TokenKind.COMMA;
        int end = node.end() + (ownsComma ? 1 : 0);
        while (!trailing.isEmpty() && trailing.peek().token() < end) {
            passed.add(trailing.remove());
        }
        while (!passed.isEmpty() && passed.get(passed.size() - 1).token() >= node.first()) {
            passed.remove(passed.size() - 1).allowance().cover(tree.start(node), tree.end(node));
        }
    }
}
