package dev.orifmt.cli.lsp;

import dev.orifmt.cli.project.ProjectFolders;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * The saved files of the projects that have been searched, shared by all buffers. A project is listed again after a
 * pause that grows with its size, and only the files that have changed are read again.
 */
final class ProjectListings {
    private static final long SHORTEST_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    // Listing takes at most a fiftieth of the server's time.
    private static final int PAUSE_FACTOR = 50;

    /** One version of a file on disk. */
    static final class SavedFile {
        private final Object stamp;
        private boolean isRead;
        private Optional<String> text = Optional.empty();

        private SavedFile(Object stamp) {
            this.stamp = stamp;
        }

        Optional<String> text(Supplier<Optional<String>> reader) {
            if (!isRead) {
                isRead = true;
                text = reader.get();
            }
            return text;
        }
    }

    private record Listing(Optional<Map<Path, SavedFile>> files, long expiry) {}

    private final Path workspaceRoot;
    private final Map<Path, Listing> listings = new HashMap<>();

    ProjectListings(Path workspaceRoot) {
        this.workspaceRoot = workspaceRoot;
    }

    /** Something that is equal for as long as the file's text is. */
    static Object stamp(BasicFileAttributes file) {
        return Arrays.asList(file.fileKey(), file.size(), file.lastModifiedTime());
    }

    Optional<Path> rootOf(Path file) {
        return new ProjectFolders(workspaceRoot).rootOf(file);
    }

    /** The same map for as long as no file is seen to change, or nothing if the project cannot be listed. */
    Optional<Map<Path, SavedFile>> filesOf(Path root) {
        Listing last = listings.get(root);
        long start = System.nanoTime();
        if (last != null && start - last.expiry < 0) {
            return last.files;
        }
        Map<Path, SavedFile> known = last == null ? Map.of() : last.files.orElse(Map.of());
        Optional<Map<Path, SavedFile>> files = ProjectFolders.list(root).map(found -> updated(known, found));
        long end = System.nanoTime();
        listings.put(root, new Listing(files, end + Math.max(SHORTEST_PAUSE_NANOS, (end - start) * PAUSE_FACTOR)));
        return files;
    }

    /** Makes the next search look at the disk, as one must that leads to edits. */
    void expire() {
        long now = System.nanoTime();
        listings.replaceAll((root, listing) -> new Listing(listing.files, now));
    }

    private static Map<Path, SavedFile> updated(Map<Path, SavedFile> known, Map<Path, BasicFileAttributes> found) {
        Map<Path, SavedFile> files = new LinkedHashMap<>();
        found.forEach((path, attributes) -> {
            SavedFile file = known.get(path);
            Object stamp = stamp(attributes);
            files.put(path, file != null && file.stamp.equals(stamp) ? file : new SavedFile(stamp));
        });
        return files.equals(known) ? known : files;
    }
}
