package dev.orifmt.cli.process;

import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * All that a command knows of the process around it.
 *
 * @param workingFolder a real path, against which every other must be resolved; the JDK's own is wrong when the locale
 *     cannot spell it
 */
public record Environment(Path workingFolder, Variables variables, InputStream in, Sink out, Sink err) {
    /** The environment variables. */
    public interface Variables {
        @Nullable
        String get(String name);
    }
}
