package dev.orifmt.cli.settings;

import dev.orifmt.cli.files.FileProblem;
import java.nio.file.Path;

/** A remark on a line that does not fail the run, such as a setting that is ignored, and why. */
public record Warning(Path file, int line, String message) {
    public String describe(Path workingFolder) {
        return new FileProblem(file, line, message).describe("", workingFolder);
    }
}
