package dev.orifmt.cli.commands;

import dev.orifmt.cli.arguments.Arguments;
import dev.orifmt.cli.arguments.Flag;
import dev.orifmt.cli.arguments.Usage;
import dev.orifmt.cli.arguments.UsageException;
import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.files.Mirror;
import dev.orifmt.cli.process.ChildProcess;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.process.ExitCode;
import dev.orifmt.cli.project.CompilerLine;
import dev.orifmt.cli.project.ScratchCopy;
import dev.orifmt.cli.report.Escapes;
import dev.orifmt.cli.run.DesugarJob;
import dev.orifmt.cli.run.Job;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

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
        Path temporary = temporaryFolder(environment);
        Mirror mirror = new Mirror(temporary);
        ChildProcess child = new ChildProcess(environment);
        Runnable tidy = () -> tidy(child, mirror, options, environment);
        Runtime.getRuntime().addShutdownHook(new Thread(tidy));
        String failure;
        try {
            ScratchCopy copy = new ScratchCopy(
                    mirror, new CompilerLine(arguments.operands(), environment.workingFolder()), environment);
            // As for code, nothing of orifmt's own goes to standard output.
            DesugarJob job = new DesugarJob(environment, false, 0, copy, Job.Output.CODE);
            if (options.start(job).onFiles(job.walk(copy.begin())) != ExitCode.CLEAN) {
                return ExitCode.FAILED;
            }
            copy.finish();
            return run(child, copy, mirror);
        } catch (FileProblem problem) {
            failure = problem.describe(arguments.operands().get(0), environment.workingFolder());
        } catch (IOException e) {
            failure = "cannot make a copy in " + FileNames.text(temporary) + ": " + FileProblem.reason(e);
        } finally {
            tidy.run();
        }
        environment.err().print(options.error(Escapes.visible(failure)));
        return ExitCode.FAILED;
    }

    private static int run(ChildProcess child, ScratchCopy copy, Mirror mirror)
            throws FileProblem, InterruptedException {
        String ordinaryStart =
                FileNames.text(Objects.requireNonNull(mirror.root().getParent())) + File.separator;
        try {
            return child.run(copy.command(), copy.variables(), copy.originals(), ordinaryStart);
        } catch (IOException e) {
            throw new FileProblem(ChildProcess.whyNotStarted(e));
        }
    }

    private static Path temporaryFolder(Environment environment) {
        String named = environment.variables().get("TMPDIR");
        return FileNames.resolve(
                environment.workingFolder(),
                named == null || named.isEmpty() ? System.getProperty("java.io.tmpdir") : named);
    }

    private static void tidy(ChildProcess child, Mirror mirror, RunOptions options, Environment environment) {
        try {
            child.stop();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        try {
            mirror.remove();
        } catch (IOException e) {
            String failure = "cannot remove " + FileNames.text(mirror.root()) + ": " + FileProblem.reason(e);
            environment.err().printIfPossible(options.warning(Escapes.visible(failure)));
        }
    }
}
