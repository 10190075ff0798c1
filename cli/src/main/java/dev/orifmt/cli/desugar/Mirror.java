package dev.orifmt.cli.desugar;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.RealPaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/**
 * A private, temporary folder that stands for the root of the file system. A file's counterpart has the file's whole
 * path below it, so every relative path leads to the same place in both. Thread-safe.
 */
final class Mirror {
    private final Path root;
    private final Set<Path> folders = new HashSet<>();
    private final Set<Path> files = new HashSet<>();
    private final Set<Path> stale = new HashSet<>();
    private boolean exists;
    private boolean isRemoved;

    /** Makes nothing yet. */
    Mirror(Path temporaryFolder) {
        root = RealPaths.of(temporaryFolder)
                .resolve(
                        "orifmt-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    }

    Path root() {
        return root;
    }

    synchronized void create() throws IOException {
        requirePresent();
        if (FileNames.NAMES_ARE_BYTES) {
            Files.createDirectory(
                    root, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectory(root);
        }
        exists = true;
    }

    /** The counterpart of an absolute path. A drive becomes a folder. */
    Path of(Path path) {
        Path counterpart = root.resolve(String.valueOf(path.getRoot()).replaceAll("[^\\p{Alnum}]", ""));
        return path.getNameCount() == 0 ? counterpart : counterpart.resolve(path.subpath(0, path.getNameCount()));
    }

    /** Makes the folders and links along an absolute path that exists, and gives its real path. */
    synchronized Path trace(Path path) throws IOException {
        requirePresent();
        Path real = Objects.requireNonNull(path.getRoot());
        makeFolder(real);
        for (Path name : path) {
            Path next = real.resolve(name);
            boolean isLink = Files.isSymbolicLink(next);
            real = !isLink && folders.contains(next) ? next : next.toRealPath();
            if (isLink) {
                link(withoutLink(next), of(trace(real)));
            } else if (Files.isDirectory(real)) {
                makeFolder(real);
            }
        }
        return real;
    }

    /** Starts a new version of the copy with these files, by their real paths. An unchanged one is not touched. */
    synchronized void write(Map<Path, byte[]> contents) throws IOException {
        stale.addAll(files);
        files.clear();
        for (Map.Entry<Path, byte[]> entry : contents.entrySet()) {
            Path real = trace(entry.getKey());
            files.add(real);
            overwrite(withoutLink(real), entry.getValue());
        }
    }

    /** Gives a file a counterpart with the same content, unless it has one. A folder's counterpart is empty. */
    synchronized void copy(Path file) throws IOException {
        Path real = trace(file);
        if (!Files.isDirectory(real) && files.add(real)) {
            Path counterpart = withoutLink(real);
            if (!Files.isRegularFile(counterpart) || Files.mismatch(real, counterpart) >= 0) {
                Files.copy(real, counterpart, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    /** Deletes the files that only earlier versions of the copy had. */
    synchronized void dropStale() throws IOException {
        stale.removeAll(files);
        for (Path earlier : stale) {
            Files.deleteIfExists(of(earlier));
        }
        stale.clear();
    }

    /** Makes the link, unless its name is taken. */
    synchronized void link(Path link, Path target) throws IOException {
        requirePresent();
        if (!Files.exists(link, NOFOLLOW_LINKS)) {
            Files.createSymbolicLink(link, target);
        }
    }

    /** Links to the originals of all that has no counterpart below a real path. */
    synchronized void linkTheRest(Path top) throws IOException {
        for (Path folder : folders) {
            if (folder.startsWith(top) && Files.isDirectory(folder) && Files.isReadable(folder)) {
                try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
                    for (Path entry : entries) {
                        link(of(entry), entry);
                    }
                }
            }
        }
    }

    /** Deletes the folder, following no link. Whatever would add to it then fails. */
    synchronized void remove() throws IOException {
        isRemoved = true;
        if (exists) {
            exists = false;
            List<Path> deepestFirst;
            try (Stream<Path> paths = Files.walk(root)) {
                deepestFirst = paths.sorted(Comparator.reverseOrder()).toList();
            } catch (UncheckedIOException e) {
                throw Objects.requireNonNull(e.getCause());
            }
            for (Path path : deepestFirst) {
                Files.deleteIfExists(path);
            }
        }
    }

    /**
     * Writes in place, since {@code ori watch} takes no notice of a rename. Blank lines cover the end of a longer old text
     * until that is cut off, so a reader never finds the module empty.
     */
    private static void overwrite(Path module, byte[] code) throws IOException {
        if (!Files.isRegularFile(module)) {
            Files.write(module, code);
            return;
        }
        byte[] old = Files.readAllBytes(module);
        if (!Arrays.equals(old, code)) {
            byte[] padded = Arrays.copyOf(code, Math.max(code.length, old.length));
            Arrays.fill(padded, code.length, padded.length, (byte) '\n');
            try (SeekableByteChannel channel = Files.newByteChannel(module, StandardOpenOption.WRITE)) {
                for (ByteBuffer rest = ByteBuffer.wrap(padded); rest.hasRemaining(); ) {
                    channel.write(rest);
                }
                channel.truncate(code.length);
            }
        }
    }

    private void makeFolder(Path real) throws IOException {
        if (folders.add(real)) {
            Files.createDirectories(withoutLink(real));
        }
    }

    /** Gives the counterpart, with any link there deleted. A write through that link could reach the user's own file. */
    private Path withoutLink(Path path) throws IOException {
        Path counterpart = of(path);
        if (Files.isSymbolicLink(counterpart)) {
            Files.delete(counterpart);
        }
        return counterpart;
    }

    private void requirePresent() throws IOException {
        if (isRemoved) {
            throw new IOException("interrupted");
        }
    }
}
