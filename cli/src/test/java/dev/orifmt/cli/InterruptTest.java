package dev.orifmt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Types Ctrl-C into a real pseudo-terminal, in which bash runs orifmt in a loop. */
class InterruptTest extends CliTest {
    private static final String WITH_PIPES = "with-pipes sh program main.ori";

    @BeforeEach
    void prepare() throws Exception {
        assumeTrue(
                shell("env --default-signal script -qec 'bash -c true' /dev/null")
                                .exit()
                        == 0,
                "needs bash, and Linux's script and env");
        Files.createDirectory(path(".tmp"));
        write("main.ori", TIDY);
    }

    @AfterEach
    void noCopyIsLeft() throws IOException {
        assertThat(path(".tmp").toFile().list()).isNullOrEmpty();
    }

    @Test
    void aProgramTidiesUpInPeaceAndItsExitCodeIsPassedOn() throws Exception {
        write("program", """
                trap 'echo terminated' TERM
                trap 'sleep 0.5; test -f "$1" && echo tidied; exit 7' INT
                : > ready
                while :; do sleep 0.1; done
                """);

        assertThat(interrupt(WITH_PIPES)).containsExactly("tidied", "went on after 7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "trap 'trap - INT; kill -INT $$' INT", "trap '' INT", "trap '' INT TERM"})
    void theLoopStopsWhenTheProgramIsKilled(String traps) throws Exception {
        write("program", traps + "\n: > ready; while :; do sleep 0.1; done\n");

        assertThat(interrupt(WITH_PIPES)).isEmpty();
    }

    @Test
    void theLoopStopsWhileOrifmtWaitsForInput() throws Exception {
        // More than a pipe holds, so that `ready` shows that orifmt is reading.
        String input = "<(head -c 2000000 /dev/zero; : > ready; sleep 600)";

        assertThat(interrupt("- < " + input)).isEmpty();
    }

    @Test
    void theLoopStopsWhileOrifmtWrites() throws Exception {
        write("a.ori", MESSY);
        // Their reports fill a pipe that no one reads, so the run cannot end by itself.
        for (int i = 0; i < 1000; i++) {
            write("broken/" + "n".repeat(200) + i + ".ori", BROKEN);
        }
        String output =
                ">(until grep -q ' -> ' a.ori; do sleep 0.1; done; : > ready; trap '' INT; while [ ! -f over ]; do sleep 0.1; done)";

        assertThat(interrupt("--quiet > " + output)).isEmpty();
        assertThat(read("a.ori")).isEqualTo(TIDY);
    }

    @Test
    void aProgramThatIsAskedToEndHasTheLastWord() throws Exception {
        write("program", "trap 'echo bye; exit 5' TERM; : > ready; while :; do :; done");

        Result result = shell("""
                TMPDIR=$PWD/.tmp "$JAVA" dev.orifmt.cli.Main with-pipes sh program main.ori &
                until [ -f ready ]; do sleep 0.1; done
                kill $!
                wait $!
                """);

        assertThat(result.out()).isEqualTo("bye\n");
        assertThat(result.exit()).isEqualTo(5);
    }

    /** Types Ctrl-C once the file {@code ready} exists, and gives the lines that the terminal showed. */
    private List<String> interrupt(String arguments) throws Exception {
        write("loop", """
                for round in only; do
                    "$JAVA" -XX:TieredStopAtLevel=1 dev.orifmt.cli.Main %s
                    echo "went on after $?"
                done
                """.formatted(arguments));
        Result result = shell("""
                export TMPDIR=$PWD/.tmp SHELL=/bin/sh
                { until [ -f ready ]; do sleep 0.1; done; printf '\\003'; until [ -f over ]; do sleep 0.1; done; } |
                    { env --default-signal script -qec 'exec bash loop' /dev/null; : > over; }
                """);
        return result.out()
                .replace("^C", "")
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
    }
}
