package dev.orifmt.cli.desugar;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.process.ExitCode;
import dev.orifmt.cli.report.Escapes;
import dev.orifmt.cli.run.Job;
import dev.orifmt.cli.run.ReportOptions;
import dev.orifmt.cli.run.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** One run of a compiler on a desugared copy of the sources, from making the copy to removing it. */
public final class WithPipes {
    private final Environment environment;
    private final ReportOptions options;
    private final Path temporary;
    private final Mirror mirror;
    private final ChildProcess child;

    public WithPipes(Environment environment, ReportOptions options) {
        this.environment = environment;
        this.options = options;
        String named = environment.variables().get("TMPDIR");
        temporary = FileNames.resolve(
                environment.workingFolder(),
                named == null || named.isEmpty() ? System.getProperty("java.io.tmpdir") : named);
        mirror = new Mirror(temporary);
        child = new ChildProcess(environment);
    }

    /** Gives the command's exit code, or that of a failure if the command did not run. */
    public int run(List<String> command) throws InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(this::tidy));
        String failure;
        try {
            ScratchCopy copy =
                    new ScratchCopy(mirror, new CompilerLine(command, environment.workingFolder()), environment);
            // As for code, nothing of orifmt's own goes to standard output.
            DesugarJob job = new DesugarJob(environment, false, 0, copy, Job.Output.CODE);
            if (new Run(job, options, environment).onFiles(job.walk(copy.begin())) != ExitCode.CLEAN) {
                return ExitCode.FAILED;
            }
            copy.finish();
            return runOn(copy);
        } catch (FileProblem problem) {
            failure = problem.describe(command.get(0), environment.workingFolder());
        } catch (IOException e) {
            failure = "cannot make a copy in " + FileNames.text(temporary) + ": " + FileProblem.reason(e);
        } finally {
            tidy();
        }
        environment.err().print(options.error(Escapes.visible(failure)));
        return ExitCode.FAILED;
    }

    private int runOn(ScratchCopy copy) throws FileProblem, InterruptedException {
        String ordinaryStart =
                FileNames.text(Objects.requireNonNull(mirror.root().getParent())) + File.separator;
        try {
            return child.run(copy.command(), copy.variables(), copy.originals(), ordinaryStart);
        } catch (IOException e) {
            throw new FileProblem(ChildProcess.whyNotStarted(e));
        }
    }

    private void tidy() {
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
