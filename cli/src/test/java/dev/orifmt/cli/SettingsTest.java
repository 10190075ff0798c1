package dev.orifmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.cli.files.Encoding;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest extends CliTest {
    private static final String ONE_LINE = "@total () -> int = first + second;\n";
    private static final String TWO_LINES = "@total () -> int =\n    first + second;\n";

    private String formatAs(String name) {
        return pipe(ONE_LINE, "--stdin-filename", name).out();
    }

    @Test
    void theNearestFileAndItsLastSectionWinAndTheFlagBeatsThem() throws IOException {
        write(".editorconfig", "[*]\nmax_line_length = 90\n[*.ori]\nmax_line_length = 25\n");
        write("wide/.editorconfig", "[*]\nmax_line_length = 80\n");
        write("other/.editorconfig", "[*]\nindent_size = 2\n");
        assertThat(formatAs("a.ori")).isEqualTo(TWO_LINES);
        assertThat(formatAs("other/a.ori")).isEqualTo(TWO_LINES);
        assertThat(formatAs("wide/a.ori")).isEqualTo(ONE_LINE);
        assertThat(pipe(ONE_LINE, "-").out()).isEqualTo(TWO_LINES);
        assertThat(pipe(ONE_LINE, "--width", "80", "-").out()).isEqualTo(ONE_LINE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[*]\nmax_line_length = off", "[*]\nmax_line_length = UNSET", "root = true"})
    void theDefaultCanBeRestored(String config) throws IOException {
        write(".editorconfig", "[*]\nmax_line_length = 25\n");
        write("sub/.editorconfig", config);
        assertThat(formatAs("sub/a.ori")).isEqualTo(ONE_LINE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *.ori          | x/y/a.ori  | true
            *.{rs,ori}     | a.ori      | true
            **/*.ori       | a.ori      | true
            **.ori         | x/a.ori    | true
            src/**.ori     | src/x/a.ori| true
            src/*.ori      | x/src/a.ori| false
            /a.ori         | x/a.ori    | false
            /a.ori         | a.ori      | true
            é/*            | é/a.ori    | true
            v{1..3}.ori    | v2.ori     | true
            v{1..3}.ori    | v99999999999.ori | false
            *.rs           | a.ori      | false
            f{0..4}.ori    | f0.ori     | true
            f{-1..4}.ori   | f-1.ori    | true
            {a,f{1..3}}.ori| f2.ori     | true
            😀.ori         | 😀.ori     | true
            a #b/*.ori     | a #b/c.ori | true
            [ab].ori       | b.ori      | true
            a?b.ori        | a/b.ori    | false
            """)
    void sectionsMatchAsEditorConfigSays(String glob, String name, boolean applies) throws IOException {
        write(".editorconfig", "[" + glob + "]\nmax_line_length = 25\n");
        assertThat(formatAs(name)).isEqualTo(applies ? TWO_LINES : ONE_LINE);
    }

    @ParameterizedTest
    @EnumSource(Encoding.class)
    void theFileIsReadAsEditorsSaveIt(Encoding encoding) throws IOException {
        write(".editorconfig", encoding.encode("[*]\r\n; note\r\n\tMax_Line_Length\t=\t25\t"));
        assertThat(formatAs("a.ori")).isEqualTo(TWO_LINES);
    }

    @Test
    void setsTheLineEndingAndThePipeLayout() throws IOException {
        String chain = "@f () -> int = 1 |> g |> h;\n";
        assertThat(pipe(chain, "-").out()).contains("\n    |> g\n");
        write(".editorconfig", "[*]\nend_of_line = CRLF\nori_pipe_layout = fit\n");
        assertThat(pipe(chain, "-").out()).isEqualTo(chain.replace("\n", "\r\n"));
        String nested = "@f () -> [int] = [1 |> g |> h];\n";
        write(".editorconfig", "[*]\nori_pipe_layout = always\n");
        assertThat(pipe(nested, "-").out()).contains("\n        |> g\n");
        write(".editorconfig", "[*]\nori_pipe_layout = standalone\n");
        assertThat(pipe(nested, "-").out()).isEqualTo(nested);
        write(".editorconfig", "[*]\nend_of_line = lf\n");
        assertThat(pipe(TIDY.replace("\n", "\r\n"), "-").out()).isEqualTo(TIDY);
    }

    @ParameterizedTest
    @CsvSource({"ori_pipe_layout, never", "ori_compiler, 0.1.0", "ori_lint_let-chain, 1"})
    void aBadValueOfAnOriKeyNamesFileAndKeyOnceAndStopsOnlyItsFiles(String key, String value) throws IOException {
        write("sub/.editorconfig", "[*]\n" + key + " = " + value + "\n");
        write("sub/a.ori", MESSY);
        write("sub/b.ori", MESSY);
        write("z.ori", MESSY);
        Result result = run();
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err())
                .containsOnlyOnce("error: sub/.editorconfig:2: bad value `" + value + "` for " + key)
                .endsWith("3 files: 1 reformatted, 2 failed.\n");
        assertThat(read("sub/a.ori")).isEqualTo(MESSY);
    }

    @Test
    void valuesForOtherFilesAndOtherToolsAreNotJudged() throws IOException {
        write(".editorconfig", "[*]\nindent_style = odd\ncharset = ebcdic\n[*.md]\nmax_line_length = wide\n[]\na = b");
        assertThat(pipe(MESSY, "-")).extracting(Result::exit, Result::err).containsExactly(0, "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "max_line_length = wide",
                "max_line_length = 0",
                "max_line_length = -3",
                "max_line_length =",
                "end_of_line = native",
                "end_of_line = cr",
                "ori_pipes_layout = fit",
                "[*.ori",
                "[",
                "max_line_length 80",
                "= 1",
                "\033[2J"
            })
    void anUnusableValueOrLineIsIgnoredWithOneWarning(String line) throws IOException {
        write(".editorconfig", "[*]\nmax_line_length = 25\n" + line);
        write("a.ori", ONE_LINE);
        write("sub/b.ori", ONE_LINE);
        Result result = run();
        assertThat(result.exit()).isZero();
        assertThat(result.err())
                .startsWith("warning: .editorconfig:3: ignored ")
                .hasLineCount(2);
        assertThat(read("sub/b.ori")).isEqualTo(TWO_LINES);
    }

    @Test
    void theLinesBehindAJunkLineStillCount() throws IOException {
        write(".editorconfig", "[*.md]\njunk\n[*.ori]\nmax_line_length = 25\n");
        assertThat(formatAs("a.ori")).isEqualTo(TWO_LINES);
    }

    @Test
    void anOriKeyAboveEverySectionEarnsAWarning() throws IOException {
        write(".editorconfig", "root = true\nori_pipe_layout = fit\n");
        assertThat(pipe(MESSY, "-").err())
                .startsWith("warning: .editorconfig:2: ignored the key ori_pipe_layout; put it below a section");
    }

    @Test
    void anOverriddenValueEarnsNoWarning() throws IOException {
        write(".editorconfig", "[*]\nend_of_line = native\n[*.ori]\nend_of_line = unset\n");
        assertThat(pipe(MESSY, "-").err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[*] # see [1]\nmax_line_length = 25", "[*]\nmax_line_length: 25 ; narrow"})
    void theSyntaxOfOlderParsersIsRead(String config) throws IOException {
        write(".editorconfig", config);
        assertThat(formatAs("a.ori")).isEqualTo(TWO_LINES);
    }
}
