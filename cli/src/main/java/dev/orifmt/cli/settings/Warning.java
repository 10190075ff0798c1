package dev.orifmt.cli.settings;

import dev.orifmt.cli.files.FileProblem;
import java.nio.file.Path;

/** A line of an {@code .editorconfig} or of a Markdown page that is ignored, and why. */
public record Warning(Path file, int line, String message) {
    public String describe(Path workingFolder) {
        return new FileProblem(file, line, message).describe("", workingFolder);
    }
}
