package dev.orifmt.internal.format;

import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.text.CompactText;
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

    /** False for a tree with syntax errors. */
    public static boolean isFormatted(SyntaxTree tree, Style style) {
        return tree.errors().isEmpty() && firstDifference(tree, style) < 0;
    }

    /**
     * The offset at which formatting would first change the source, or -1. It stops there, and needs no guard since it
     * gives no text.
     */
    public static int firstDifference(SyntaxTree tree, Style style) {
        requireValid(tree);
        return new Layout(tree, style, tree.skeleton(), 0, 0).firstDifference(tree.skeleton());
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

    private static void requireValid(SyntaxTree tree) {
        if (!tree.errors().isEmpty()) {
            throw new IllegalArgumentException("a file with syntax errors cannot be formatted");
        }
    }
}
