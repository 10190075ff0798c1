package dev.orifmt.cli.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.orifmt.cli.signals.Shutdown;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/** Writes a file by filling a sibling and renaming it, so that the file holds either its old content or the new. */
public final class AtomicWriter {
    private static final int WRITE_BITS = 0222;
    private static final int PERMISSION_BITS = 07777;
    private static final int SET_GROUP_ID = 02000;

    // Writes share this lock and shutdown takes it for good: an interrupt lets each begun write end, and none start.
    private static final ReadWriteLock SHUTDOWN = new ReentrantReadWriteLock(true);
    private static final boolean GUARDED = Shutdown.addTask(SHUTDOWN.writeLock()::lock);

    private AtomicWriter() {}

    /** Replaces the content of a file, given by its real path, provided that it is still {@code expected}. */
    public static void replace(Path file, byte[] expected, byte[] content) throws FileProblem {
        write(file, expected, content);
    }

    /** Creates a file and its folders, or replaces whatever content it has. An equal file is not touched. */
    public static void put(Path file, byte[] content) throws FileProblem {
        byte[] present = SourceReader.readIfPresent(file);
        if (present == null && Files.exists(file)) {
            throw new FileProblem("cannot write: not a regular file");
        }
        if (!Arrays.equals(present, content)) {
            write(file, present, content);
        }
    }

    private static void write(Path file, byte @Nullable [] expected, byte[] content) throws FileProblem {
        if (!GUARDED) {
            throw new FileProblem("not written: interrupted");
        }
        Path sibling = temporaryBeside(file);
        SHUTDOWN.readLock().lock();
        try {
            if (expected == null) {
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
                fill(FileChannel.open(sibling, WRITE, CREATE_NEW), content);
                Files.move(sibling, file, ATOMIC_MOVE);
            } else {
                prepareReplacement(file, sibling, content);
                // Another orifmt may have written the very same.
                if (!replaceUnlessSaved(file, sibling, expected) && !holds(file, content)) {
                    throw changedMeanwhile();
                }
            }
        } catch (NoSuchFileException e) {
            throw expected == null ? FileProblem.cannot("write", e) : changedMeanwhile();
        } catch (AccessDeniedException e) {
            throw new FileProblem("cannot write: permission denied; a safe write needs a writable folder");
        } catch (IOException e) {
            throw FileProblem.cannot("write", e);
        } finally {
            discard(sibling);
            SHUTDOWN.readLock().unlock();
        }
    }

    private static void prepareReplacement(Path file, Path sibling, byte[] content) throws IOException, FileProblem {
        Map<String, Object> old = ownerAndMode(file);
        // The superuser may write to any file, so the mode is asked too.
        if (!Files.isWritable(file) || (old.get("mode") instanceof Integer mode && (mode & WRITE_BITS) == 0)) {
            throw new FileProblem("cannot write: the file is read-only");
        }
        // Copying is the JDK's only way to carry over access control lists and extended attributes.
        Files.copy(file, sibling, COPY_ATTRIBUTES);
        Map<String, Object> copied = ownerAndMode(sibling);
        if (!Objects.equals(old.get("uid"), copied.get("uid"))) {
            throw new FileProblem("cannot write: the file belongs to another user, and would lose its owner");
        }
        if (!Objects.equals(old.get("gid"), copied.get("gid"))
                && old.get("mode") instanceof Integer mode
                && groupMatters(mode)) {
            throw new FileProblem("cannot write: the file belongs to a group that you are not in, and would lose it");
        }
        fill(FileChannel.open(sibling, WRITE, NOFOLLOW_LINKS), content);
        // Writing clears the set-ID bits.
        if (old.get("mode") instanceof Integer mode
                && !mode.equals(ownerAndMode(sibling).get("mode"))) {
            Files.setAttribute(sibling, "unix:mode", mode & PERMISSION_BITS);
        }
    }

    /** Whether the group's members may do anything other than what everyone may. */
    private static boolean groupMatters(int mode) {
        return (mode >> 3 & 07) != (mode & 07) || (mode & SET_GROUP_ID) != 0;
    }

    private static Map<String, Object> ownerAndMode(Path file) throws IOException {
        return FileNames.NAMES_ARE_BYTES ? Files.readAttributes(file, "unix:mode,uid,gid") : Map.of();
    }

    private static void fill(FileChannel channel, byte[] content) throws IOException {
        try (channel) {
            int written = 0;
            while (written < content.length) {
                int count = Math.min(SourceReader.TRANSFER_BYTES, content.length - written);
                written += channel.write(ByteBuffer.wrap(content, written, count));
            }
            // Not when it is opened, since ext4 does extra work for a file that was emptied.
            channel.truncate(content.length);
            // Otherwise a power cut could keep the rename and lose the content.
            channel.force(false);
        }
    }

    /**
     * Renames the sibling over the file, and gives false if someone else has saved the file since it was read. No system
     * can check and rename in one step. So the last check is a single call, and the old file keeps a second name, under
     * which it comes back if a save went into it in between.
     */
    private static boolean replaceUnlessSaved(Path file, Path sibling, byte[] expected)
            throws IOException, FileProblem {
        FileStamp checked = FileStamp.of(file, NOFOLLOW_LINKS);
        Path old = temporaryBeside(file);
        try {
            boolean isKept = tryLink(old, file);
            if (!holds(file, expected) || !checked.equals(FileStamp.of(file, NOFOLLOW_LINKS))) {
                return false;
            }
            Files.move(sibling, file, ATOMIC_MOVE);
            if (isKept && !holds(old, expected)) {
                Files.move(old, file, ATOMIC_MOVE);
                return false;
            }
            return true;
        } finally {
            discard(old);
        }
    }

    private static boolean tryLink(Path link, Path file) {
        try {
            Files.createLink(link, file);
            return true;
        } catch (IOException | UnsupportedOperationException noHardLinks) {
            return false;
        }
    }

    private static boolean holds(Path file, byte[] content) throws FileProblem {
        return FileStamp.of(file, NOFOLLOW_LINKS).size() == content.length
                && Arrays.equals(SourceReader.read(file, content.length), content);
    }

    private static Path temporaryBeside(Path file) {
        return file.resolveSibling(
                ".orifmt-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    private static FileProblem changedMeanwhile() {
        return new FileProblem("not written: the file changed since it was read");
    }

    private static void discard(Path sibling) {
        try {
            Files.deleteIfExists(sibling);
        } catch (IOException e) {
            // The folder takes no changes, which the failed write has reported.
        }
    }
}
