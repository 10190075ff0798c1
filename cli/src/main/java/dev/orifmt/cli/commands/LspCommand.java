package dev.orifmt.cli.commands;

import dev.orifmt.cli.arguments.Arguments;
import dev.orifmt.cli.arguments.Flag;
import dev.orifmt.cli.arguments.Usage;
import dev.orifmt.cli.lsp.Server;
import dev.orifmt.cli.process.Environment;
import java.util.List;

/** {@code orifmt lsp}: the language server. */
final class LspCommand implements Command {
    private static final Flag STDIO = Flag.toggle("--stdio", "Changes nothing; some editors always pass it.");

    @Override
    public Usage usage() {
        return new Usage("lsp", "Runs a language server on standard input and output.", List.of(STDIO), null);
    }

    @Override
    public int run(Arguments arguments, Environment environment) throws InterruptedException {
        return Server.serve(environment);
    }
}
