package dev.orifmt.internal.format;

import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.text.CompactText;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Formats a parsed file. What it returns has passed the {@link Guard}. */
public final class TreeFormatter {
    private TreeFormatter() {}

    /**
     * Formats a tree that has no syntax errors.
     *
     * @throws GuardFailure if the result would differ from the source in more than layout
     */
    public static String format(SyntaxTree tree, Style style) {
        String changed = formatIfChanged(tree, style);
        return changed == null ? tree.source() : changed;
    }

    /** As {@link #format}, but gives null for a file that is formatted already. */
    public static @Nullable String formatIfChanged(SyntaxTree tree, Style style) {
        requireValid(tree);
        return formatIfChanged(tree, new Layout(tree, style, tree.skeleton(), 0, 0));
    }

    /** For tests: as {@link #format}, without the shortcut of trying a statement on one line first. */
    public static String formatWithoutTrials(SyntaxTree tree, Style style) {
        Layout layout = new Layout(tree, style, tree.skeleton(), 0, 0);
        layout.out.forgoTrials();
        String changed = formatIfChanged(tree, layout);
        return changed == null ? tree.source() : changed;
    }

    private static @Nullable String formatIfChanged(SyntaxTree tree, Layout layout) {
        layout.items.file(tree.skeleton());
        CompactText output = layout.finish();
        if (output == null) {
            return null;
        }
        Guard.check(tree, output);
        return output.toString();
    }

    /** As {@link #format}, for the statements or declarations that the lines touch. Lines count from 1. */
    public static String formatLines(SyntaxTree tree, Style style, int firstLine, int lastLine) {
        BitSet lines = new BitSet();
        int end = tree.lines().lineCount() + 1;
        lines.set(Math.min(firstLine, end), Math.min(lastLine, end - 1) + 1);
        return formatLines(tree, style, lines);
    }

    /** The same for any set of lines. */
    public static String formatLines(SyntaxTree tree, Style style, BitSet lines) {
        requireValid(tree);
        return guarded(tree, new RangeFormatter(tree, style, lines, false).format());
    }

    /**
     * One pass over the changed lines of a file that is not formatted otherwise, which makes them fit in with the rest:
     * they take its indentation and its line ending. Comments and space follow once the statements need no more.
     */
    public static String formatChanges(SyntaxTree tree, Style style, BitSet lines) {
        requireValid(tree);
        Style fitting = style.endingLikeOthers(tree, lines);
        String output = guarded(tree, new RangeFormatter(tree, fitting, lines, true).format());
        return output.equals(tree.source()) ? LineTidier.tidy(tree, fitting, lines) : output;
    }

    private static void requireValid(SyntaxTree tree) {
        if (!tree.errors().isEmpty()) {
            throw new IllegalArgumentException("a file with syntax errors cannot be formatted");
        }
    }

    private static String guarded(SyntaxTree tree, String output) {
        if (output.equals(tree.source())) {
            return tree.source();
        }
        Guard.check(tree, output);
        return output;
    }
}
