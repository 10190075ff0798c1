package dev.orifmt.cli.run;

import dev.orifmt.cli.process.Sink;
import dev.orifmt.cli.project.FileWalk;
import dev.orifmt.cli.report.Diagnostic;
import dev.orifmt.cli.report.Escapes;
import dev.orifmt.cli.report.Report;
import dev.orifmt.cli.report.TextReport;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sends each part of an outcome to its stream, and keeps the count. */
final class OutcomePrinter {
    private final Job job;
    private final ReportOptions options;
    private final Sink out;
    private final Sink err;
    private final Sink reportSink;
    private final Progress progress;
    private final Tally tally = new Tally();
    // One bad .editorconfig gives every file below it the same failure or warning.
    private final Set<String> shown = new HashSet<>();
    private @Nullable Report report;
    private @Nullable Sink lastUsed;

    OutcomePrinter(Job job, ReportOptions options, Sink out, Sink err) {
        this.job = job;
        this.options = options;
        this.out = out;
        this.err = err;
        reportSink = job.output() == Job.Output.REPORT ? out : err;
        progress = new Progress(err, System.nanoTime());
    }

    void print(FileResult result) {
        Outcome outcome = result.outcome();
        tally.add(outcome);
        for (String warning : result.warnings()) {
            if (!hasDocumentOnErr() && shown.add(warning)) {
                use(err).print(options.warning(Escapes.visible(warning)));
            }
        }
        if (outcome instanceof Outcome.Done done) {
            byte[] output = done.output();
            if (output != null) {
                echo(output);
            }
            print(result.file(), done.diagnostics());
        } else if (outcome instanceof Outcome.Refused refused) {
            print(result.file(), refused.errors());
        } else if (outcome instanceof Outcome.Failed failed && shown.add(failed.message())) {
            use(err).print(options.error(Escapes.visible(failed.message())));
        }
    }

    private void print(FileWalk.Entry file, List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            use(reportSink).print(report().entry(options.pathOf(file), diagnostic));
        }
    }

    void echo(byte[] bytes) {
        use(out).write(bytes);
    }

    /** Shows all that has been printed, while the run waits for more. */
    void idle() {
        flush();
        // A document's last line stays open until its next entry, and progress would overwrite it.
        if (options.wantsSummary() && !(report != null && options.isDocument() && reportSink.isTerminal())) {
            progress.show(tally.files(), System.nanoTime());
        }
    }

    void finish() {
        progress.erase();
        if (options.isDocument()) {
            use(reportSink).print(report().end(!tally.hasOwnFailure()));
        }
        flush();
        if (options.wantsSummary() && job.output() != Job.Output.CODE && !hasDocumentOnErr()) {
            String byRule = report instanceof TextReport ? tally.byRule() : "";
            err.printIfPossible(tally.files() == 0 ? options.noFiles() : byRule + tally.summary(job.changeLabel()));
        }
    }

    int exitCode() {
        return tally.exitCode(job.output());
    }

    // Such a document must stay one that a program can read.
    private boolean hasDocumentOnErr() {
        return options.isDocument() && reportSink == err;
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
            report = options.report(reportSink);
        }
        return report;
    }
}
