package dev.orifmt.cli.run;

import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.project.FileWalk;
import dev.orifmt.cli.settings.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a command does with each source. Several threads call it at once. */
public interface Job {
    /** What standard output carries. */
    enum Output {
        REPORT,
        DIFF,
        CODE
    }

    Outcome process(Source source) throws FileProblem;

    /** Whether a Markdown file goes to {@link #processPage}, rather than being read as Ori. */
    default boolean takesPages() {
        return false;
    }

    default Outcome processPage(Original page, Settings settings) throws FileProblem {
        return Outcome.of(false, 0, List.of(), null);
    }

    /** Learns of a file that failed, also before {@link #process}. */
    default void failed(FileWalk.Entry file) {}

    /** The files that those done so far have added to the work, or null. */
    default @Nullable FileWalk more() {
        return null;
    }

    /** Whether a change means a file written and flushed to disk. */
    default boolean writesFiles() {
        return false;
    }

    Output output();

    /** What the summary says of the files whose outcome is a change, as in "2 reformatted". */
    String changeLabel();
}
