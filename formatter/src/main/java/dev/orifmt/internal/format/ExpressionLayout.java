package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Break;
import dev.orifmt.internal.doc.Fit;
import dev.orifmt.internal.doc.Indent;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.NodeList;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;

/** Sends each expression to its layout, and lays out the small ones itself. */
final class ExpressionLayout {
    private final Layout layout;
    private final Tokens tokens;
    private final TokenWriter out;

    ExpressionLayout(Layout layout, Tokens tokens, TokenWriter out) {
        this.layout = layout;
        this.tokens = tokens;
        this.out = out;
    }

    void expression(Expr expression) {
        if (expression instanceof Expr.Name name) {
            out.tokensBefore(name.end());
        } else if (expression instanceof Expr.Literal) {
            out.token();
        } else if (expression instanceof Expr.Postfix postfix) {
            layout.chains.postfix(postfix);
        } else if (expression instanceof Expr.Binary binary) {
            layout.operators.binary(binary);
        } else if (expression instanceof Expr.Let let) {
            let(let);
        } else if (expression instanceof Expr.Block block) {
            layout.blocks.block(block);
        } else if (expression instanceof Expr.ListLiteral list) {
            layout.lists.literal(list.elements());
        } else if (expression instanceof Expr.Lambda lambda) {
            lambdaHead(lambda);
            layout.blocks.body(lambda.body());
        } else {
            lessCommon(expression);
        }
    }

    private void lessCommon(Expr expression) {
        if (expression instanceof Expr.Pipe pipe) {
            layout.pipes.pipe(pipe, false, Indent.INNER);
        } else if (expression instanceof Expr.Parenthesized parenthesized) {
            enclosed(parenthesized.inner());
        } else if (expression instanceof Expr.Tuple tuple) {
            tuple(tuple);
        } else if (expression instanceof Expr.StructLiteral struct) {
            out.tokensBefore(struct.open());
            out.space();
            layout.lists.bracketed(struct.entries(), Break.SPACE);
        } else if (expression instanceof Expr.MapLiteral map) {
            map(map);
        } else if (expression instanceof Expr.Template) {
            out.literal(expression.end());
        } else if (expression instanceof Expr.Prefix prefix) {
            tightlyBefore(prefix.operand());
        } else if (expression instanceof Expr.Spread spread) {
            tightlyBefore(spread.value());
        } else if (expression instanceof Expr.Assignment assignment) {
            assignment(assignment);
        } else if (expression instanceof Expr.Range range) {
            range(range);
        } else if (expression instanceof Expr.TypeOperand operand) {
            layout.types.type(operand.type());
        } else if (expression instanceof Expr.Length || expression instanceof Expr.PipedValue) {
            out.tokensBefore(expression.end());
        } else {
            layout.controlFlow.keywordForm(expression);
        }
    }

    /** An expression that is no part of a larger one: a statement, a body, or a value that is bound. */
    void standalone(Expr expression) {
        if (expression instanceof Expr.Pipe pipe) {
            layout.pipes.pipe(pipe, true, Indent.INNER);
        } else {
            expression(expression);
        }
    }

    /** An expression in a place where the compiler takes no break. */
    void unbroken(Expr expression) {
        out.forbidBreaks();
        expression(expression);
        out.allowBreaks();
    }

    // (a + b), or the [i] of xs[i]
    void enclosed(Expr inner) {
        out.token();
        expression(inner);
        out.token();
    }

    // -x
    private void tightlyBefore(Expr operand) {
        out.tokensBefore(operand.first());
        expression(operand);
    }

    // { "k": 1 }, or the type in {str: int}.from_iter(…)
    private void map(Expr.MapLiteral map) {
        if (!TypeSpelling.isMapType(tokens, map)) {
            layout.lists.bracketed(map.entries(), Break.SPACE);
            return;
        }
        out.forbidBreaks();
        out.token(TokenKind.OPEN_BRACE);
        entry(map.entries().get(0));
        out.drop(TokenKind.COMMA);
        out.token(TokenKind.CLOSE_BRACE);
        out.allowBreaks();
    }

    // (a, b)
    private void tuple(Expr.Tuple tuple) {
        if (tuple.elements().size() == 1) {
            layout.lists.singleTuple(tuple.elements());
        } else {
            layout.lists.bracketed(tuple.elements(), Break.TIGHT);
        }
    }

    // let? Some($n): Option<int> = value
    private void let(Expr.Let let) {
        out.tokensBefore(let.pattern().first());
        out.space();
        layout.patterns.pattern(let.pattern());
        layout.types.annotation(let.type());
        out.spaced(TokenKind.ASSIGN);
        standalone(let.value());
    }

    // total += n
    private void assignment(Expr.Assignment assignment) {
        expression(assignment.target());
        out.space();
        out.tokensBefore(assignment.value().first());
        out.space();
        standalone(assignment.value());
    }

    // 0..9 by 3
    private void range(Expr.Range range) {
        Expr to = range.to();
        Expr step = range.step();
        out.open(Fit.WHOLE);
        expression(range.from());
        // A break behind a bare number would win no room.
        if (to != null && !(range.from() instanceof Expr.Literal)) {
            out.lineBreak(Break.TIGHT, Indent.INNER, Blank.NEVER, to.first());
        }
        out.token();
        if (to != null) {
            expression(to);
        }
        if (step != null) {
            out.lineBreak(Break.SPACE, Indent.INNER);
            out.leading(TokenKind.NAME);
            expression(step);
        }
        out.close();
    }

    // (a: int, b: int) -> int =
    void lambdaHead(Expr.Lambda lambda) {
        NodeList<Part.Parameter> parameters = lambda.parameters();
        if (!out.at(TokenKind.OPEN_PAREN)) {
            out.token();
        } else if (parameters.size() == 1 && parameters.get(0).type() == null) {
            layout.lists.unbrokenTuple(parameters);
        } else {
            layout.lists.unbroken(parameters);
        }
        out.spaced(TokenKind.ARROW);
        Type returnType = lambda.returnType();
        if (returnType != null) {
            layout.types.type(returnType);
            out.spaced(TokenKind.ASSIGN);
        }
    }

    // name: value
    void entry(Part.Entry entry) {
        Expr key = entry.key();
        Expr value = entry.value();
        if (key instanceof Expr.ListLiteral computed && computed.elements().size() == 1) {
            // These brackets are no list, so they take neither a break nor a comma.
            layout.lists.inline(computed.elements(), false);
        } else if (key != null) {
            expression(key);
        } else if (entry.name() != Tokens.NONE) {
            out.token();
        }
        if (value == null) {
            return;
        }
        if (wouldBecomeLabel(entry)) {
            out.space();
            out.token(TokenKind.COLON);
        } else if (out.next() < value.first()) {
            out.leading(TokenKind.COLON);
        }
        expression(value);
    }

    /** In <code>{ loop :x }</code> only the space tells a map from a block with a label. */
    private boolean wouldBecomeLabel(Part.Entry entry) {
        int name = entry.name();
        return name != Tokens.NONE
                && !tokens.touchesPrevious(name + 1)
                && tokens.kind(name - 1) == TokenKind.OPEN_BRACE
                && tokens.takesLabel(name)
                && tokens.kind(name + 2) == TokenKind.NAME;
    }
}
