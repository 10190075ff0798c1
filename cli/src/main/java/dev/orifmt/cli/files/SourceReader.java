package dev.orifmt.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads bytes, up to the size limit. */
public final class SourceReader {
    public static final int MAX_BYTES = 64 << 20;

    // A channel keeps a native buffer as large as its largest transfer, for each thread.
    static final int TRANSFER_BYTES = 1 << 18;

    private static final int UNKNOWN_SIZE_GUESS = 1 << 13;

    private static final int SMALL_BYTES = 1 << 14;
    private static final ThreadLocal<ByteBuffer> SMALL_FILE =
            ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(SMALL_BYTES));

    private SourceReader() {}

    /** Reads a regular file whose size was just looked up. It may have changed since. */
    public static byte[] read(Path file, long size) throws FileProblem {
        if (size > MAX_BYTES) {
            throw tooLarge();
        }
        try (SeekableByteChannel in = Files.newByteChannel(file)) {
            byte[] whole = size < SMALL_BYTES ? readAtOnce(in, (int) size) : null;
            return whole != null ? whole : readAll(Channels.newInputStream(in), (int) size);
        } catch (IOException e) {
            throw FileProblem.cannot("read", e);
        }
    }

    public static byte[] read(InputStream in) throws FileProblem {
        try {
            return readAll(in, UNKNOWN_SIZE_GUESS);
        } catch (IOException e) {
            throw FileProblem.cannot("read", e);
        }
    }

    /** Reads a file that is consulted on behalf of others, or gives null if there is no such regular file. */
    public static byte @Nullable [] readIfPresent(Path file) throws FileProblem {
        if (!Files.isRegularFile(file)) {
            return null;
        }
        try {
            return read(
                    file, Files.readAttributes(file, BasicFileAttributes.class).size());
        } catch (IOException e) {
            throw FileProblem.cannot("read", e).in(file);
        } catch (FileProblem e) {
            throw e.in(file);
        }
    }

    /** A read that ends at the expected size, with room left, saves asking for more. Else this rewinds and gives null. */
    private static byte @Nullable [] readAtOnce(SeekableByteChannel in, int size) throws IOException {
        ByteBuffer buffer = SMALL_FILE.get().clear();
        if (in.read(buffer) != size) {
            in.position(0);
            return null;
        }
        byte[] bytes = new byte[size];
        buffer.get(0, bytes);
        return bytes;
    }

    private static byte[] readAll(InputStream in, int expectedSize) throws IOException, FileProblem {
        byte[] bytes = new byte[expectedSize];
        int length = 0;
        while (true) {
            if (length == bytes.length) {
                int next = in.read();
                if (next < 0) {
                    return bytes;
                }
                if (length == MAX_BYTES) {
                    throw tooLarge();
                }
                bytes = Arrays.copyOf(bytes, Math.min(MAX_BYTES, Math.max(UNKNOWN_SIZE_GUESS, length * 2)));
                bytes[length++] = (byte) next;
            }
            int count = in.read(bytes, length, Math.min(TRANSFER_BYTES, bytes.length - length));
            if (count < 0) {
                return Arrays.copyOf(bytes, length);
            }
            length += count;
        }
    }

    private static FileProblem tooLarge() {
        return new FileProblem("larger than the limit of 64 MiB");
    }
}
