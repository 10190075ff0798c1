package dev.orifmt.cli.process;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.RealPaths;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The path by which orifmt was started. It is often a link, which outlives an upgrade where its target does not. */
public final class Launcher {
    /** Where a launcher script leaves its own path. */
    public static final String VARIABLE = "ORIFMT_LAUNCHER";

    private Launcher() {}

    /** Finds what the command word that started {@code executable} meant, or else gives the executable. */
    public static String of(String word, String executable, Environment environment) {
        List<String> candidates = new ArrayList<>();
        if (word.contains("/")) {
            candidates.add(word);
        } else {
            String path = Objects.requireNonNullElse(environment.variables().get("PATH"), "");
            for (String folder : path.split(File.pathSeparator, -1)) {
                candidates.add(folder.isEmpty() ? word : folder + "/" + word);
            }
        }
        Path here = environment.workingFolder();
        Path real = RealPaths.of(FileNames.resolve(here, executable));
        for (String candidate : candidates) {
            if (FileNames.resolveIfValid(here, candidate).map(RealPaths::of).equals(Optional.of(real))) {
                return candidate;
            }
        }
        return executable;
    }
}
