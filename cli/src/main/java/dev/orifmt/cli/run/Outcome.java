package dev.orifmt.cli.run;

import dev.orifmt.cli.report.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept of a file once it is done.
 *
 * @param changed whether the file was rewritten, or would be
 * @param fixes how many fixes were applied
 * @param diagnostics ordered by position
 * @param output the code or diff to print
 * @param failure why the file could not be handled, with its place; empty if the diagnostics say it
 * @param warnings about its settings, each with its place
 */
// The output is only ever printed.
@SuppressWarnings("ArrayRecordComponent")
public record Outcome(
        boolean changed,
        int fixes,
        List<Diagnostic> diagnostics,
        byte @Nullable [] output,
        @Nullable String failure,
        List<String> warnings) {
    public static Outcome of(boolean changed, int fixes, List<Diagnostic> diagnostics, byte @Nullable [] output) {
        return new Outcome(changed, fixes, diagnostics, output, null, List.of());
    }

    /** The file was left alone because of these errors. */
    public static Outcome refused(List<Diagnostic> errors) {
        return new Outcome(false, 0, errors, null, "", List.of());
    }

    static Outcome failed(String failure) {
        return new Outcome(false, 0, List.of(), null, failure, List.of());
    }

    Outcome withWarnings(List<String> all) {
        return new Outcome(changed, fixes, diagnostics, output, failure, all);
    }

    /** Whether orifmt could not do its work, as opposed to finding fault with the file. */
    boolean isOwnFailure() {
        return failure != null && !failure.isEmpty();
    }
}
