package dev.orifmt.cli.desugar;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.process.ExitCode;
import dev.orifmt.cli.process.Sink;
import dev.orifmt.cli.report.Escapes;
import dev.orifmt.cli.run.Job;
import dev.orifmt.cli.run.ReportOptions;
import dev.orifmt.cli.run.Run;
import dev.orifmt.cli.signals.Shutdown;
import dev.orifmt.cli.signals.Signal;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One run of a compiler on a desugared copy of the sources, from making the copy to removing it. */
public final class WithPipes {
    private final Environment environment;
    private final ReportOptions options;
    private final Path temporary;
    private final Mirror mirror;
    private final ChildProcess child;
    private @Nullable Thread follower;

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
        if (!Shutdown.addTask(this::endAfterSignal)) {
            throw new InterruptedException();
        }
        try {
            CompilerLine line = new CompilerLine(command, environment.workingFolder());
            mirror.create();
            ScratchCopy copy = new ScratchCopy(mirror, line, environment);
            while (!fill(copy)) {
                if (!line.watches()) {
                    return ExitCode.FAILED;
                }
                environment.err().printIfPossible("The command starts once the errors are mended and saved.\n");
                copy = afterSave(copy, line);
            }
            if (line.watches()) {
                follow(copy, line);
            }
            return runOn(copy);
        } catch (FileProblem problem) {
            printError(problem.describe(command.get(0), environment.workingFolder()));
        } catch (IOException e) {
            printError(cannotCopy(e));
        } finally {
            // After a signal the shutdown does this, once the command has had its time.
            if (Signal.received() == null) {
                tidy(null);
            }
        }
        return ExitCode.FAILED;
    }

    /** Desugars the sources into the copy. Gives false if that failed, and has then reported why. */
    private boolean fill(ScratchCopy copy) throws InterruptedException {
        // As for code, nothing of orifmt's own goes to standard output.
        DesugarJob job = new DesugarJob(environment, false, 0, copy, Job.Output.CODE);
        try {
            if (new Run(job, options, environment).onFiles(job.walk(copy.begin())) == ExitCode.CLEAN) {
                copy.finish();
                return true;
            }
        } catch (FileProblem problem) {
            printError(problem.describe(FileNames.text(temporary), environment.workingFolder()));
        } catch (IOException e) {
            printError(cannotCopy(e));
        }
        return false;
    }

    /** Makes the copy anew after each save, until the command ends. */
    private synchronized void follow(ScratchCopy first, CompilerLine line) {
        follower = new Thread(() -> {
            try {
                ScratchCopy copy = first;
                while (true) {
                    copy = afterSave(copy, line);
                    fill(copy);
                }
            } catch (InterruptedException | Sink.Failure over) {
                // The command has ended, or no one reads the reports.
            }
        });
        follower.setDaemon(true);
        follower.start();
    }

    private ScratchCopy afterSave(ScratchCopy copy, CompilerLine line) throws InterruptedException {
        copy.awaitSave();
        return new ScratchCopy(mirror, line, environment);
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

    /** A command that outlives the signal decides how orifmt ends, as if it had been run directly. */
    private void endAfterSignal() {
        Signal signal = Signal.received();
        OptionalInt exitCode = tidy(signal);
        if (signal != null) {
            exitCode.ifPresent(Runtime.getRuntime()::halt);
        }
    }

    /** Gives what {@link ChildProcess#stop} gives. */
    private synchronized OptionalInt tidy(@Nullable Signal signal) {
        OptionalInt exitCode = OptionalInt.empty();
        try {
            if (follower != null) {
                follower.interrupt();
            }
            exitCode = child.stop(signal);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        try {
            mirror.remove();
        } catch (IOException e) {
            String failure = "cannot remove " + FileNames.text(mirror.root()) + ": " + FileProblem.reason(e);
            environment.err().printIfPossible(options.warning(Escapes.visible(failure)));
        }
        return exitCode;
    }

    private String cannotCopy(IOException cause) {
        return "cannot make a copy in " + FileNames.text(temporary) + ": " + FileProblem.reason(cause);
    }

    private void printError(String message) {
        environment.err().printIfPossible(options.error(Escapes.visible(message)));
    }
}
