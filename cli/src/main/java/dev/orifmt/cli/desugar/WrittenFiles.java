package dev.orifmt.cli.desugar;

import dev.orifmt.cli.files.AtomicWriter;
import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.files.SourceReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/** The list, kept in an output folder, that tells orifmt's own files there from anyone else's. Thread-safe. */
final class WrittenFiles {
    private static final String NAME = ".orifmt-desugared";
    private static final String HEADER = "# What `orifmt desugar --out` wrote here. Format 1: path, length, CRC-32.";

    private final Path folder;
    private final Map<String, String> earlier;
    private final Map<String, String> added = new TreeMap<>();

    WrittenFiles(Path folder) {
        this.folder = folder;
        earlier = read();
    }

    /** Whether an earlier run gave the file this very content. */
    boolean holds(Path file, byte[] content) {
        return fingerprint(content).equals(earlier.get(key(file)));
    }

    /** Whether an earlier run wrote the file, whatever it holds now. */
    boolean lists(Path file) {
        return earlier.containsKey(key(file));
    }

    synchronized void add(Path file, byte[] content) {
        added.put(key(file), fingerprint(content));
    }

    synchronized void save() throws FileProblem {
        if (added.isEmpty()) {
            return;
        }
        // Read again, since a build may run one orifmt for each file at once.
        Map<String, String> all = read();
        all.putAll(added);
        StringBuilder text = new StringBuilder(HEADER + "\n");
        all.forEach((path, fingerprint) -> text.append(path + " " + fingerprint + "\n"));
        try {
            AtomicWriter.put(folder.resolve(NAME), FileNames.encode(text.toString()));
        } catch (FileProblem problem) {
            throw problem.in(folder.resolve(NAME));
        }
    }

    /** A list that cannot be read vouches for nothing, so nothing is deleted. */
    private Map<String, String> read() {
        Map<String, String> entries = new TreeMap<>();
        try {
            byte[] bytes = SourceReader.readIfPresent(folder.resolve(NAME));
            List<String> lines =
                    bytes == null ? List.of() : FileNames.decode(bytes).lines().toList();
            for (String line : lines.indexOf(HEADER) == 0 ? lines.subList(1, lines.size()) : List.<String>of()) {
                String[] fields = line.split(" ", 2);
                entries.put(fields[0], fields[fields.length - 1]);
            }
        } catch (FileProblem unreadable) {
            entries.clear();
        }
        return entries;
    }

    private String key(Path file) {
        return FileNames.percentEncode(FileNames.text(folder.relativize(file)));
    }

    private static String fingerprint(byte[] content) {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        return content.length + " " + Long.toHexString(checksum.getValue());
    }
}
