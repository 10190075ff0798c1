package dev.orifmt.cli.commands;

import dev.orifmt.cli.arguments.Arguments;
import dev.orifmt.cli.arguments.Flag;
import dev.orifmt.cli.arguments.Usage;
import dev.orifmt.cli.arguments.UsageException;
import dev.orifmt.cli.lsp.Server;
import dev.orifmt.cli.process.Environment;
import java.util.ArrayList;
import java.util.List;

/** {@code orifmt lsp}: the language server. */
final class LspCommand implements Command {
    private static final Flag STDIO = Flag.toggle("--stdio", "Changes nothing; some editors always pass it.");
    private static final Flag CLIENT = Flag.valued("--clientProcessId", "N", "End when the editor's process N does.");

    @Override
    public Usage usage() {
        return new Usage("lsp", "Runs a language server on standard input and output.", List.of(STDIO, CLIENT), null);
    }

    @Override
    public int run(Arguments arguments, Environment environment) throws UsageException, InterruptedException {
        List<Long> clients = new ArrayList<>();
        for (String id : arguments.values(CLIENT)) {
            if (!id.matches("[0-9]{1,18}")) {
                throw Arguments.badValue(CLIENT, id, "a process number");
            }
            clients.add(Long.parseLong(id));
        }
        return Server.serve(environment, clients);
    }
}
