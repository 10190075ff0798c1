package dev.orifmt.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orifmt.cli.files.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The limits of the Linux control groups that hold this process, in version 1 or 2. A JVM heeds them by itself, but the
 * native executable sees the whole host.
 *
 * @param root the root of the file system
 */
public record ContainerLimits(Path root) {
    public static final long NONE = Long.MAX_VALUE;

    // Version 1 has no word for "no limit", and gives a number near the greatest.
    private static final long LEAST_UNLIMITED = 1L << 62;
    private static final int LONGEST_FILE = 1 << 13;

    public static ContainerLimits ofThisProcess() {
        return new ContainerLimits(Path.of("/"));
    }

    public long memoryBytes() {
        Groups groups = groups("memory");
        long least = NONE;
        for (Path folder : groups.folders) {
            least = Math.min(least, limit(read(folder, groups.isVersion1 ? "memory.limit_in_bytes" : "memory.max")));
        }
        return least;
    }

    /** The quota of processor time, rounded up to whole processors. */
    public long processors() {
        Groups groups = groups("cpu");
        long least = NONE;
        for (Path folder : groups.folders) {
            String[] words = read(folder, groups.isVersion1 ? "cpu.cfs_quota_us" : "cpu.max")
                    .split(" ", -1);
            long quota = limit(words[0]);
            if (quota != NONE) {
                long period = limit(groups.isVersion1 ? read(folder, "cpu.cfs_period_us") : words[words.length - 1]);
                least = Math.min(least, period == NONE ? NONE : 1 + (quota - 1) / period);
            }
        }
        return least;
    }

    private record Groups(boolean isVersion1, List<Path> folders) {}

    /**
     * The process's group and those above it, whose limits hold too. A container often has its own group mounted at the
     * top, and the folders below are then missing.
     */
    private Groups groups(String controller) {
        Groups groups = new Groups(false, List.of());
        for (String line : read(root, "proc/self/cgroup").split("\n", -1)) {
            String[] fields = line.split(":", 3);
            if (fields.length == 3 && ("," + fields[1] + ",").contains("," + controller + ",")) {
                return new Groups(true, folders("sys/fs/cgroup/" + controller, fields[2]));
            } else if (fields.length == 3 && fields[1].isEmpty()) {
                groups = new Groups(false, folders("sys/fs/cgroup", fields[2]));
            }
        }
        return groups;
    }

    private List<Path> folders(String mount, String group) {
        Path folder = root.resolve(mount);
        List<Path> folders = new ArrayList<>(List.of(folder));
        for (String name : group.split("/", -1)) {
            if (!name.isEmpty()) {
                folder = FileNames.resolve(folder, name);
                folders.add(folder);
            }
        }
        return folders;
    }

    /** Gives no text for a file that cannot be read. */
    private static String read(Path folder, String name) {
        try (InputStream in = Files.newInputStream(folder.resolve(name))) {
            return new String(in.readNBytes(LONGEST_FILE), UTF_8).strip();
        } catch (IOException missing) {
            return "";
        }
    }

    private static long limit(String text) {
        if (text.isEmpty() || !Character.isDigit(text.charAt(0))) {
            return NONE;
        }
        try {
            long number = Long.parseLong(text);
            return number > 0 && number < LEAST_UNLIMITED ? number : NONE;
        } catch (NumberFormatException tooLarge) {
            return NONE;
        }
    }
}
