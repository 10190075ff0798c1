package dev.orifmt.formatter;

import dev.orifmt.internal.format.LineFormatter;
import dev.orifmt.internal.format.TreeFormatter;
import dev.orifmt.internal.syntax.ParseError;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Formats Ori source text. It does no I/O and keeps no state, so any number of threads may call it.
 *
 * <pre>{@code
 * FormatResult result = Formatter.format("@one()->int=1", FormatOptions.defaults());
 * String text = result.text(); // "@one () -> int = 1;\n"
 * }</pre>
 */
public final class Formatter {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private Formatter() {}

    /**
     * Formats a whole file. A leading byte-order mark is dropped.
     *
     * @return the formatted text, or the unchanged source with its syntax errors
     * @throws IllegalStateException if the result would differ from the source in more than layout, which is a fault
     *     in orifmt
     */
    public static FormatResult format(String source, FormatOptions options) {
        SyntaxTree tree = parse(source);
        return tree.errors().isEmpty()
                ? new FormatResult(TreeFormatter.format(tree, options.style()), List.of())
                : broken(source, tree);
    }

    /**
     * As {@link #format}, for the statements, declarations and comments that the ranges touch. They are indented like
     * the untouched code around them. Other code stays as it is, and so does a leading byte-order mark.
     */
    public static FormatResult formatLines(String source, FormatOptions options, List<LineRange> ranges) {
        SyntaxTree tree = parse(source);
        if (!tree.errors().isEmpty()) {
            return broken(source, tree);
        }
        BitSet lines = new BitSet();
        int count = tree.lines().lineCount();
        for (LineRange range : ranges) {
            lines.set(Math.min(range.first(), count + 1), Math.min(range.last(), count) + 1);
        }
        String mark = source.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
        return new FormatResult(mark + LineFormatter.format(tree, options.style(), lines), List.of());
    }

    private static SyntaxTree parse(String source) {
        return Parser.parse(source.startsWith(BYTE_ORDER_MARK) ? source.substring(1) : source);
    }

    private static FormatResult broken(String source, SyntaxTree tree) {
        List<SyntaxError> errors = new ArrayList<>();
        for (ParseError error : tree.errors()) {
            errors.add(new SyntaxError(
                    tree.lines().line(error.start()), tree.lines().column(error.start()), error.message()));
        }
        return new FormatResult(source, errors);
    }
}
