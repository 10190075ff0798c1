package dev.orifmt.cli.markdown;

import dev.orifmt.internal.facade.FormatSettings;
import dev.orifmt.internal.facade.Lines;
import dev.orifmt.internal.facade.Snippets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A Markdown page with its Ori fences formatted, and no other character changed.
 *
 * @param differences for each fence that changed, the first line of the old page that did
 */
public record FormattedPage(String text, List<Integer> differences) {
    /** With {@code chosen} lines, formats only the fences that they touch. */
    public static FormattedPage of(Lines page, FormatSettings settings, @Nullable BitSet chosen) {
        StringBuilder text = new StringBuilder();
        List<Integer> differences = new ArrayList<>();
        List<String> codes = new ArrayList<>();
        int copied = 0;
        for (Fence fence : Fence.in(page)) {
            boolean counts = !fence.code().isBlank()
                    && (chosen == null
                            || !chosen.get(fence.firstLine() - 1, fence.lastLine() + 1)
                                    .isEmpty());
            String formatted = counts ? Snippets.format(fence.code(), settings) : null;
            String code = formatted != null && ForeignMarks.survive(fence.code(), formatted) ? formatted : fence.code();
            codes.add(code);
            if (!code.equals(fence.code())) {
                int start = page.lineStart(fence.firstLine());
                String lineEnding = page.text().substring(page.lineEnd(fence.firstLine() - 1), start);
                text.append(page.text(), copied, start).append(indented(code, fence.margin(), lineEnding));
                copied = page.lineEnd(fence.lastLine());
                int same = Arrays.mismatch(code.split("\n", -1), fence.code().split("\n", -1));
                differences.add(Math.min(fence.firstLine() + same, fence.lastLine()));
            }
        }
        String result = text.append(page.text(), copied, page.text().length()).toString();
        // The code has passed the guard, but must also be what a reader of the new page gets.
        if (!differences.isEmpty()
                && !Fence.in(new Lines(result)).stream()
                        .map(Fence::code)
                        .toList()
                        .equals(codes)) {
            throw new IllegalStateException("a fence would not hold the code that was formatted");
        }
        return new FormattedPage(result, differences);
    }

    private static String indented(String code, String margin, String lineEnding) {
        return code.lines()
                .map(line -> line.isEmpty() ? margin.stripTrailing() : margin + line)
                .collect(Collectors.joining(lineEnding));
    }
}
