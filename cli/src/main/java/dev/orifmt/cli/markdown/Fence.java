package dev.orifmt.cli.markdown;

import dev.orifmt.internal.facade.Lines;
import java.util.BitSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.FencedCodeBlock;

/**
 * A fenced block of Ori in a Markdown page.
 *
 * @param firstLine the line behind the opening fence
 * @param code its lines, each ending in LF, without the marks and indentation of the lists, quotes and notes around them
 * @param margin what a line of code must start with to stay inside those
 */
public record Fence(int firstLine, String code, String margin) {
    private static final Pattern FOOTNOTE_LABEL = Pattern.compile("\\[\\^[^\\]]*\\]:[ \t]*");
    private static final Pattern TIGHT_QUOTE = Pattern.compile(">(?![ \t>])");
    private static final int TAB_STOP = 4;

    int lastLine() {
        return firstLine + (int) code.lines().count() - 1;
    }

    /** Whether one of the lines is the opening fence or holds code. */
    boolean touches(BitSet lines) {
        return !lines.get(firstLine - 1, lastLine() + 1).isEmpty();
    }

    /** New code for this fence, as the page must hold it, without the last line end. */
    String indented(String newCode, String lineEnding) {
        return newCode.lines()
                .map(line -> line.isEmpty() ? margin.stripTrailing() : margin + line)
                .collect(Collectors.joining(lineEnding));
    }

    static Fence of(FencedCodeBlock block, Lines page) {
        int line = block.getSourceSpans().get(0).getLineIndex() + 1;
        String opening = page.text().substring(page.lineStart(line), page.lineEnd(line));
        String lead =
                opening.substring(0, opening.indexOf(block.getFenceCharacter().repeat(3)));
        // A footnote's lines are indented by four spaces, however long its label is.
        String margin = marginBelow(FOOTNOTE_LABEL.matcher(lead).replaceAll("    "));
        StringBuilder lines = new StringBuilder();
        int number = line;
        for (String parsed : block.getLiteral().lines().toList()) {
            number++;
            // The parser leaves the rest of a tab in the code, and empties a line of spaces that a template may need.
            String written = page.text().substring(page.lineStart(number), page.lineEnd(number));
            lines.append(written.startsWith(margin) ? written.substring(margin.length()) : parsed)
                    .append('\n');
        }
        String code = lines.toString();
        if (block.getClosingFenceLength() == null) {
            // The blank lines at its end are there for what follows.
            code = code.substring(0, code.indexOf('\n', code.stripTrailing().length()) + 1);
        }
        return new Fence(line + 1, code, margin);
    }

    /** A list's marker becomes indentation, and a quote's gets the space that it would take from the code. */
    private static String marginBelow(String lead) {
        String blanked = lead.replaceAll("[^>\t]", " ");
        if (TIGHT_QUOTE.matcher(lead).find()) {
            return TIGHT_QUOTE.matcher(withoutTabs(lead)).replaceAll("> ").replaceAll("[^>]", " ");
        }
        String plain = blanked.replaceAll(" +\t", "\t");
        return withoutTabs(plain).equals(withoutTabs(blanked)) ? plain : blanked;
    }

    private static String withoutTabs(String lead) {
        StringBuilder columns = new StringBuilder();
        for (int i = 0; i < lead.length(); i++) {
            columns.append(
                    lead.charAt(i) == '\t' ? " ".repeat(TAB_STOP - columns.length() % TAB_STOP) : lead.charAt(i));
        }
        return columns.toString();
    }
}
