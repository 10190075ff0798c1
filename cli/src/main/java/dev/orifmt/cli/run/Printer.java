package dev.orifmt.cli.run;

import dev.orifmt.cli.process.Sink;
import dev.orifmt.cli.project.FileWalk;
import dev.orifmt.cli.report.Diagnostic;
import dev.orifmt.cli.report.Escapes;
import dev.orifmt.cli.report.Report;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sends each part of an outcome to its stream, and keeps the count. */
public final class Printer {
    /** Supplies what depends on flags and terminals. It is not asked while every file is clean. */
    public interface Looks {
        Report report(Sink sink);

        /** What the report calls a file. */
        default String pathOf(FileWalk.Entry file) {
            return file.name();
        }

        /** The summary of a run that found nothing to work on. */
        default String noFiles() {
            return "No Ori files found, or all are ignored.\n";
        }

        /** The line that announces a failure on standard error. */
        String error(String message);

        String warning(String message);

        /** Whether the report has text even when it has no entries. */
        boolean isDocument();

        /** Whether to show progress and a summary. */
        boolean wantsSummary();
    }

    private final Job job;
    private final Looks looks;
    private final Sink out;
    private final Sink err;
    private final Sink reportSink;
    private final Progress progress;
    private final Tally tally = new Tally();
    // One bad .editorconfig gives every file below it the same failure or warning.
    private final Set<String> shown = new HashSet<>();
    private @Nullable Report report;
    private @Nullable Sink lastUsed;

    public Printer(Job job, Looks looks, Sink out, Sink err) {
        this.job = job;
        this.looks = looks;
        this.out = out;
        this.err = err;
        reportSink = job.output() == Job.Output.REPORT ? out : err;
        progress = new Progress(err, System.nanoTime());
    }

    void print(FileWalk.Entry file, Outcome outcome) {
        tally.add(outcome);
        for (String warning : outcome.warnings()) {
            if (!hasDocumentOnErr() && shown.add(warning)) {
                use(err).print(looks.warning(Escapes.visible(warning)));
            }
        }
        byte[] output = outcome.output();
        if (output != null) {
            echo(output);
        }
        for (Diagnostic diagnostic : outcome.diagnostics()) {
            use(reportSink).print(report().entry(looks.pathOf(file), diagnostic));
        }
        String failure = outcome.failure();
        if (failure != null && !failure.isEmpty() && shown.add(failure)) {
            use(err).print(looks.error(Escapes.visible(failure)));
        }
    }

    void echo(byte[] bytes) {
        use(out).write(bytes);
    }

    /** Shows all that has been printed, while the run waits for more. */
    void idle() {
        flush();
        // A document's last line stays open until its next entry, and progress would overwrite it.
        if (looks.wantsSummary() && !(report != null && looks.isDocument() && reportSink.isTerminal())) {
            progress.show(tally.files(), System.nanoTime());
        }
    }

    void finish() {
        progress.erase();
        if (looks.isDocument()) {
            use(reportSink).print(report().end(!tally.hasOwnFailure()));
        }
        flush();
        if (looks.wantsSummary() && job.output() != Job.Output.CODE && !hasDocumentOnErr()) {
            err.printIfPossible(tally.files() == 0 ? looks.noFiles() : tally.summary(job.changeLabel()));
        }
    }

    int exitCode() {
        return tally.exitCode(job.output());
    }

    // Such a document must stay one that a program can read.
    private boolean hasDocumentOnErr() {
        return looks.isDocument() && reportSink == err;
    }

    // Flushing at each switch keeps the order when both streams go to one place.
    private Sink use(Sink sink) {
        progress.erase();
        if (sink != lastUsed) {
            flush();
            lastUsed = sink;
        }
        return sink;
    }

    private void flush() {
        if (lastUsed != null) {
            lastUsed.flush();
        }
    }

    private Report report() {
        if (report == null) {
            report = looks.report(reportSink);
        }
        return report;
    }
}
