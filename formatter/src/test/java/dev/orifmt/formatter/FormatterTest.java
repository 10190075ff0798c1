package dev.orifmt.formatter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class FormatterTest {
    private static final FormatOptions DEFAULTS = FormatOptions.defaults();

    private static String format(String source, FormatOptions options) {
        FormatResult result = Formatter.format(source, options);
        assertThat(result.errors()).isEmpty();
        return result.text();
    }

    @Test
    void formatsAndDropsAByteOrderMark() {
        assertThat(format("\uFEFF@one()->int=1", DEFAULTS)).isEqualTo("@one () -> int = 1;\n");
    }

    @Test
    void aBlankFileBecomesEmpty() {
        assertThat(format(" \n\t\r\n", DEFAULTS)).isEmpty();
    }

    @Test
    void givesBrokenSourceBackWithItsErrors() {
        String source = "$A = 1;\n$B = \"🙂\" + ;";
        FormatResult result = Formatter.format(source, DEFAULTS);
        assertThat(result.text()).isEqualTo(source);
        assertThat(result.errors()).singleElement().hasToString("2:12: expected an expression, found `;`");
    }

    @Test
    void followsTheOptions() {
        assertThat(format("$A=[f(1),f(2)]", DEFAULTS.withWidth(12).withLineEnding("\r\n")))
                .isEqualTo("$A = [\r\n    f(1),\r\n    f(2),\r\n];\r\n");
        assertThat(format("$A=x|>f|>g", DEFAULTS.withFitPipes(true))).isEqualTo("$A = x |> f |> g;\n");
        assertThat(format("$A=[x|>f|>g]", DEFAULTS)).isEqualTo("$A = [x |> f |> g];\n");
        assertThat(format("$A=[x|>f|>g]", DEFAULTS.withPipeLayout(PipeLayout.ALWAYS)))
                .isEqualTo("$A = [\n    x\n        |> f\n        |> g,\n];\n")
                .isEqualTo(format("$A=[x|>f|>g]", DEFAULTS.withFitPipes(false)));
    }

    @Test
    void theLargestWidthStillStacksABody() {
        assertThat(format("@f()={a}", DEFAULTS.withWidth(Integer.MAX_VALUE))).isEqualTo("@f () = {\n    a\n}\n");
    }

    @Test
    void refusesSenselessOptions() {
        assertThatThrownBy(() -> DEFAULTS.withWidth(0)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> DEFAULTS.withLineEnding("\r")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void keepsTheFirstLineEndingOutsideALiteral() {
        assertThat(format("$A=`a\nb`\r\n$B=1\n", DEFAULTS)).isEqualTo("$A = `a\nb`;\r\n$B = 1;\r\n");
        assertThat(format("$A=1\r$B=`a\r\nb`\r\n", DEFAULTS)).isEqualTo("$A = 1;\n$B = `a\r\nb`;\n");
    }

    @Test
    void formatsRangesAndKeepsAllElse() {
        List<LineRange> ranges = List.of(new LineRange(3, Integer.MAX_VALUE), new LineRange(1, 1), new LineRange(9, 9));
        assertThat(Formatter.formatLines("\uFEFF$A=1\n$B=2\n$C=3\n", FormatOptions.defaults(), ranges)
                        .text())
                .isEqualTo("\uFEFF$A = 1;\n$B=2\n$C = 3;\n");
        assertThat(Formatter.formatLines("$A=1\n$B=", FormatOptions.defaults(), ranges)
                        .errors())
                .hasSize(1);
        assertThatThrownBy(() -> new LineRange(2, 1)).isInstanceOf(IllegalArgumentException.class);
    }
}
