package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Break;
import dev.orifmt.internal.doc.Fit;
import dev.orifmt.internal.doc.Indent;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.NodeList;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;

/** Lays out blocks and their statements. */
final class BlockLayout {
    static final int UNTIED = -1;

    private final Layout layout;
    private final TokenWriter out;

    BlockLayout(Layout layout, TokenWriter out) {
        this.layout = layout;
        this.out = out;
    }

    // { let $x = 1; x + 2 }
    void block(Expr.Block block) {
        block(block, false, UNTIED, false);
    }

    /** The body of a loop, a lambda, an arm or a {@code with}. */
    void body(Expr body) {
        branch(body, UNTIED);
    }

    /** A branch of an {@code if}. Its blocks are tied to its group, so that one is stacked only if all are. */
    void branch(Expr body, int owner) {
        if (body instanceof Expr.Block block) {
            block(block, true, owner, false);
        } else {
            layout.expressions.expression(body);
        }
    }

    /** A function's body that starts with a keyword, as in {@code = try { … }}. */
    void keywordBody(Expr.Block block, boolean setsOffResult) {
        block(block, false, UNTIED, setsOffResult);
    }

    private void block(Expr.Block block, boolean isBody, int owner, boolean setsOffResult) {
        if (block.kind() != Expr.BlockKind.PLAIN) {
            out.tokensBefore(block.open());
            out.space();
        }
        layout.operators.reached(block);
        out.token(TokenKind.OPEN_BRACE);
        out.openAtBreak(Fit.WHOLE);
        if (owner != UNTIED) {
            out.tieTo(owner);
        }
        boolean isStacked = block.kind() == Expr.BlockKind.TRY
                || ((isBody || block.kind() == Expr.BlockKind.UNSAFE) && holdsStatement(block));
        inside(block, isStacked ? Break.FORCED : Break.SPACE, setsOffResult);
        out.close();
        out.token(TokenKind.CLOSE_BRACE);
    }

    private static boolean holdsStatement(Expr.Block block) {
        return block.statements().size() > (block.result() == null ? 0 : 1);
    }

    /** A stacked block whose breaks belong to the current group. */
    void functionBody(Expr.Block block, boolean setsOffResult) {
        out.token(TokenKind.OPEN_BRACE);
        inside(block, Break.FORCED, setsOffResult);
        out.token(TokenKind.CLOSE_BRACE);
    }

    private void inside(Expr.Block block, Break kind, boolean setsOffResult) {
        boolean isEmpty = block.statements().isEmpty();
        statements(block, 0, block.statements().size(), kind, Indent.INNER, setsOffResult);
        layout.endSequence(block.end() - 1, isEmpty ? Break.TIGHT : kind, Indent.INNER, isEmpty);
    }

    /** Lays out the statements from {@code from} up to {@code to}, each after its break. */
    void statements(Expr.Block block, int from, int to, Break kind, Indent indent, boolean setsOffResult) {
        NodeList<Part.Statement> statements = block.statements();
        int index = from;
        while (index < to) {
            Part.Statement statement = statements.get(index);
            boolean isResult = index == statements.size() - 1 && !statement.hasSemicolon();
            boolean isSetOff = setsOffResult && isResult && index > 1;
            Blank blank = index == from ? Blank.AFTER_OPENING : isSetOff ? Blank.ALWAYS : Blank.KEPT;
            OptOut stretch = layout.optOut(statements, index, block.end() - 1);
            if (stretch != null) {
                layout.keep(stretch, indent, blank);
                index = stretch.resume();
                continue;
            }
            out.lineBreak(kind, indent, blank);
            boolean isOnTrial = kind == Break.FORCED && out.beginTrial(statement.end());
            statement(statement, isResult);
            if (isOnTrial && !out.endTrial()) {
                statement(statement, isResult);
            }
            index++;
        }
    }

    private void statement(Part.Statement statement, boolean isResult) {
        boolean detached = statement.hasSemicolon() && layout.hasDetachedSemicolon(statement.end());
        if (detached) {
            out.open(Fit.WHOLE);
        }
        layout.expressions.standalone(statement.expression());
        if (!isResult) {
            layout.semicolon(detached);
        }
    }
}
