package dev.orifmt.internal.format;

import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.LineIndex;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import java.util.BitSet;
import java.util.function.Function;

/**
 * Formats chosen lines of a file, be they a range, an editor's selection or what git calls changed. Lines count from 1.
 *
 * <p>If the other lines are formatted already, the result is the whole file, formatted. Otherwise the chosen lines are
 * made to fit in with the others: first their statements ({@link RangeFormatter}), then their comments and space
 * ({@link LineTidier}), and last the order of their imports.
 */
public final class LineFormatter {
    // A pass can draw in a statement that shares a line with a formatted one, so the passes grow with the nesting.
    private static final int MAX_PASSES = 2000;

    /** A text after one pass, and where the chosen lines are in it. */
    record Revision(String text, BitSet chosen) {}

    private LineFormatter() {}

    /**
     * Formats lines of a tree that has no syntax errors.
     *
     * @throws GuardFailure if the result would differ from the source in more than layout
     */
    public static String format(SyntaxTree tree, Style style, BitSet lines) {
        if (lines.isEmpty()) {
            return tree.source();
        }
        Style fitting = style.endingLikeOthers(tree, lines);
        String whole = TreeFormatter.format(tree, fitting);
        if (whole.equals(tree.source()) || isFormattedWithout(tree, fitting, lines)) {
            return whole;
        }
        SyntaxTree current = tree;
        BitSet chosen = lines;
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            BitSet imports = importsAround(current, chosen);
            OtherLines others = new OtherLines(current, chosen, imports);
            if (others.areKeptIn(whole)) {
                return whole;
            }
            RangeFormatter statements = new RangeFormatter(current, fitting, chosen);
            Revision revision = statements.format();
            if (revision.text.equals(current.source())) {
                revision = LineTidier.tidy(current, fitting, chosen, statements.laidOut(), whole);
            }
            if (revision.text.equals(current.source())) {
                String sorted = new RangeFormatter(current, fitting, imports).format().text;
                return guarded(current, others.areKeptIn(sorted) ? sorted : revision.text);
            }
            current = Parser.parse(guarded(current, revision.text));
            chosen = revision.chosen;
        }
        throw endless();
    }

    /**
     * The same for lines that depend on the text, as changed lines do. What is formatted may count as changed next
     * time, so this goes on until a next time would find nothing to do.
     */
    public static String format(SyntaxTree tree, Style style, Function<String, BitSet> linesIn) {
        SyntaxTree current = tree;
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            String text = format(current, style, linesIn.apply(current.source()));
            if (text.equals(current.source())) {
                return text;
            }
            current = Parser.parse(text);
        }
        throw endless();
    }

    /** If so the lines were added to a formatted file. Other lines may then need a semicolon or a blank line. */
    private static boolean isFormattedWithout(SyntaxTree tree, Style style, BitSet chosen) {
        LineIndex index = tree.lines();
        StringBuilder text = new StringBuilder();
        for (int line = chosen.nextClearBit(1); line <= index.lineCount(); line = chosen.nextClearBit(line + 1)) {
            int end = line < index.lineCount()
                    ? index.lineStart(line + 1)
                    : tree.source().length();
            text.append(tree.source(), index.lineStart(line), end);
        }
        return TreeFormatter.isFormatted(Parser.parse(text.toString()), style);
    }

    /** The lines of all imports if one of them is chosen, since it may belong anywhere among them; else none. */
    private static BitSet importsAround(SyntaxTree tree, BitSet chosen) {
        LineIndex index = tree.lines();
        BitSet lines = new BitSet();
        for (Part.Item item : tree.skeleton().items()) {
            if (item.declaration() instanceof Declaration.Import) {
                lines.set(index.line(tree.start(item)), index.line(tree.end(item)) + 1);
            }
        }
        return lines.intersects(chosen) ? lines : new BitSet();
    }

    private static String guarded(SyntaxTree tree, String output) {
        if (!output.equals(tree.source())) {
            Guard.check(tree, output);
        }
        return output;
    }

    private static GuardFailure endless() {
        return new GuardFailure("formatting the chosen lines does not come to an end");
    }
}
