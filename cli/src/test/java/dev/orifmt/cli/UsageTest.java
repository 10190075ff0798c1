package dev.orifmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.cli.commands.Commands;
import dev.orifmt.cli.process.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest extends CliTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --chek                     | unknown option `--chek`; did you mean --check
            -a.ori                     | `./-a.ori`
            --check=false              | should be specified without
            --width                    | Missing required parameter
            --width 0                  | bad value `0` for --width
            --width wide               | bad value `wide` for --width
            --width 99999999999        | a positive number
            --color sometimes          | one of auto, always, never
            --output-format xml        | one of text, json, sarif, github
            --lines 3 a.ori            | FIRST:LAST
            --lines 0:3 a.ori          | FIRST:LAST
            --lines 4:3 a.ori          | FIRST:LAST
            --lines 1:3                | exactly one file
            --lines 1:3 .              | exactly one file
            --lines 1:3 a.ori b.ori    | exactly one file
            --fix --check              | --fix cannot be combined with --check
            --fix --no-lint            | --fix cannot be combined with --no-lint
            --fix --lines 1:2 a.ori    | --fix cannot be combined with --lines
            --lines x --lines 1:2 -    | bad value `x` for --lines
            --lines 1:2 --changed-since a       | --lines cannot be combined with --changed-since
            --changed-since a --changed-since b | takes one value, but got a and b
            desugar --out x --out y    | takes one value, but got x and y
            --changed-since a -        | cannot be combined with standard input
            --force-exclude --no-ignore| cannot be combined with --no-ignore
            --unsafe-fixes             | needs --fix
            --select , a.ori           | bad value `,` for --select
            lint --diff                | unknown option `--diff`
            explain format syntax      | unexpected argument `syntax`
            desugar                    | one file
            desugar .                  | add --out
            desugar --out x -          | cannot be combined with standard input
            --stdin a.ori              | cannot be combined with paths
            - a.ori                    | cannot be combined with paths
            --stdin-filename b a.ori   | cannot be combined with paths
            """)
    void badUsageExitsWithTwoAndTouchesNothing(String line, String complaint) throws IOException {
        write("a.ori", MESSY);
        Result result = run(line.split(" ", -1));
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).startsWith("error: ").contains(complaint, "--help");
        assertThat(read("a.ori")).isEqualTo(MESSY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "-h", "a.ori --check -h"})
    void helpListsEveryFlagAndCommand(String line) {
        Result result = run(line.split(" ", -1));
        assertThat(result.exit()).isZero();
        assertThat(result.out()).startsWith("Usage: orifmt");
        Commands.unnamed()
                .usage()
                .flags()
                .forEach(flag -> assertThat(result.out()).contains(flag.name()));
        for (String word : Commands.WORDS) {
            assertThat(result.out()).contains("  " + word + "  ");
            assertThat(run(word, "--help").out()).startsWith("Usage: orifmt " + word);
        }
    }

    @Test
    void theVersionIsTheBuilds() throws IOException {
        assertThat(run("--version").out()).isEqualTo("orifmt " + Version.NUMBER + "\n");
        assertThat(Files.readString(Path.of("pom.xml")))
                .containsPattern("orifmt-parent</artifactId>\\s*<version>\\Q" + Version.NUMBER + "\\E<");
    }

    @Test
    void flagsMayRepeatAndFollowPaths() throws IOException {
        write("a.ori", TIDY);
        assertThat(run("a.ori", "--check", "--check").exit()).isZero();
        assertThat(run("--width", "10", "a.ori", "--check", "--check", "--width=80")
                        .exit())
                .isZero();
    }

    @Test
    void repeatedRangesAddUp() {
        String source = "$A=1\n$B=2\n$C = 3;\n$D=4\n";
        assertThat(pipe(source, "--check", "--lines", "1:1", "--lines", "3:3", "-")
                        .exit())
                .isEqualTo(1);
        assertThat(pipe(source, "--check", "--lines", "1:1", "--lines", "3:4", "-")
                        .out())
                .contains("run `orifmt --lines 1:1 --lines 3:4` on it");
        assertThat(pipe(source, "--lines", "4:2147483647", "--lines=1:1", "--lines=9:9", "-")
                        .out())
                .isEqualTo("$A = 1;\n$B=2\n$C = 3;\n$D = 4;\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"@a.ori", "-a.ori", "--check", "with space.ori", "café.ori", "${x}.ori", "'q'.ori", "a,b"})
    void anyNameCanBeNamed(String name) throws IOException {
        write("a.ori", "--check\n");
        write(name, MESSY);
        assertThat(run("--", name).exit()).isZero();
        assertThat(read(name)).isEqualTo(TIDY);
    }

    @Test
    void anEmptyArgumentDoesNotMeanTheWorkingFolder() throws IOException {
        write("a.ori", MESSY);
        assertThat(run("").exit()).isEqualTo(2);
        assertThat(read("a.ori")).isEqualTo(MESSY);
    }
}
