package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Break;
import dev.orifmt.internal.doc.Fit;
import dev.orifmt.internal.doc.Indent;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out the items of a file, trait, impl or extern block: their attributes, semicolons and blank lines. */
final class ItemLayout {
    private final Layout layout;
    private final Tokens tokens;
    private final TokenWriter out;

    ItemLayout(Layout layout, Tokens tokens, TokenWriter out) {
        this.layout = layout;
        this.tokens = tokens;
        this.out = out;
    }

    void file(Part.File file) {
        int closer = file.end() - 1;
        List<? extends Node> elements = file.elements();
        sequence(elements, 0, elements.size(), closer, Indent.BASE, true);
        if (!layout.hasStopped()) {
            layout.endSequence(closer, Break.FORCED, Indent.BASE, elements.isEmpty());
        }
    }

    // { @one (self) -> int = 1; }
    void members(Part.Members members) {
        int closer = members.end() - 1;
        out.space();
        out.token(TokenKind.OPEN_BRACE);
        out.openAtBreak(Fit.WHOLE);
        sequence(members.items(), 0, members.items().size(), closer, Indent.INNER, false);
        boolean isEmpty = members.items().isEmpty();
        layout.endSequence(closer, isEmpty ? Break.TIGHT : Break.FORCED, Indent.INNER, isEmpty);
        out.close();
        out.token(TokenKind.CLOSE_BRACE);
    }

    /** Lays out the elements from {@code from} up to {@code to}, each after its break. */
    void sequence(List<? extends Node> elements, int from, int to, int closer, Indent indent, boolean topLevel) {
        Node previous = null;
        int index = from;
        while (index < to) {
            OptOut stretch = layout.optOut(elements, index, closer);
            if (stretch != null) {
                layout.keep(stretch, indent, blankBetween(previous, elements.get(index)));
                index = stretch.resume();
                previous = index > from ? elements.get(index - 1) : null;
                continue;
            }
            Node element = elements.get(index);
            if (element instanceof Part.Item item && item.declaration() instanceof Declaration.Import) {
                List<? extends Node> run = layout.imports.sortableRun(elements, index, to);
                for (Node sorted : run) {
                    // The comments above the run stay above it.
                    out.moveTo(item.first());
                    out.lineBreak(Break.FORCED, indent, blankBetween(previous, sorted));
                    out.moveTo(sorted.first());
                    element(sorted, topLevel);
                    previous = sorted;
                }
                index += run.size();
                out.moveTo(elements.get(index - 1).end());
            } else {
                out.lineBreak(Break.FORCED, indent, blankBetween(previous, element));
                if (topLevel && layout.hasStopped()) {
                    return;
                }
                element(element, topLevel);
                previous = element;
                index++;
            }
        }
    }

    private Blank blankBetween(@Nullable Node above, Node below) {
        if (above == null) {
            return Blank.AFTER_OPENING;
        }
        if (!(above instanceof Part.Item upper && below instanceof Part.Item lower)) {
            return below instanceof Part.Attribute ? Blank.NEVER : Blank.ALWAYS;
        }
        if (upper.declaration() instanceof Declaration.Import first
                && lower.declaration() instanceof Declaration.Import second) {
            return layout.imports.blankBetween(first, second);
        }
        return keepsGrouping(upper.declaration()) && keepsGrouping(lower.declaration()) ? Blank.KEPT : Blank.ALWAYS;
    }

    private static boolean keepsGrouping(Declaration declaration) {
        return declaration instanceof Declaration.Constant
                || declaration instanceof Declaration.AssociatedConstant
                || declaration instanceof Declaration.AssociatedType
                || declaration instanceof Declaration.ExternFunction
                || (declaration instanceof Declaration.Function function && function.body() == null);
    }

    private void element(Node element, boolean topLevel) {
        if (element instanceof Part.Item item) {
            item(topLevel ? layout.restorer.apply(item) : item, topLevel);
        } else {
            attribute((Part.Attribute) element);
        }
    }

    // #derive(Eq)
    // pub type Id = int;
    private void item(Part.Item item, boolean topLevel) {
        for (int i = 0; i < item.attributes().size(); i++) {
            attribute(item.attributes().get(i));
            out.lineBreak(Break.FORCED, topLevel ? Indent.BASE : Indent.INNER);
        }
        int afterSteps = CommentedOutSteps.end(tokens, item);
        if (afterSteps != CommentedOutSteps.NONE) {
            withCommentedOutSteps(item, topLevel, afterSteps);
            return;
        }
        boolean isOnTrial = out.beginTrial(item.end());
        afterAttributes(item, topLevel);
        if (isOnTrial && !out.endTrial()) {
            afterAttributes(item, topLevel);
        }
    }

    // rows
    //     |> parse
    //     // |> sum;
    private void withCommentedOutSteps(Part.Item item, boolean topLevel, int afterSteps) {
        layout.pipes.expectMoreStepsAt(item.end());
        out.open(Fit.WHOLE);
        out.wordsBefore(item.declaration().first());
        layout.declarations.declaration(item.declaration(), topLevel);
        out.writeClosingComments(afterSteps, Indent.INNER);
        out.close();
    }

    private void afterAttributes(Part.Item item, boolean topLevel) {
        Declaration declaration = item.declaration();
        boolean takesSemicolon = takesSemicolon(declaration);
        boolean detached = takesSemicolon
                && layout.hasDetachedSemicolon(item.end())
                && !(declaration instanceof Declaration.Import);
        if (detached) {
            out.open(Fit.WHOLE);
        }
        out.wordsBefore(declaration.first());
        layout.declarations.declaration(declaration, topLevel);
        if (takesSemicolon) {
            layout.semicolon(detached);
        } else {
            out.drop(TokenKind.SEMICOLON);
        }
    }

    private boolean takesSemicolon(Declaration declaration) {
        if (declaration instanceof Declaration.Import
                || declaration instanceof Declaration.Constant
                || declaration instanceof Declaration.AssociatedConstant) {
            return true;
        }
        int last = declaration.end() - (tokens.kind(declaration.end() - 1) == TokenKind.COMMA ? 2 : 1);
        return tokens.kind(last) != TokenKind.CLOSE_BRACE && !(declaration instanceof Declaration.ExternFunction);
    }

    // #[skip(reason: "slow")]
    void attribute(Part.Attribute attribute) {
        out.tokensBefore(attribute.name() + 1);
        if (out.next() < attribute.end() && out.at(TokenKind.OPEN_PAREN)) {
            layout.lists.unbroken(attribute.arguments());
        }
        out.tokensBefore(attribute.end());
    }
}
