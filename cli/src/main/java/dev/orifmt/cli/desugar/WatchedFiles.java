package dev.orifmt.cli.desugar;

import dev.orifmt.cli.files.FileStamp;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The files that a copy was made from, as they were just before they were read. It asks the file system in turns, which
 * works on network drives and in containers too, where no events arrive. Thread-safe.
 */
final class WatchedFiles {
    private static final long POLL_MILLIS = 50;

    private final Map<Path, FileStamp> stamps = new ConcurrentHashMap<>();

    /** The file need not exist yet. */
    void add(Path file) {
        stamps.computeIfAbsent(file, FileStamp::of);
    }

    /** Waits until a file has changed, and then for a pause, since an editor saves in several steps. */
    void awaitSave() throws InterruptedException {
        boolean hasChanged = false;
        while (true) {
            Thread.sleep(POLL_MILLIS);
            Map<Path, FileStamp> before = Map.copyOf(stamps);
            stamps.replaceAll((file, old) -> FileStamp.of(file));
            if (!stamps.equals(before)) {
                hasChanged = true;
            } else if (hasChanged) {
                return;
            }
        }
    }
}
