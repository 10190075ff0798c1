package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Break;
import dev.orifmt.internal.doc.Fit;
import dev.orifmt.internal.doc.Indent;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out functions: the signature, and where the body starts. */
final class FunctionLayout {
    private final Layout layout;

    private final TokenWriter out;

    FunctionLayout(Layout layout, TokenWriter out) {
        this.layout = layout;

        this.out = out;
    }

    // @clamp<T> (value: T) -> T uses Log pre(value > 0) = body
    void function(Declaration.Function function, boolean topLevel) {
        // A block body hangs on this group, so it lines up with the name however the signature breaks.
        out.open(Fit.WHOLE);
        boolean contractsBreak = topLevel && hasContract(function);
        if (contractsBreak) {
            out.open(Fit.WHOLE);
        }
        signature(function, contractsBreak);
        Expr body = function.body();
        if (body != null) {
            spaceOrBreak(contractsBreak, Indent.BASE);
            out.token(TokenKind.ASSIGN);
        }
        if (contractsBreak) {
            out.close();
        }
        if (body != null) {
            body(body, returnsValue(layout.tokens, function));
        }
        out.close();
    }

    /** Whether the function declares a result that there is a value of. */
    static boolean returnsValue(Tokens tokens, Declaration.Function function) {
        Type result = function.returnType();
        if (result instanceof Type.Tuple tuple) {
            return !tuple.elements().isEmpty();
        }
        return result != null
                && tokens.kind(result.first()) != TokenKind.VOID
                && !tokens.isName(result.first(), "Never");
    }

    private static boolean hasContract(Declaration.Function function) {
        for (int i = 0; i < function.clauses().size(); i++) {
            if (function.clauses().get(i) instanceof Part.Contract) {
                return true;
            }
        }
        return false;
    }

    private void spaceOrBreak(boolean mayBreak, Indent indent) {
        if (mayBreak) {
            out.lineBreak(Break.SPACE, indent);
        } else {
            out.space();
        }
    }

    private void signature(Declaration.Function function, boolean contractsBreak) {
        out.tokensBefore(function.name() + 1);
        layout.types.generics(function.generics());
        while (out.next() < function.open()) {
            out.spaced(TokenKind.TESTS);
            out.tokensBefore(out.next() + (out.at(TokenKind.AT) ? 2 : 1));
        }
        out.space();
        if (layout.style.isForOlderCompiler() && !hasCommentAmongParameters(function)) {
            layout.lists.unbroken(function.parameters());
        } else {
            layout.lists.bracketed(function.parameters(), Break.TIGHT);
        }
        returnType(function.returnType());
        for (int i = 0; i < function.clauses().size(); i++) {
            Part.Clause clause = function.clauses().get(i);
            if (clause instanceof Part.Contract contract) {
                spaceOrBreak(contractsBreak, Indent.INNER);
                contract(contract);
            } else if (clause instanceof Part.Where where) {
                layout.types.where(where);
            } else if (clause instanceof Part.Guard guard) {
                out.spaced(TokenKind.IF);
                layout.expressions.expression(guard.condition());
            } else {
                out.spaced(TokenKind.USES);
                layout.declarations.capabilities(clause.end());
            }
        }
    }

    /** Such a list cannot be on one line, so no layout would make an older compiler take it. */
    private boolean hasCommentAmongParameters(Declaration.Function function) {
        int before = function.open();
        for (Part.Parameter parameter : function.parameters()) {
            if (layout.tokens.hasCommentBetween(before, parameter.first())) {
                return true;
            }
            before = parameter.end() - 1;
        }
        return layout.tokens.hasCommentBetween(before, layout.tokens.closer(function.open()));
    }

    // -> owned CPtr
    private void returnType(@Nullable Type type) {
        if (type != null) {
            out.spaced(TokenKind.ARROW);
            out.wordsBefore(type.first());
            layout.types.type(type);
        }
    }

    // pre(low <= high | "the bounds are swapped")
    private void contract(Part.Contract contract) {
        out.open(Fit.WHOLE);
        out.token();
        out.token(TokenKind.OPEN_PAREN);
        layout.expressions.expression(contract.condition());
        if (contract.message() != Tokens.NONE) {
            out.lineBreak(Break.SPACE, Indent.INNER, Blank.NEVER, contract.message());
            out.leading(TokenKind.BAR);
            out.token();
        }
        out.drop(TokenKind.COMMA);
        out.token(TokenKind.CLOSE_PAREN);
        out.close();
    }

    private void body(Expr body, boolean setsOffResult) {
        if (layout.pipes.hasMoreSteps(body) && !(body instanceof Expr.Pipe)) {
            // Every step is commented out, and the body is the chain's head.
            out.lineBreak(Break.FORCED, Indent.INNER);
            layout.expressions.expression(body);
            return;
        }
        if (body instanceof Expr.Block block && block.kind() == Expr.BlockKind.PLAIN) {
            blockBody(block, setsOffResult);
            return;
        }
        if (body instanceof Expr.MapLiteral map && map.entries().isEmpty()) {
            out.space();
            layout.expressions.expression(map);
            return;
        }
        Fit fit = bodyFit(body);
        out.openAtBreak(fit);
        out.lineBreak(Break.SPACE, Indent.INNER);
        out.endHeadAtNextBreak();
        if (body instanceof Expr.Pipe pipe) {
            layout.pipes.pipe(pipe, true, Indent.BASE);
        } else if (body instanceof Expr.Block block) {
            layout.blocks.keywordBody(block, setsOffResult);
        } else if (body instanceof Expr.Postfix call && fit != Fit.WHOLE) {
            // A receiver in parentheses is not taken apart just to keep the call on the `=` line.
            layout.chains.postfix(call, call.head() instanceof Expr.Parenthesized);
        } else {
            layout.expressions.expression(body);
        }
        out.close();
    }

    private void blockBody(Expr.Block block, boolean setsOffResult) {
        if (!out.isCommentWaiting()) {
            out.space();
            layout.blocks.functionBody(block, setsOffResult);
            return;
        }
        out.lineBreak(Break.FORCED, Indent.INNER);
        out.open(Fit.WHOLE);
        layout.blocks.functionBody(block, setsOffResult);
        out.close();
    }

    private Fit bodyFit(Expr body) {
        if (body instanceof Expr.Postfix postfix && layout.chains.isSingleCall(postfix)) {
            return layout.calls.isAlwaysStacked(postfix.head()) ? Fit.HEAD : Fit.HEAD_OR_NEXT_LINE;
        }
        boolean opens = body instanceof Expr.Block
                || body instanceof Expr.Match
                || body instanceof Expr.Loop
                || body instanceof Expr.ListLiteral
                || body instanceof Expr.MapLiteral
                || body instanceof Expr.StructLiteral
                || body instanceof Expr.Tuple;
        return opens ? Fit.HEAD : Fit.WHOLE;
    }

    // rest: ...int = []
    void parameter(Part.Parameter parameter) {
        layout.patterns.pattern(parameter.pattern());
        layout.types.annotation(parameter.type());
        Expr defaultValue = parameter.defaultValue();
        if (defaultValue != null) {
            out.spaced(TokenKind.ASSIGN);
            layout.expressions.expression(defaultValue);
        }
    }

    // @open (path: str) -> owned CPtr as "fopen" #free(fclose)
    void externFunction(Declaration.ExternFunction function) {
        out.tokensBefore(function.name() + 1);
        if (function.hasSignature(layout.tokens)) {
            out.space();
            layout.lists.unbroken(function.parameters());
        }
        returnType(function.returnType());
        Part.Where where = function.where();
        int end = where == null ? function.end() : where.first();
        if (out.next() < end) {
            out.space();
            wordsAndAttributes(function.attributes(), end);
        }
        layout.types.where(where);
    }

    // out db: borrowed CPtr
    void externParameter(Part.ExternParameter parameter) {
        out.wordsBefore(parameter.name());
        out.token();
        layout.types.annotation(parameter.type());
    }

    /** Writes what comes before {@code end} on one line, with spaces between words and attributes. */
    void wordsAndAttributes(List<Part.Attribute> attributes, int end) {
        for (Part.Attribute attribute : attributes) {
            out.wordsBefore(attribute.first());
            layout.items.attribute(attribute);
            out.space();
        }
        out.wordsBefore(end);
    }
}
