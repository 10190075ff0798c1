package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Break;
import dev.orifmt.internal.doc.Fit;
import dev.orifmt.internal.doc.Indent;
import dev.orifmt.internal.syntax.Directive;
import dev.orifmt.internal.syntax.NodeList;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;

/** Lays out the variants of a sum type, which follow its {@code =}. */
final class SumLayout {
    private final Layout layout;
    private final Tokens tokens;
    private final TokenWriter out;

    SumLayout(Layout layout, Tokens tokens, TokenWriter out) {
        this.layout = layout;
        this.tokens = tokens;
        this.out = out;
    }

    // Circle(radius: float) | Empty
    void sum(Part.SumBody sum) {
        NodeList<Part.Variant> variants = sum.variants();
        if (variants.size() == 1 && sum.end() - variants.get(0).first() == 1) {
            // Without its bar, a lone bare variant would be read as a type.
            out.spaced(TokenKind.BAR);
            out.token();
            return;
        }
        out.drop(TokenKind.BAR);
        out.openAtBreak(Fit.WHOLE);
        if (!layout.style.isForOlderCompiler()) {
            layout.unbracketed(
                    withBars(variants), Indent.INNER, SumLayout::blankAbove, index -> afterBar(variants, index));
        } else if (anyOptsOut(variants)) {
            // Keeping one variant would put a break where this compiler takes none, so all are kept.
            out.space();
            out.tokensAsTyped(sum.end());
        } else {
            withTrailingBars(variants);
        }
        out.close();
    }

    private static Blank blankAbove(int index) {
        return index == 0 ? Blank.AFTER_OPENING : Blank.KEPT;
    }

    /** A variant opts out together with the bar before it. The first has none. */
    private static List<Part.Variant> withBars(List<Part.Variant> variants) {
        List<Part.Variant> withBars = new ArrayList<>();
        for (Part.Variant variant : variants) {
            withBars.add(
                    withBars.isEmpty()
                            ? variant
                            : new Part.Variant(variant.first() - 1, variant.end(), variant.fields()));
        }
        return withBars;
    }

    // | Circle(radius: float)
    private void afterBar(List<Part.Variant> variants, int index) {
        Part.Variant variant = variants.get(index);
        out.lineBreak(Break.SPACE, Indent.INNER, blankAbove(index), variant.first());
        out.wordsBefore(variant.first());
        variant(variant);
    }

    /** Older compilers take a break after a bar, but not before one, nor after the {@code =}. */
    private void withTrailingBars(List<Part.Variant> variants) {
        out.space();
        variant(variants.get(0));
        for (Part.Variant variant : variants.subList(1, variants.size())) {
            out.spacedSeparator(TokenKind.BAR);
            out.lineBreak(Break.SPACE, Indent.INNER, Blank.KEPT);
            variant(variant);
        }
    }

    /** Whether a {@code skip} or {@code off} stands in front of any variant or its bar. */
    private boolean anyOptsOut(List<Part.Variant> variants) {
        int comment = out.nextComment();
        for (Part.Variant variant : variants) {
            for (; comment < tokens.commentsBefore(variant.first()); comment++) {
                if (tokens.comments().holds(comment, Directive.Kind.SKIP)
                        || tokens.comments().holds(comment, Directive.Kind.OFF)) {
                    return true;
                }
            }
            comment = tokens.commentsBefore(variant.end() - 1);
        }
        return false;
    }

    private void variant(Part.Variant variant) {
        out.token();
        if (out.next() < variant.end()) {
            layout.lists.bracketed(variant.fields(), Break.TIGHT);
        }
    }
}
