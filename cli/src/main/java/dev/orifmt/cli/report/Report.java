package dev.orifmt.cli.report;

/** A report format. It gives its text piece by piece, so that a run can print as it goes. */
public interface Report {
    String entry(String path, Diagnostic diagnostic);

    /** The text that closes the report, given whether orifmt itself failed on no file. */
    default String end(boolean successful) {
        return "";
    }
}
