package dev.orifmt.cli.project;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.RealPaths;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the project around a file, and lists its Ori files. Ignore files do not count here, since a file that is never
 * formatted still imports. An instance asks each folder once whether it is a root, and is thread-safe.
 */
public final class ProjectFolders {
    private static final List<String> ROOT_MARKS = List.of("ori.toml", "oripk.toml", ".git");
    private static final int MOST_ENTRIES = 500_000;
    // With no mark, the folder may be a home folder or a whole disk.
    private static final int MOST_ENTRIES_UNMARKED = 20_000;

    private final Path workingFolder;
    private final Map<Path, Optional<Path>> roots = new ConcurrentHashMap<>();

    public ProjectFolders(Path workingFolder) {
        this.workingFolder = workingFolder;
    }

    /** The nearest marked folder above an Ori file's real path, or else the working folder if the file lies in it. */
    public Optional<Path> rootOf(Path file) {
        return isOri(file) ? nearest(file.getParent()) : Optional.empty();
    }

    private Optional<Path> nearest(@Nullable Path folder) {
        if (folder == null) {
            return Optional.empty();
        }
        Optional<Path> root = roots.get(folder);
        if (root == null) {
            root = isMarked(folder) ? Optional.of(folder) : nearest(folder.getParent());
            if (root.isEmpty() && folder.getParent() != null && folder.equals(RealPaths.of(workingFolder))) {
                root = Optional.of(folder);
            }
            roots.put(folder, root);
        }
        return root;
    }

    /** The Ori files below a root, or nothing if the folder is too large to be a project. Links are not followed. */
    public static Optional<SortedMap<Path, BasicFileAttributes>> list(Path root) {
        return list(root, isMarked(root) ? MOST_ENTRIES : MOST_ENTRIES_UNMARKED);
    }

    static Optional<SortedMap<Path, BasicFileAttributes>> list(Path root, int mostEntries) {
        Listing listing = new Listing(root, mostEntries);
        try {
            Files.walkFileTree(root, listing);
        } catch (IOException unfinished) {
            return Optional.empty();
        }
        return listing.entriesLeft < 0 ? Optional.empty() : Optional.of(listing.files);
    }

    private static boolean isMarked(Path folder) {
        return ROOT_MARKS.stream().anyMatch(mark -> Files.exists(folder.resolve(mark)));
    }

    private static boolean isOri(Path file) {
        return file.toString().endsWith(".ori");
    }

    private static final class Listing extends SimpleFileVisitor<Path> {
        private final SortedMap<Path, BasicFileAttributes> files = new TreeMap<>();
        private final Path root;
        private int entriesLeft;

        Listing(Path root, int mostEntries) {
            this.root = root;
            entriesLeft = mostEntries;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return !folder.equals(root) && isWrittenByTools(folder) ? FileVisitResult.SKIP_SUBTREE : count();
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && isOri(file)) {
                files.put(file, attributes);
            }
            return count();
        }

        /** What this user cannot read, their compiler cannot read either. */
        @Override
        public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
            if (file.equals(root)) {
                throw cause;
            }
            return count();
        }

        private FileVisitResult count() {
            return --entriesLeft < 0 ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
        }

        private static boolean isWrittenByTools(Path folder) {
            String name = FileNames.text(folder.getFileName());
            return name.equals(".git") || name.equals("node_modules") || Files.exists(folder.resolve("CACHEDIR.TAG"));
        }
    }
}
