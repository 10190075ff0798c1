package dev.orifmt.internal.lint.model;

import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Precedence;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Scores how hard code is to follow, as Ori's draft of built-in lints does. Its examples count the last {@code else} of
 * a chain, and not that of a plain {@code if}.
 */
public final class CognitiveComplexity implements Consumer<Node> {
    private final Tokens tokens;
    private int nesting;
    private int score;

    private CognitiveComplexity(Tokens tokens) {
        this.tokens = tokens;
    }

    public static int of(Expr body, Tokens tokens) {
        CognitiveComplexity walk = new CognitiveComplexity(tokens);
        walk.accept(body);
        return walk.score;
    }

    @Override
    public void accept(Node node) {
        if (isLogical(node)) {
            logic((Expr) node, null);
        } else if (node instanceof Expr.Lambda lambda) {
            nested(lambda.body());
        } else if (isControlFlow(node)) {
            score += 1 + nesting;
            if (node instanceof Expr.If chain && chain.branches().size() > 1) {
                score += chain.branches().size() - (chain.otherwise() == null ? 1 : 0);
            }
            node.forEachChild(child -> part(node, child));
        } else {
            boolean breaksWithValue = node instanceof Expr.Jump jump
                    && jump.value() != null
                    && tokens.kind(jump.first()) == TokenKind.BREAK;
            boolean recurses = node instanceof Part.Call
                    && tokens.isName(node.first() - 1, "recurse")
                    && tokens.kind(node.first() - 2) != TokenKind.DOT;
            score += breaksWithValue || recurses ? 1 : 0;
            node.forEachChild(this);
        }
    }

    /** What a construct tests or walks is not nested in it. */
    private void part(Node construct, Node child) {
        if (child instanceof Part.Branch branch) {
            accept(branch.condition());
            nested(branch.body());
        } else if (child instanceof Part.ForClause
                || (construct instanceof Expr.Match match && Shapes.same(match.subject(), child))
                || (construct instanceof Expr.While loop && Shapes.same(loop.condition(), child))) {
            accept(child);
        } else {
            nested(child);
        }
    }

    private void nested(Node node) {
        nesting++;
        accept(node);
        nesting--;
    }

    /** Counts the changes of operator from left to right, and returns the last operator. */
    private @Nullable Precedence logic(Expr expression, @Nullable Precedence before) {
        if (!(Shapes.withoutParentheses(expression) instanceof Expr.Binary binary) || !isLogical(binary)) {
            accept(expression);
            return before;
        }
        Precedence last = logic(binary.operands().get(0), before);
        for (int i = 1; i < binary.operands().size(); i++) {
            score += last != null && last != binary.precedence() ? 1 : 0;
            last = logic(binary.operands().get(i), binary.precedence());
        }
        return last;
    }

    private static boolean isLogical(Node node) {
        return node instanceof Expr.Binary binary
                && (binary.precedence() == Precedence.AND || binary.precedence() == Precedence.OR);
    }

    private static boolean isControlFlow(Node node) {
        return node instanceof Expr.If
                || node instanceof Expr.Match
                || node instanceof Part.MatchCall
                || node instanceof Expr.For
                || node instanceof Expr.While
                || node instanceof Expr.Loop
                || (node instanceof Expr.Block block && block.kind() == Expr.BlockKind.TRY);
    }
}
