package dev.orifmt.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.cli.files.Encoding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatCommandTest extends CliTest {
    @Test
    void formatsTheWorkingFolderInPlace() throws IOException {
        write("a.ori", MESSY);
        write("deep/b.ori", TIDY);
        Result result = run();
        assertThat(result.exit()).isZero();
        assertThat(read("a.ori")).isEqualTo(TIDY);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).isEqualTo("2 files: 1 reformatted.\n");
        assertThat(run("--check").err()).isEqualTo("2 files: all clean.\n");
    }

    @Test
    void checkPointsAtTheFirstDifferenceAndWritesNothing() throws IOException {
        write("a.ori", "// fine\n" + MESSY);
        Result result = run("--check", "--no-lint");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out()).isEqualTo("""
                a.ori:2:3: error[format]: the file is not formatted; run orifmt on it, or add --diff to see the changes
                 2 | @f()->int=1+2;
                   |   ^^^^^^^^^^^^

                """);
        assertThat(result.err()).isEqualTo("1 file: 1 not formatted.\n");
        assertThat(read("a.ori")).endsWith(MESSY);
    }

    @Test
    void aSyntaxErrorIsMarkedAndStopsNoOtherFile() throws IOException {
        write("a.ori", BROKEN);
        write("b.ori", MESSY);
        Result result = run();
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.out())
                .startsWith("a.ori:1:20: error[syntax]: expected")
                .endsWith(" 1 | @f () -> int = 1 + ;\n   |                    ^\n\n");
        assertThat(result.err()).isEqualTo("2 files: 1 reformatted, 1 failed.\n");
        assertThat(read("a.ori")).isEqualTo(BROKEN);
        assertThat(read("b.ori")).isEqualTo(TIDY);
    }

    @Test
    void aMissingPathStopsNoOtherFile() throws IOException {
        write("b.ori", MESSY);
        Result result = run("a.ori", "b.ori");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).startsWith("error: a.ori: cannot read: no such file or folder\n");
        assertThat(read("b.ori")).isEqualTo(TIDY);
    }

    @Test
    void anEmptyFolderIsNoErrorButIsMentioned() {
        Result result = run("--check");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains("No Ori files found");
    }

    @Test
    void quietDropsTheSummaryAndKeepsTheReport() throws IOException {
        write("a.ori", MESSY);
        Result result = run("--check", "--quiet");
        assertThat(result.err()).isEmpty();
        assertThat(reportedPaths(result.out())).containsExactly("a.ori");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "--stdin", "--stdin -", "--stdin-filename new/a.ori", "--stdin --no-ignore"})
    void filtersStandardInput(String line) {
        Result result = pipe(MESSY, line.split(" ", -1));
        assertThat(result.exit()).isZero();
        assertThat(result.out()).isEqualTo(TIDY);
        assertThat(result.err()).isEmpty();
    }

    @Test
    void checkNamesADifferenceThatDoesNotShow() {
        assertThat(pipe("$A = 1;\r\n$B = 2;\n", "--check", "-").out()).contains("should all end in CRLF");
        assertThat(pipe("$A = 1;", "--check", "-").out()).contains("does not end in a newline");
    }

    @Test
    void checksAndDiffsStandardInputWithoutPrintingIt() {
        Result check = pipe(MESSY, "--check", "-");
        assertThat(check.exit()).isEqualTo(1);
        assertThat(check.out()).startsWith("<stdin>:1:3: error[format]");
        assertThat(pipe(TIDY, "--check", "-").out()).isEmpty();
        assertThat(pipe(MESSY, "--diff", "--stdin-filename", "x.ori").out())
                .isEqualTo("--- a/x.ori\n+++ b/x.ori\n@@ -1,1 +1,1 @@\n-" + MESSY + "+" + TIDY);
    }

    @Test
    void standardInputThatCannotBeFormattedIsEchoedByteForByte() throws IOException {
        for (byte[] input : List.of(Encoding.UTF_16LE.encode(BROKEN), "// café\r\n".getBytes(ISO_8859_1))) {
            Result result = pipe(input, "-");
            assertThat(result.exit()).isEqualTo(2);
            assertThat(result.bytes()).isEqualTo(input);
            assertThat(result.err()).startsWith("<stdin>:1:");
        }
        write(".editorconfig", "[*]\nori_pipe_layout = wide\n");
        assertThat(pipe(MESSY, "-").out()).isEqualTo(MESSY);
    }

    @Test
    void ignoredStandardInputIsEchoedOnlyWhereCodeIsTheOutput() throws IOException {
        write(".orifmtignore", "made/\n");
        Result result = pipe(MESSY, "--stdin-filename", "made/a.ori");
        assertThat(result.exit()).isZero();
        assertThat(result.out()).isEqualTo(MESSY);
        Result check = pipe(MESSY, "--check", "--stdin-filename", "made/a.ori");
        assertThat(check.exit()).isZero();
        assertThat(check.out()).isEmpty();
        assertThat(pipe(MESSY, "--no-ignore", "--stdin-filename", "made/a.ori").out())
                .isEqualTo(TIDY);
    }

    @Test
    void linesChangesNoByteOutsideTheRange() throws IOException {
        for (Encoding encoding : Encoding.values()) {
            Path file = write("a.ori", encoding.encode("@a()->int=1;\r\n\r\n@b()->int=2;\r\n\r\n@c()->int=3;"));
            assertThat(run("--lines", "3:3", "a.ori").exit()).isZero();
            assertThat(file)
                    .hasBinaryContent(encoding.encode("@a()->int=1;\r\n\r\n@b () -> int = 2;\r\n\r\n@c()->int=3;"));
            assertThat(run("--check", "--lines", "3:3", "a.ori").exit()).isZero();
        }
    }

    @Test
    void linesMayReachPastTheEnd() {
        assertThat(pipe(MESSY, "--lines", "1:99", "-").out()).isEqualTo(TIDY);
        assertThat(pipe("\uFEFF" + MESSY, "--lines", "1:1", "-").out()).isEqualTo(TIDY);
        assertThat(pipe(MESSY, "--lines", "50:99", "-").out()).isEqualTo(MESSY);
    }

    @Test
    void colourFollowsTheFlagThenNoColorThenTheTerminal() throws IOException {
        write("a.ori", BROKEN);
        assertThat(run().out()).doesNotContain("\033");
        onTerminal = true;
        assertThat(run().out()).contains("\033[1;31m^");
        assertThat(run("--color=never").out()).doesNotContain("\033");
        variables.put("NO_COLOR", "1");
        assertThat(run("--color", "auto").out()).doesNotContain("\033");
        assertThat(run("--color", "always").out()).contains("\033[1;31m^");
    }
}
