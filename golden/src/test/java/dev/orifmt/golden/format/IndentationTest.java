package dev.orifmt.golden.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.formatter.CompilerVersion;
import dev.orifmt.formatter.PipeLayout;
import dev.orifmt.golden.Case;
import dev.orifmt.internal.format.Indenter;
import dev.orifmt.internal.format.Style;
import dev.orifmt.internal.format.TreeFormatter;
import dev.orifmt.internal.syntax.Parser;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the indentation that editors get while typing in step with the layout. */
class IndentationTest {
    /** Leaves out the cases whose subject is a line break that the formatter did not choose. */
    static Stream<Case> cases() {
        return Case.in("format").stream()
                .filter(each -> !each.name().matches(".*(comments|opting-out|meaningful-breaks).*"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void eachLineIsIndentedRightBeforeTheNextIsTyped(Case each) {
        assertIndentedAsFormatted(each.source(), Style.DEFAULT);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void soIsTheLayoutForAnOlderCompiler(Case each) {
        assertIndentedAsFormatted(
                each.source(), new Style(100, PipeLayout.STANDALONE, null, new CompilerVersion(2026, 2)));
    }

    private static void assertIndentedAsFormatted(String source, Style style) {
        List<String> lines = Objects.requireNonNullElse(
                        TreeFormatter.formatIfChanged(Parser.parse(source), style), source)
                .lines()
                .toList();
        for (int count = 1; count <= lines.size(); count++) {
            String line = lines.get(count - 1);
            String code = line.stripLeading();
            OptionalInt columns = Indenter.columns(Parser.parse(String.join("\n", lines.subList(0, count))), count);
            if (!code.isEmpty() && !code.startsWith("//") && columns.isPresent()) {
                assertThat(" ".repeat(columns.getAsInt()) + code)
                        .as("line %d", count)
                        .isEqualTo(line);
            }
        }
    }
}
