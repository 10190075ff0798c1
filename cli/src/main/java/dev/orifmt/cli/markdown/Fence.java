package dev.orifmt.cli.markdown;

import dev.orifmt.internal.facade.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * A fenced block of Ori in a Markdown page.
 *
 * @param firstLine the line behind the opening fence
 * @param code its lines, each ending in LF, without the marks and indentation of the lists and quotes around them
 * @param margin what a line of code must start with to stay inside those
 */
public record Fence(int firstLine, String code, String margin) {
    private static final Pattern ORI = Pattern.compile("(?i)ori([\\s,{].*)?");
    private static final Pattern SKIP = Pattern.compile("<!--\\s*orifmt:\\s*skip\\s*-->");
    private static final Pattern TIGHT_QUOTE = Pattern.compile(">(?![ \t>])");
    private static final int TAB_STOP = 4;

    /** The fences that no comment protects, in order. */
    public static List<Fence> in(Lines page) {
        List<Fence> fences = new ArrayList<>();
        if (!page.text().contains("```") && !page.text().contains("~~~")) {
            return fences;
        }
        Parser parser =
                Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();
        boolean skipsNext = false;
        for (Node node = parser.parse(page.text()); node != null; node = following(node)) {
            if (node instanceof FencedCodeBlock block) {
                if (!skipsNext && ORI.matcher(block.getInfo()).matches()) {
                    fences.add(of(block, page));
                }
                skipsNext = false;
            } else if (node instanceof HtmlBlock html) {
                skipsNext |= SKIP.matcher(html.getLiteral()).find();
            } else if (node instanceof HtmlInline html) {
                skipsNext |= SKIP.matcher(html.getLiteral()).find();
            }
        }
        return fences;
    }

    public int lastLine() {
        return firstLine + (int) code.lines().count() - 1;
    }

    private static Fence of(FencedCodeBlock block, Lines page) {
        int line = block.getSourceSpans().get(0).getLineIndex() + 1;
        String opening = page.text().substring(page.lineStart(line), page.lineEnd(line));
        String margin = marginBelow(opening.substring(0, opening.indexOf(block.getFenceCharacter())));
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

    // A loop, since quotes can nest deeper than a stack.
    private static @Nullable Node following(Node node) {
        if (node.getFirstChild() != null) {
            return node.getFirstChild();
        }
        Node above = node;
        while (above != null && above.getNext() == null) {
            above = above.getParent();
        }
        return above == null ? null : above.getNext();
    }
}
