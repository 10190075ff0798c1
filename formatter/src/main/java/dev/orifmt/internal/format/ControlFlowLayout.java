package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Break;
import dev.orifmt.internal.doc.Fit;
import dev.orifmt.internal.doc.Indent;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.NodeList;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;

/** Lays out the expressions that start with a keyword. */
final class ControlFlowLayout {
    private final Layout layout;
    private final Tokens tokens;
    private final TokenWriter out;

    ControlFlowLayout(Layout layout, Tokens tokens, TokenWriter out) {
        this.layout = layout;
        this.tokens = tokens;
        this.out = out;
    }

    void keywordForm(Expr expression) {
        if (expression instanceof Expr.If conditional) {
            conditional(conditional);
        } else if (expression instanceof Expr.Match match) {
            matchHead(match);
            layout.lists.bracketed(match.arms(), Break.FORCED);
        } else if (expression instanceof Expr.For loop) {
            forLoop(loop);
        } else if (expression instanceof Expr.While loop) {
            out.open(fitFor(loop.body()));
            keywordThen(loop.condition());
            body(loop.body(), breaksAtOperators(loop.condition()));
        } else if (expression instanceof Expr.With with) {
            with(with);
        } else if (expression instanceof Expr.Loop loop) {
            keywordThen(loop.body());
        } else if (expression instanceof Expr.Handler handler) {
            handler(handler);
        } else if (expression instanceof Expr.ArmValue value) {
            arm(value.arm());
        } else {
            jump((Expr.Jump) expression);
        }
    }

    /** Writes a keyword with its label, a space and the expression. */
    private void keywordThen(Expr expression) {
        out.tokensBefore(expression.first());
        out.space();
        layout.expressions.expression(expression);
    }

    // if a then x else if b then y else z
    private void conditional(Expr.If conditional) {
        NodeList<Part.Branch> branches = conditional.branches();
        Break beforeElse = branches.size() > 1 ? Break.FORCED : Break.SPACE;
        Expr otherwise = conditional.otherwise();
        out.open(Fit.WHOLE);
        for (int i = 0; i < branches.size(); i++) {
            Part.Branch branch = branches.get(i);
            branch(branch);
            if (i < branches.size() - 1 || otherwise != null) {
                out.lineBreak(beforeElse, isBlock(branch.body()) ? Indent.UNCHANGED : Indent.HANGING);
            }
        }
        if (otherwise != null) {
            keywordThen(otherwise);
        }
        out.close();
    }

    // else if b then y
    private void branch(Part.Branch branch) {
        if (tokens.hasCommentBetween(out.next(), branch.first())) {
            out.leading(TokenKind.ELSE);
        }
        out.open(fitFor(branch.body()));
        out.wordsBefore(branch.first());
        keywordThen(branch.condition());
        out.lineBreak(Break.SPACE, Indent.HANGING);
        out.endHeadAtNextBreak();
        keywordThen(branch.body());
        out.close();
    }

    // for:rows x in xs if x > 0 for y in ys yield x * y
    private void forLoop(Expr.For loop) {
        boolean headBreaks = loop.clauses().size() > 1;
        out.open(fitFor(loop.body()));
        for (Part.ForClause clause : loop.clauses()) {
            if (clause.first() > loop.first()) {
                out.lineBreak(Break.SPACE, Indent.INNER);
            }
            out.tokensBefore(clause.pattern().first());
            out.space();
            layout.patterns.pattern(clause.pattern());
            out.spaced(TokenKind.IN);
            layout.expressions.expression(clause.source());
            Expr filter = clause.filter();
            if (filter != null) {
                out.lineBreak(Break.SPACE, Indent.INNER);
                keywordThen(filter);
            }
            headBreaks |= filter != null || breaksAtOperators(clause.source());
        }
        body(loop.body(), headBreaks);
    }

    // with Http = mock, Log = quiet in fetch(url:)
    private void with(Expr.With with) {
        boolean headBreaks = false;
        out.open(fitFor(with.body()));
        out.leading(TokenKind.WITH);
        for (Part.Provision provision : with.provisions()) {
            if (out.next() < provision.first()) {
                out.separator(TokenKind.COMMA);
                out.space();
            }
            layout.declarations.capabilities(provision.value().first() - 1);
            out.spaced(TokenKind.ASSIGN);
            layout.expressions.expression(provision.value());
            headBreaks = breaksAtOperators(provision.value());
        }
        out.drop(TokenKind.COMMA);
        body(with.body(), headBreaks);
    }

    /**
     * Writes {@code do}, {@code yield} or {@code in} and the body, and closes the construct's group. A block follows
     * its head directly, unless that head ends on an indented line, where the block would hang too deep.
     */
    private void body(Expr body, boolean headBreaks) {
        if (!isBlock(body)) {
            out.lineBreak(Break.SPACE, Indent.INNER);
        } else if (headBreaks || tokens.hasCommentBetween(out.next() - 1, out.next())) {
            out.lineBreak(Break.SPACE, Indent.HANGING);
        } else {
            out.space();
        }
        out.endHeadAtNextBreak();
        keywordThen(body);
        out.close();
    }

    private boolean breaksAtOperators(Expr head) {
        if (head instanceof Expr.Prefix prefix) {
            return breaksAtOperators(prefix.operand());
        }
        if (head instanceof Expr.Parenthesized parenthesized) {
            return breaksAtOperators(parenthesized.inner());
        }
        return head instanceof Expr.Binary
                || (head instanceof Expr.Range range && !(range.from() instanceof Expr.Literal))
                || head instanceof Expr.Pipe
                || (head instanceof Expr.Postfix postfix && layout.chains.isMethodChain(postfix));
    }

    private static Fit fitFor(Expr body) {
        return isBlock(body) ? Fit.HEAD : Fit.WHOLE;
    }

    private static boolean isBlock(Expr body) {
        return body instanceof Expr.Block
                || (body instanceof Expr.MapLiteral map && map.entries().isEmpty());
    }

    // handler(state: 0) { next: s -> (s + 1, s) }
    private void handler(Expr.Handler handler) {
        out.token();
        if (out.next() < handler.open()) {
            layout.lists.inline(handler.arguments(), false);
        }
        out.space();
        layout.lists.bracketed(handler.operations(), Break.FORCED);
    }

    // match shape
    void matchHead(Expr.Match match) {
        keywordThen(match.subject());
        out.space();
    }

    // Circle(r) if r > 0 -> area(r:)
    void arm(Part.Arm arm) {
        layout.patterns.pattern(arm.pattern());
        Expr guard = arm.guard();
        if (guard != null) {
            out.space();
            keywordThen(guard);
        }
        out.spaced(TokenKind.ARROW);
        layout.expressions.expression(arm.body());
    }

    // break:outer value
    private void jump(Expr.Jump jump) {
        Expr value = jump.value();
        if (value == null) {
            out.tokensBefore(jump.end());
        } else {
            keywordThen(value);
        }
    }
}
