package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Break;
import dev.orifmt.internal.doc.Fit;
import dev.orifmt.internal.doc.Indent;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.NodeList;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;

/** Lays out comma lists between brackets, from the opener through the closer. */
final class ListLayout {
    private final Layout layout;
    private final Tokens tokens;
    private final TokenWriter out;

    ListLayout(Layout layout, Tokens tokens, TokenWriter out) {
        this.layout = layout;
        this.tokens = tokens;
        this.out = out;
    }

    /** A list that is on one line, or stacked. {@code edge} is the break inside each bracket. */
    void bracketed(NodeList<? extends Node> elements, Break edge) {
        list(elements, edge, Break.SPACE, Fit.WHOLE);
    }

    // [1, 2, 3]
    void literal(NodeList<Expr> elements) {
        boolean fills = true;
        for (int i = 0; i < elements.size() && fills; i++) {
            fills = isAtom(elements.get(i));
        }
        list(elements, Break.TIGHT, fills ? Break.FILL : Break.SPACE, Fit.WHOLE);
    }

    private boolean isAtom(Expr element) {
        boolean signedNumber = element.end() - element.first() == 2
                && tokens.kind(element.first()) == TokenKind.MINUS
                && tokens.kind(element.first() + 1) == TokenKind.NUMBER;
        return signedNumber
                || element instanceof Expr.Literal
                || element instanceof Expr.Name
                || (element instanceof Expr.Template template
                        && template.interpolations().isEmpty());
    }

    /** Arguments that stay on the call's line if they fit there up to the opening of the last one's body. */
    void hugging(NodeList<Part.Argument> arguments) {
        list(arguments, Break.TIGHT, Break.SPACE, Fit.HEAD);
    }

    // (a,)
    void singleTuple(NodeList<Expr> element) {
        list(element, Break.TIGHT, Break.SPACE, Fit.WHOLE, true);
    }

    private void list(NodeList<? extends Node> elements, Break edge, Break between, Fit fit) {
        list(elements, edge, between, fit, false);
    }

    private void list(NodeList<? extends Node> elements, Break edge, Break between, Fit fit, boolean keepsLastComma) {
        int closer = tokens.closer(out.next());
        out.token();
        if (elements.isEmpty() && !tokens.hasCommentBetween(closer - 1, closer)) {
            out.token();
            return;
        }
        out.openAtBreak(fit);
        int index = 0;
        while (index < elements.size()) {
            index = entry(elements, index, closer, index == 0 ? edge : between, fit, keepsLastComma);
        }
        layout.endSequence(closer, edge, Indent.INNER, elements.isEmpty());
        out.close();
        out.token();
    }

    /** Lays out one element with its break and comma, or a stretch that opts out. Returns the index to go on at. */
    private int entry(
            NodeList<? extends Node> elements, int index, int closer, Break before, Fit fit, boolean keepsLastComma) {
        Blank blank = index == 0 ? Blank.AFTER_OPENING : Blank.KEPT;
        int last = index;
        OptOut stretch = layout.optOut(elements, index, closer);
        if (stretch != null) {
            layout.keep(stretch, Indent.INNER, blank);
            last = stretch.trailingSkip() < 0 ? index : stretch.resume() - 1;
            if (stretch.resume() != last + 1 || out.next() > elements.get(last).end() || out.endsInComment()) {
                return stretch.resume();
            }
        } else {
            out.lineBreak(before, Indent.INNER, blank);
            if (index == elements.size() - 1 && fit == Fit.HEAD) {
                layout.calls.huggedArgument((Part.Argument) elements.get(index));
            } else {
                layout.element(elements.get(index));
            }
        }
        if (last == elements.size() - 1 && !keepsLastComma) {
            out.trailingComma();
        } else {
            out.separator(TokenKind.COMMA);
        }
        return last + 1;
    }

    /** A list with no break in it at any depth. Braces get a space inside. */
    void unbroken(NodeList<? extends Node> elements) {
        out.forbidBreaks();
        inline(elements, false);
        out.allowBreaks();
    }

    /** As {@link #unbroken}, where a comma after a lone element makes it a tuple. */
    void unbrokenTuple(NodeList<? extends Node> elements) {
        out.forbidBreaks();
        inline(elements, elements.size() == 1);
        out.allowBreaks();
    }

    /** A list with no break of its own. Its elements may break within themselves. */
    void inline(NodeList<? extends Node> elements, boolean keepsTrailingComma) {
        boolean padded = out.at(TokenKind.OPEN_BRACE) && !elements.isEmpty();
        out.token();
        for (int i = 0; i < elements.size(); i++) {
            if (i > 0 || padded) {
                out.space();
            }
            layout.element(elements.get(i));
            if (out.at(TokenKind.COMMA) && (i < elements.size() - 1 || keepsTrailingComma)) {
                out.separator(TokenKind.COMMA);
            }
        }
        out.drop(TokenKind.COMMA);
        if (padded) {
            out.space();
        }
        out.token();
    }

    // A + B + C
    void joined(NodeList<? extends Node> elements, TokenKind joint) {
        for (int i = 0; i < elements.size(); i++) {
            if (i > 0) {
                out.spaced(joint);
            }
            layout.element(elements.get(i));
        }
    }
}
