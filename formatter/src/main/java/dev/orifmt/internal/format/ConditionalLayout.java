package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Break;
import dev.orifmt.internal.doc.Fit;
import dev.orifmt.internal.doc.Indent;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.NodeList;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** Lays out {@code if}. */
final class ConditionalLayout {
    private final Layout layout;
    private final Tokens tokens;
    private final TokenWriter out;

    ConditionalLayout(Layout layout, Tokens tokens, TokenWriter out) {
        this.layout = layout;
        this.tokens = tokens;
        this.out = out;
    }

    // if a then x else if b then y else z
    void conditional(Expr.If conditional) {
        NodeList<Part.Branch> branches = conditional.branches();
        Break beforeElse = branches.size() > 1 ? Break.FORCED : Break.SPACE;
        Expr otherwise = conditional.otherwise();
        int group = out.open(Fit.WHOLE);
        for (int i = 0; i < branches.size(); i++) {
            Part.Branch branch = branches.get(i);
            boolean elseFollows = branch.end() < conditional.end();
            branch(branch, elseFollows, group);
            if (elseFollows) {
                out.lineBreak(beforeElse, ControlFlowLayout.isBlock(branch.body()) ? Indent.UNCHANGED : Indent.HANGING);
            }
        }
        if (otherwise != null) {
            out.leading(TokenKind.ELSE);
            layout.blocks.branch(otherwise, group);
        }
        out.close();
    }

    // else if b then y
    private void branch(Part.Branch branch, boolean elseFollows, int owner) {
        Expr body = branch.body();
        if (tokens.hasCommentBetween(out.next(), branch.first())) {
            out.leading(TokenKind.ELSE);
        }
        out.open(ControlFlowLayout.fitFor(body));
        out.wordsBefore(branch.first());
        layout.controlFlow.keywordThen(branch.condition());
        // On one line, `else 2 else 3` would hide which `if` each belongs to.
        out.lineBreak(elseFollows && endsInConditional(body) ? Break.FORCED : Break.SPACE, Indent.HANGING);
        out.endHeadAtNextBreak();
        out.token(TokenKind.THEN);
        if (opensElseAfterBlock(body)) {
            // That `else` stands under the start of its line, where it would pass for the outer one.
            out.openAtBreak(Fit.WHOLE);
            out.lineBreak(Break.SPACE, Indent.INNER);
            layout.expressions.expression(body);
            out.close();
        } else {
            out.space();
            layout.blocks.branch(body, owner);
        }
        out.close();
    }

    /** Whether the branch is an {@code if}, or ends in one that no bracket closes. */
    private static boolean endsInConditional(@Nullable Expr body) {
        if (body == null || body instanceof Expr.If) {
            return body != null;
        } else if (body instanceof Expr.For loop) {
            return endsInConditional(loop.body());
        } else if (body instanceof Expr.While loop) {
            return endsInConditional(loop.body());
        } else if (body instanceof Expr.With with) {
            return endsInConditional(with.body());
        } else if (body instanceof Expr.Binary binary) {
            return endsInConditional(binary.operands().get(binary.operands().size() - 1));
        }
        return endsInConditional(valueOnSameLine(body));
    }

    /** Whether an {@code if} with an {@code else} behind a block starts on the branch's first line, at any width. */
    private boolean opensElseAfterBlock(@Nullable Expr body) {
        if (body == null) {
            return false;
        } else if (body instanceof Expr.If inner) {
            return hasElseAfterBlock(inner);
        } else if (body instanceof Expr.Parenthesized parenthesized) {
            return opensElseAfterBlock(parenthesized.inner());
        } else if (body instanceof Expr.Postfix postfix) {
            return opensElseAfterBlock(layout.calls.wrappedValue(postfix));
        }
        return opensElseAfterBlock(valueOnSameLine(body));
    }

    private static @Nullable Expr valueOnSameLine(Expr expression) {
        if (expression instanceof Expr.Assignment assignment) {
            return assignment.value();
        } else if (expression instanceof Expr.Lambda lambda) {
            return lambda.body();
        }
        return expression instanceof Expr.Jump jump ? jump.value() : null;
    }

    private static boolean hasElseAfterBlock(Expr.If conditional) {
        for (Part.Branch branch : conditional.branches()) {
            if (branch.end() < conditional.end() && ControlFlowLayout.isBlock(branch.body())) {
                return true;
            }
        }
        return false;
    }
}
