package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Break;
import dev.orifmt.internal.doc.Fit;
import dev.orifmt.internal.doc.Indent;
import dev.orifmt.internal.syntax.Expr;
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
            layout.conditionals.conditional(conditional);
        } else if (expression instanceof Expr.Match match) {
            matchHead(match);
            layout.operators.reached(match);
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
            keywordThenBody(loop.body());
        } else if (expression instanceof Expr.Handler handler) {
            handler(handler);
        } else if (expression instanceof Expr.ArmValue value) {
            arm(value.arm());
        } else {
            jump((Expr.Jump) expression);
        }
    }

    /** Writes a keyword with its label, a space and the expression. */
    void keywordThen(Expr expression) {
        out.tokensBefore(expression.first());
        out.space();
        layout.expressions.expression(expression);
    }

    private void keywordThenBody(Expr body) {
        out.tokensBefore(body.first());
        out.space();
        layout.blocks.body(body);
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

    // with Http = mock, Log = quiet in with Clock = fixed in fetch(url:)
    private void with(Expr.With with) {
        Expr body = with.body();
        while (body instanceof Expr.With inner) {
            body = inner.body();
        }
        out.open(fitFor(body));
        boolean headBreaks = provisions(with);
        if (!(with.body() instanceof Expr.With)) {
            body(body, headBreaks);
            return;
        }
        for (Expr link = with.body(); link instanceof Expr.With inner; link = inner.body()) {
            out.lineBreak(Break.SPACE, Indent.INNER);
            out.leading(TokenKind.IN);
            provisions(inner);
        }
        out.lineBreak(Break.SPACE, Indent.INNER);
        endWith(body);
    }

    /** Returns whether the last value would break at operators. */
    private boolean provisions(Expr.With with) {
        boolean headBreaks = false;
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
        return headBreaks;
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
        endWith(body);
    }

    private void endWith(Expr body) {
        out.endHeadAtNextBreak();
        keywordThenBody(body);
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

    static Fit fitFor(Expr body) {
        return isBlock(body) ? Fit.HEAD : Fit.WHOLE;
    }

    static boolean isBlock(Expr body) {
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
        if (arm.body() instanceof Expr.Block) {
            layout.blocks.body(arm.body());
        } else {
            layout.expressions.standalone(arm.body());
        }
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
