package dev.orifmt.cli.desugar;

import dev.orifmt.cli.files.AtomicWriter;
import dev.orifmt.cli.files.FileProblem;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A new hidden folder in an output folder, made on first need, for what one run replaces there. Thread-safe. */
final class RescuedFiles {
    private final Path outputFolder;
    private @Nullable Path folder;

    RescuedFiles(Path outputFolder) {
        this.outputFolder = outputFolder;
    }

    /** Stores a file's content under its path in the output folder, and gives the hidden folder. */
    synchronized Path keep(Path relative, byte[] content) throws FileProblem {
        if (folder == null) {
            folder = newFolder();
        }
        AtomicWriter.put(folder.resolve(relative), content);
        return folder;
    }

    // Files.createTempDirectory would bring the JDK's cryptography, 3 MB, into the executable.
    private Path newFolder() throws FileProblem {
        for (int number = 1; ; number++) {
            try {
                return Files.createDirectory(outputFolder.resolve(".orifmt-replaced-" + number));
            } catch (FileAlreadyExistsException taken) {
                // An earlier run's, which stays as it is.
            } catch (IOException e) {
                throw FileProblem.cannot("keep a copy", e);
            }
        }
    }
}
