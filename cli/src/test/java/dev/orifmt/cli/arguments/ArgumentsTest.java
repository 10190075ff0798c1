package dev.orifmt.cli.arguments;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.cli.commands.Commands;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArgumentsTest {
    @Test
    void theShortcutForPlainCommandLinesAgreesWithPicocli() throws UsageException {
        Usage usage = Commands.unnamed().usage();
        List<String> words = new ArrayList<>(List.of("a.ori", "a.ori", "b c", "-", "--", "", "@x", "9", "-9", "true"));
        usage.flags().forEach(flag -> words.addAll(List.of(flag.name(), flag.name(), flag.name() + "=a=b")));
        Random random = new Random(1);
        int compared = 0;
        for (int i = 0; i < 1000; i++) {
            List<String> args = random.ints(random.nextInt(5), 0, words.size())
                    .mapToObj(words::get)
                    .toList();
            Arguments plain = Arguments.parsePlain(usage, args);
            if (plain != null) {
                assertThat(plain).as("%s", args).usingRecursiveComparison().isEqualTo(Picocli.parse(usage, args));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(300);
    }
}
