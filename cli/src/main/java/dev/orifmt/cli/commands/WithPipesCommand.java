package dev.orifmt.cli.commands;

import dev.orifmt.cli.arguments.Arguments;
import dev.orifmt.cli.arguments.Flag;
import dev.orifmt.cli.arguments.Usage;
import dev.orifmt.cli.arguments.UsageException;
import dev.orifmt.cli.desugar.WithPipes;
import dev.orifmt.cli.process.Environment;
import java.util.List;

/** {@code orifmt with-pipes COMMAND...}: runs a compiler on a desugared copy of the sources. */
final class WithPipesCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "with-pipes",
                "Runs a compiler command on a copy of the sources without pipes.",
                List.of(Flag.COLOR),
                new Usage.Operands(
                        Usage.Operands.COMMAND, "The command and its arguments, such as: ori run src/main.ori", null));
    }

    @Override
    public int run(Arguments arguments, Environment environment) throws UsageException, InterruptedException {
        if (arguments.operands().isEmpty()) {
            throw new UsageException("with-pipes needs a command, as in `orifmt with-pipes ori run main.ori`");
        }
        // The operands are no paths of orifmt's own, and a `-` among them is the command's.
        RunOptions options = new RunOptions(arguments.withoutOperands(), environment);
        return new WithPipes(environment, options).run(arguments.operands());
    }
}
