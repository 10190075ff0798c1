package dev.orifmt.cli.run;

import dev.orifmt.cli.report.Diagnostic;
import dev.orifmt.cli.settings.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What became of one file. */
public sealed interface Outcome {
    /**
     * The job did its work.
     *
     * @param changed whether the file was rewritten, or would be
     * @param fixes how many fixes were applied
     * @param diagnostics ordered by position
     * @param output the code or diff to print
     * @param unparsedFences how many fences of a Markdown page were left because they do not parse
     * @param warnings about the comments in a Markdown page, and about findings that formatting erases
     */
    // The output is only ever printed.
    @SuppressWarnings("ArrayRecordComponent")
    record Done(
            boolean changed,
            int fixes,
            List<Diagnostic> diagnostics,
            byte @Nullable [] output,
            int unparsedFences,
            List<Warning> warnings)
            implements Outcome {}

    /** The file was left alone because of errors in its code. */
    record Refused(List<Diagnostic> errors) implements Outcome {}

    /** orifmt could not read, handle or write the file. The message names the place and the cause. */
    record Failed(String message) implements Outcome {}

    static Outcome of(boolean changed, int fixes, List<Diagnostic> diagnostics, byte @Nullable [] output) {
        return new Done(changed, fixes, diagnostics, output, 0, List.of());
    }
}
