package dev.orifmt.cli.settings;

import dev.orifmt.cli.files.FileProblem;
import java.nio.file.Path;

/**
 * One {@code key = value} of an {@code .editorconfig}, in lower case, and where it stands.
 *
 * @param spelling the key as it was written
 */
record Property(String key, String spelling, String value, Path file, int line) {
    FileProblem bad(String expected) {
        return problem("bad value `" + value + "` for " + spelling + "; expected " + expected);
    }

    Warning ignored(String expected) {
        return new Warning(
                file, line, "ignored the value `" + value + "` for " + spelling + "; orifmt takes " + expected);
    }

    FileProblem problem(String message) {
        return new FileProblem(file, line, message);
    }
}
