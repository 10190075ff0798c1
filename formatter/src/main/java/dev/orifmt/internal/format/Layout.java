package dev.orifmt.internal.format;

import dev.orifmt.internal.doc.Break;
import dev.orifmt.internal.doc.Document;
import dev.orifmt.internal.doc.Indent;
import dev.orifmt.internal.doc.Page;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import dev.orifmt.internal.text.CompactText;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns nodes into a document. It holds one layout for each family of constructs, and sends each node to its own. */
final class Layout {
    final Tokens tokens;
    final Style style;
    final TokenWriter out;

    final ItemLayout items;
    final ImportLayout imports;
    final DeclarationLayout declarations;
    final SumLayout sums;
    final FunctionLayout functions;
    final TypeLayout types;
    final PatternLayout patterns;
    final ExpressionLayout expressions;
    final PipeChainLayout pipes;
    final OperatorLayout operators;
    final ChainLayout chains;
    final CallLayout calls;
    final ListLayout lists;
    final BlockLayout blocks;
    final ConditionalLayout conditionals;
    final ControlFlowLayout controlFlow;

    /** The opt-out comments that had an effect, and those inside what they keep. */
    final BitSet obeyedComments = new BitSet(0);

    /** Gives a top-level item its bodies, where a whole file is laid out from its skeleton. */
    final UnaryOperator<Part.Item> restorer;

    private final Document document;
    private final boolean mayOptOut;
    private boolean stopsAtDifference;
    private int difference = -1;

    /** Starts a layout at a node, which stands at the given column. Unless it is the file, comments before it are left out. */
    Layout(SyntaxTree tree, Style style, Node start, int indent, int column) {
        this.style = style;

        tokens = tree.tokens();
        restorer = start instanceof Part.File ? tree.restorer() : UnaryOperator.identity();
        mayOptOut = tokens.comments().addressOrifmt();
        int length = start instanceof Part.File ? tokens.characters().length() : tree.end(start) - tree.start(start);
        document = new Document(
                tokens.characters(), length, new Page(style.width(), style.lineEndingFor(tokens), indent, column));
        out = new TokenWriter(
                document, tokens, start.first(), start instanceof Part.File ? 0 : tokens.commentsBefore(start.first()));
        items = new ItemLayout(this, tokens, out);
        imports = new ImportLayout(this, tokens, out);
        declarations = new DeclarationLayout(this, tokens, out);
        sums = new SumLayout(this, tokens, out);
        functions = new FunctionLayout(this, out);
        types = new TypeLayout(this, out);
        patterns = new PatternLayout(this, out);
        expressions = new ExpressionLayout(this, tokens, out);
        pipes = new PipeChainLayout(this, tokens, out);
        operators = new OperatorLayout(this, out);
        chains = new ChainLayout(this, tokens, out);
        calls = new CallLayout(this, tokens, out);
        lists = new ListLayout(this, tokens, out);
        blocks = new BlockLayout(this, out);
        conditionals = new ConditionalLayout(this, tokens, out);
        controlFlow = new ControlFlowLayout(this, tokens, out);
    }

    /** The text, or null if that is the whole source as it was. */
    @Nullable
    CompactText finish() {
        return document.finish();
    }

    /** Lays out a file only until it differs from the source. Gives the offset of that difference, or -1. */
    int firstDifference(Part.File file) {
        stopsAtDifference = true;
        items.file(file);
        if (hasStopped()) {
            return difference;
        }
        CompactText output = finish();
        return output == null ? -1 : tokens.characters().commonPrefix(output);
    }

    /** Whether {@link #firstDifference} has its answer, so that the rest of the file can be left out. */
    boolean hasStopped() {
        if (stopsAtDifference && difference < 0) {
            difference = document.firstDifference();
        }
        return difference >= 0;
    }

    /** Lays out anything that can be an element of a list. */
    void element(Node node) {
        if (node instanceof Part.Argument argument) {
            calls.argument(argument);
        } else if (node instanceof Part.Parameter parameter) {
            functions.parameter(parameter);
        } else if (node instanceof Part.Entry entry) {
            expressions.entry(entry);
        } else if (node instanceof Part.Arm arm) {
            controlFlow.arm(arm);
        } else if (node instanceof Expr expression) {
            expressions.expression(expression);
        } else if (node instanceof Type type) {
            types.type(type);
        } else if (node instanceof Pattern pattern) {
            patterns.pattern(pattern);
        } else if (node instanceof Part.Field field) {
            types.field(field);
        } else if (node instanceof Part.GenericParameter parameter) {
            types.genericParameter(parameter);
        } else if (node instanceof Part.ImportName name) {
            imports.name(name);
        } else {
            functions.externParameter((Part.ExternParameter) node);
        }
    }

    /** The stretch that opts out of formatting at this element, if any. See {@link OptOut#find}. */
    @Nullable
    OptOut optOut(List<? extends Node> elements, int index, int closer) {
        return mayOptOut && out.nextComment() <= tokens.commentsBefore(closer) && out.takesBreaks()
                ? OptOut.find(tokens, elements, index, out.nextComment(), closer)
                : null;
    }

    /**
     * Lays out a sequence that no bracket closes, where each element may opt out together with the sign before it.
     *
     * @param blankAbove the rule for a blank line above a kept stretch, by the index at which it starts
     * @param plain lays out the element of that index, with its break
     */
    void unbracketed(List<? extends Node> withSigns, Indent indent, IntFunction<Blank> blankAbove, IntConsumer plain) {
        int end = withSigns.get(withSigns.size() - 1).end();
        int index = 0;
        while (index < withSigns.size()) {
            OptOut stretch = optOut(withSigns, index, end);
            if (stretch == null) {
                plain.accept(index++);
            } else {
                // What follows the last element is not the sequence's to keep.
                boolean takesLast = stretch.resume() == withSigns.size();
                keep(takesLast ? stretch.endingAt(tokens.end(end - 1)) : stretch, indent, blankAbove.apply(index));
                index = stretch.resume();
            }
        }
    }

    /** Writes a stretch that opts out, with the break and the comments before it. */
    void keep(OptOut stretch, Indent indent, Blank blank) {
        int first = out.next();
        if (stretch.offComment() < 0) {
            out.lineBreak(Break.FORCED, indent, blank);
            out.asTyped(tokens.start(out.next()), stretch.end());
        } else {
            out.writeComments(stretch.offComment() + 1, indent, blank);
            out.asTyped(tokens.comments().end(stretch.offComment()), stretch.end());
        }
        boolean coversSomething = out.next() > first || out.nextComment() > stretch.cause() + 1;
        out.writeComments(stretch.onComment() + 1, indent, Blank.KEPT);
        if (coversSomething) {
            int from = Math.min(stretch.cause(), tokens.commentsBefore(first));
            obeyedComments.set(from, Math.max(out.nextComment(), stretch.trailingSkip() + 1));
        }
    }

    /**
     * Whether a comment has a line of its own in front of the semicolon before {@code end}. That is how a last step is
     * commented out, so the semicolon stays below it, where the comment cannot pass for that of the next item.
     */
    boolean hasDetachedSemicolon(int end) {
        int last = tokens.commentsBefore(end - 1) - 1;
        return tokens.kind(end - 1) == TokenKind.SEMICOLON
                && last >= tokens.commentsBefore(end - 2)
                && tokens.comments().startsLine(last);
    }

    /** Writes a semicolon, below its comments if it is detached. Then it also closes the group that it hangs on. */
    void semicolon(boolean detached) {
        if (detached) {
            out.lineBreak(Break.FORCED, Indent.INNER);
            out.close();
        }
        out.semicolon();
    }

    /** Ends a sequence with the comments and the break before its closer. */
    void endSequence(int closer, Break kind, Indent inside, boolean isEmpty) {
        Blank blank = isEmpty ? Blank.AFTER_OPENING : Blank.KEPT;
        for (OptOut stretch; (stretch = optOut(List.of(), 0, closer)) != null; blank = Blank.KEPT) {
            keep(stretch, inside, blank);
        }
        out.closingBreak(kind, inside, blank);
    }
}
