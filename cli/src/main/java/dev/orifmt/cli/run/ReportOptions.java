package dev.orifmt.cli.run;

import dev.orifmt.cli.process.Sink;
import dev.orifmt.cli.project.FileWalk;
import dev.orifmt.cli.report.Report;

/** The parts of a report that depend on flags and terminals. */
public interface ReportOptions {
    Report report(Sink sink);

    /** What the report calls a file. */
    String pathOf(FileWalk.Entry file);

    /** The summary of a run that found nothing to work on. */
    String noFiles();

    /** The line that announces a failure on standard error. */
    String error(String message);

    String warning(String message);

    /** Whether the report has text even when it has no entries. */
    boolean isDocument();

    /** Whether to show progress and a summary. */
    boolean wantsSummary();
}
