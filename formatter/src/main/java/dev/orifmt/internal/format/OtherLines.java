package dev.orifmt.internal.format;

import dev.orifmt.internal.syntax.LineIndex;
import dev.orifmt.internal.syntax.SyntaxTree;
import java.util.BitSet;

/** The lines of a file that are not chosen, as stretches of text that formatting must leave as they are. */
final class OtherLines {
    private final String source;
    private final LineIndex lines;
    private final int count;
    private final BitSet imports;

    /** The lines that may change: the chosen ones, and the blank lines beside those and beside the imports. */
    private final BitSet loose;

    /** Lines may be put in above or below any of {@code imports}, which is where a chosen import moves to. */
    OtherLines(SyntaxTree tree, BitSet chosen, BitSet imports) {
        this.imports = imports;
        source = tree.source();
        lines = tree.lines();
        count = lines.lineCount();
        loose = (BitSet) chosen.clone();
        for (int line = 2; line <= count; line++) {
            loosenIfBlank(line, line - 1);
        }
        for (int line = count - 1; line >= 1; line--) {
            loosenIfBlank(line, line + 1);
        }
    }

    /** Whether a new text holds all the stretches, in order, with nothing added above the first line or below the last. */
    boolean areKeptIn(String text) {
        int at = 0;
        int first = loose.nextClearBit(1);
        while (first <= count) {
            int last = first;
            while (last < count && !loose.get(last + 1) && !imports.get(last) && !imports.get(last + 1)) {
                last++;
            }
            String stretch = source.substring(
                    lines.lineStart(first), last < count ? lines.lineStart(last + 1) : source.length());
            int found = last == count ? text.length() - stretch.length() : indexAtLineStart(text, stretch, at);
            if (found < at
                    || !text.startsWith(stretch, found)
                    || !startsLine(text, found)
                    || (first == 1 && found > 0 && !imports.get(1))) {
                return false;
            }
            at = found + stretch.length();
            first = loose.nextClearBit(last + 1);
        }
        return true;
    }

    private void loosenIfBlank(int line, int neighbour) {
        if ((loose.get(neighbour) || imports.get(neighbour))
                && source.substring(lines.lineStart(line), lines.lineEnd(line)).isBlank()) {
            loose.set(line);
        }
    }

    private static int indexAtLineStart(String text, String stretch, int from) {
        int found = text.indexOf(stretch, from);
        while (found > 0 && !startsLine(text, found)) {
            found = text.indexOf(stretch, found + 1);
        }
        return found;
    }

    private static boolean startsLine(String text, int offset) {
        return offset == 0 || text.charAt(offset - 1) == '\n' || text.charAt(offset - 1) == '\r';
    }
}
