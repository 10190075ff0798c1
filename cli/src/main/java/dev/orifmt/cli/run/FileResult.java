package dev.orifmt.cli.run;

import dev.orifmt.cli.project.FileWalk;
import java.util.List;

/**
 * All that is kept of a file until it is reported.
 *
 * @param warnings about the file's settings, each with its place
 */
record FileResult(FileWalk.Entry file, Outcome outcome, List<String> warnings) {
    static FileResult failed(FileWalk.Entry file, String message) {
        return new FileResult(file, new Outcome.Failed(message), List.of());
    }
}
