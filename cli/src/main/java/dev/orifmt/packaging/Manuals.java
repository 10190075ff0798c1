package dev.orifmt.packaging;

import dev.orifmt.cli.commands.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Run by the build: writes the man page and the shell completion into the archive's {@code share} folder. */
public final class Manuals {
    private Manuals() {}

    public static void main(String[] args) throws IOException {
        Path share = Path.of(args[0]);
        write(share.resolve("man/man1"), "orifmt.1", ManPage.of(Commands.model()));
        write(
                share.resolve("bash-completion/completions"),
                "orifmt",
                AutoComplete.bash("orifmt", new CommandLine(Commands.model())));
    }

    private static void write(Path folder, String name, String text) throws IOException {
        Files.writeString(Files.createDirectories(folder).resolve(name), text);
    }
}
