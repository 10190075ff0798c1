package dev.orifmt.cli.run;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.files.RealPaths;
import dev.orifmt.cli.files.SourceReader;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.process.ExitCode;
import dev.orifmt.cli.process.Sink;
import dev.orifmt.cli.project.FileWalk;
import dev.orifmt.cli.project.IgnoreRules;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One job, done on files or on standard input, with its outcomes printed in order. */
public final class Run {
    private static final long PRINT_INTERVAL_MILLIS = 100;
    private static final int COPY_BYTES = 1 << 16;

    private final Job job;
    private final OutcomePrinter reporter;
    private final Path workingFolder;

    public Run(Job job, ReportOptions options, Environment environment) {
        this.job = job;
        reporter = new OutcomePrinter(job, options, environment.out(), environment.err());
        workingFolder = environment.workingFolder();
    }

    /** Gives the exit code. */
    public int onFiles(FileWalk walk) throws InterruptedException {
        try {
            for (FileWalk files = walk; files != null; files = job.more()) {
                work(files, null);
            }
            reporter.finish();
        } catch (Sink.Failure failure) {
            rethrowUnlessReaderLeft(failure);
        }
        return reporter.exitCode();
    }

    /** Gives the exit code. The file name, which need not exist, gives the input its place; without one, {@code standIn} does. */
    public int onStandardInput(InputStream in, @Nullable String fileName, String standIn, @Nullable IgnoreRules ignores)
            throws InterruptedException {
        try {
            readAndWork(in, fileName, standIn, ignores);
            reporter.finish();
        } catch (Sink.Failure failure) {
            rethrowUnlessReaderLeft(failure);
        }
        return reporter.exitCode();
    }

    private void readAndWork(InputStream in, @Nullable String fileName, String standIn, @Nullable IgnoreRules ignores)
            throws InterruptedException {
        String name = fileName == null ? "<stdin>" : FileWalk.tidy(fileName, false);
        Path path = FileNames.resolve(workingFolder, fileName == null ? standIn : fileName);
        Path real = RealPaths.of(path);
        boolean ignored = false;
        FileProblem problem = null;
        try {
            ignored = fileName != null && ignores != null && ignores.coversNamed(path, real, false);
        } catch (FileProblem unreadableRules) {
            problem = unreadableRules;
        }
        try {
            if (ignored) {
                passThrough(in);
                return;
            }
            byte[] bytes = SourceReader.read(in);
            work(new FileWalk(new FileWalk.Entry(name, real, bytes.length, false, problem)), bytes);
            if (job.output() == Job.Output.CODE && reporter.exitCode() == ExitCode.FAILED) {
                reporter.echo(bytes);
            }
        } catch (FileProblem unreadable) {
            reporter.print(FileResult.failed(
                    new FileWalk.Entry(name, real, 0, false, unreadable), unreadable.describe(name, workingFolder)));
        }
    }

    private void work(FileWalk walk, byte @Nullable [] standardInput) throws InterruptedException {
        Workers workers = new Workers(walk, new FileHandler(job, workingFolder, standardInput), job.writesFiles());
        try {
            List<FileResult> done;
            while ((done = workers.awaitDone(PRINT_INTERVAL_MILLIS)) != null) {
                for (FileResult result : done) {
                    if (!(result.outcome() instanceof Outcome.Done)) {
                        job.failed(result.file());
                    }
                    reporter.print(result);
                }
                reporter.idle();
            }
        } finally {
            workers.stop();
        }
    }

    // Read to the end even when nothing is echoed, or the program that writes the input would fail.
    private void passThrough(InputStream in) throws FileProblem {
        try {
            byte[] buffer = new byte[COPY_BYTES];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                if (job.output() == Job.Output.CODE) {
                    reporter.echo(Arrays.copyOf(buffer, count));
                }
            }
        } catch (IOException e) {
            throw FileProblem.cannot("read", e);
        }
    }

    private static void rethrowUnlessReaderLeft(Sink.Failure failure) {
        if (!failure.readerLeft()) {
            throw failure;
        }
    }
}
