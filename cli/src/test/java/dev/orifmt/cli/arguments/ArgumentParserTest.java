package dev.orifmt.cli.arguments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.orifmt.cli.commands.Commands;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentParserTest {
    private final ArgumentParser parser = new ArgumentParser(Commands.unnamed().usage());

    @Test
    void aRepeatedFlagKeepsEveryValueInOrder() throws UsageException {
        Arguments arguments = parser.parse(List.of("--lines", "5:5", "a.ori", "--lines=1:1", "--lines", "5:5", "@b"));
        assertThat(arguments.values(Flag.LINES)).containsExactly("5:5", "1:1", "5:5");
        assertThat(arguments.operands()).containsExactly("a.ori", "@b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a b",
                "--check a b",
                "--width 9 a b",
                "--width=9 a b",
                "a --width 9 b",
                "a b --width 9",
                "a -- b",
                "--stdin-filename - a b",
                "--stdin-filename -x a b"
            })
    void operandsStandAnywhere(String commandLine) throws UsageException {
        assertThat(parser.parse(List.of(commandLine.split(" ", -1))).operands()).containsExactly("a", "b");
    }

    @Test
    void theShortcutReadsWhatPicocliWould() throws UsageException {
        Usage usage = Commands.unnamed().usage();
        List<String> words = new ArrayList<>(List.of("a.ori", "@b", "", " -x", "\"q\"", "true", "1", "--", "-", "-h"));
        usage.flags().forEach(flag -> words.add(flag.name()));
        Random random = new Random(1);
        int taken = 0;
        for (int round = 0; round < 3_000; round++) {
            List<String> line = random.ints(random.nextInt(6), 0, words.size())
                    .mapToObj(words::get)
                    .toList();
            Arguments plain = PlainArguments.parse(usage, line);
            if (plain != null) {
                taken++;
                assertThat(plain).as("%s", line).usingRecursiveComparison().isEqualTo(parser.parse(line));
            }
        }
        assertThat(taken).isBetween(500, 2_500);
    }

    @Test
    void noCommandLineAffectsAnother() throws UsageException {
        Arguments first = parser.parse(List.of("--check", "--lines", "1:1", "a.ori"));
        assertThatThrownBy(() -> parser.parse(List.of("--diff", "--lines", "2:2", "b.ori", "--what")))
                .hasMessageContaining("unknown option `--what`");
        Arguments last = parser.parse(List.of("--lines", "3:3", "--", "--check"));

        assertThat(first.values(Flag.LINES)).containsExactly("1:1");
        assertThat(first.operands()).containsExactly("a.ori");
        assertThat(last.values(Flag.LINES)).containsExactly("3:3");
        assertThat(last.operands()).containsExactly("--check");
        assertThat(last.has(Flag.CHECK) || last.has(Flag.DIFF)).isFalse();
    }
}
