package dev.orifmt.cli.project;

import dev.orifmt.cli.files.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the repository around a folder, without starting git. An instance asks each folder once, and is thread-safe. */
public final class Repositories {
    private final Map<Path, Optional<Path>> roots = new ConcurrentHashMap<>();

    /** The nearest folder with a {@code .git}, from this real path upwards. */
    public @Nullable Path rootOf(@Nullable Path folder) {
        if (folder == null) {
            return null;
        }
        Optional<Path> root = roots.get(folder);
        if (root == null) {
            root = Optional.ofNullable(Files.exists(folder.resolve(".git")) ? folder : rootOf(folder.getParent()));
            roots.put(folder, root);
        }
        return root.orElse(null);
    }

    /**
     * A file's path as a code hosting service knows it: from the root of the working folder's repository, which holds its
     * submodules too, or else from that of the file's own. Null if it lies in none.
     */
    public @Nullable String pathFromRoot(Path file, Path workingFolder) {
        Path root = rootOf(workingFolder);
        if (root == null || !file.startsWith(root)) {
            root = rootOf(file.getParent());
        }
        return root == null ? null : FileNames.text(root.relativize(file));
    }
}
