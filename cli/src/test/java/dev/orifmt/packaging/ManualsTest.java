package dev.orifmt.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.cli.commands.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.CommandSpec;

class ManualsTest {
    @Test
    void bothNameEveryCommandAndFlag(@TempDir Path share) throws IOException {
        List<String> names = new ArrayList<>(Commands.model().optionsMap().keySet());
        Commands.model().subcommands().forEach((word, command) -> {
            names.add(word);
            names.addAll(command.getCommandSpec().optionsMap().keySet());
        });

        Manuals.main(new String[] {share.toString()});

        assertThat(Files.readString(share.resolve("bash-completion/completions/orifmt")))
                .contains(names);
        assertThat(Files.readString(share.resolve("man/man1/orifmt.1")).replace("\\-", "-"))
                .contains(names);
    }

    @Test
    void textIsNeverReadAsRoff() {
        CommandSpec command = CommandSpec.create().name("tool");
        command.usageMessage().description(".ori files, `a\\b` and --flags");
        assertThat(ManPage.of(command)).contains("\n\\&.ori files, \\(gaa\\eb\\(ga and \\-\\-flags\n");
    }
}
