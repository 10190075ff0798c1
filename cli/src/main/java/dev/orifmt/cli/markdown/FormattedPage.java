package dev.orifmt.cli.markdown;

import dev.orifmt.internal.facade.FormatSettings;
import dev.orifmt.internal.facade.Lines;
import dev.orifmt.internal.facade.Snippets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Markdown page with its Ori fences formatted, and no other character changed.
 *
 * @param differences for each fence that changed, the first line of the old page that did
 * @param unparsedFences how many fences were left because they do not parse
 */
public record FormattedPage(
        String text,
        List<Integer> differences,
        int unparsedFences,
        List<MarkdownPage.UnknownDirective> unknownDirectives) {
    /** With {@code chosen} lines, formats only the fences that they touch. */
    public static FormattedPage of(String name, Lines lines, FormatSettings settings, @Nullable BitSet chosen) {
        MarkdownPage page = MarkdownPage.read(name, lines);
        StringBuilder text = new StringBuilder();
        List<Integer> differences = new ArrayList<>();
        List<String> codes = new ArrayList<>();
        int unparsed = 0;
        int copied = 0;
        for (Fence fence : page.fences()) {
            boolean counts = !fence.code().isBlank() && (chosen == null || fence.touches(chosen));
            String code = counts ? format(fence.code(), settings) : fence.code();
            codes.add(code == null ? fence.code() : code);
            if (code == null) {
                unparsed++;
            } else if (!code.equals(fence.code())) {
                int start = lines.lineStart(fence.firstLine());
                String lineEnding = lines.text().substring(lines.lineEnd(fence.firstLine() - 1), start);
                text.append(lines.text(), copied, start).append(fence.indented(code, lineEnding));
                copied = lines.lineEnd(fence.lastLine());
                int same = Arrays.mismatch(code.split("\n", -1), fence.code().split("\n", -1));
                differences.add(Math.min(fence.firstLine() + same, fence.lastLine()));
            }
        }
        String result = text.append(lines.text(), copied, lines.text().length()).toString();
        // The code has passed the guard, but must also be what a reader of the new page gets.
        if (!differences.isEmpty() && !codesIn(name, result).equals(codes)) {
            throw new IllegalStateException("a fence would not hold the code that was formatted");
        }
        return new FormattedPage(result, differences, unparsed, page.unknownDirectives());
    }

    /** Null for code that does not parse, unless a generator's directive or a diff explains that. */
    private static @Nullable String format(String code, FormatSettings settings) {
        String formatted = Snippets.format(code, settings);
        List<String> marks = ForeignMarks.in(code);
        // A mark inside a string or a comment comes through formatting unchanged.
        return marks.isEmpty() || (formatted != null && marks.equals(ForeignMarks.in(formatted))) ? formatted : code;
    }

    private static List<String> codesIn(String name, String text) {
        return MarkdownPage.read(name, new Lines(text)).fences().stream()
                .map(Fence::code)
                .toList();
    }
}
