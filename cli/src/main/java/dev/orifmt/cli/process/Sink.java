package dev.orifmt.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orifmt.cli.files.FileProblem;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Standard output or error, always in UTF-8. Unlike a {@code PrintStream}, it does not hide a failed write. */
public final class Sink {
    /** The stream takes no more. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final boolean readerLeft;

        private Failure(String reason, boolean readerLeft) {
            super("cannot write the output: " + reason, null, false, false);
            this.readerLeft = readerLeft;
        }

        /** Whether it is a pipe that was closed, as by {@code head}, which is no error. */
        public boolean readerLeft() {
            return readerLeft;
        }
    }

    /** What a stream is connected to. It is asked only when that matters, since finding out takes time. */
    public interface Device {
        boolean isTerminal();

        boolean isPipe();

        /** A path that leads to it, where the system has one. */
        default @Nullable Path path() {
            return null;
        }
    }

    private final OutputStream stream;
    private final Device device;

    public Sink(OutputStream stream, Device device) {
        this.stream = new BufferedOutputStream(stream);
        this.device = device;
    }

    public boolean isTerminal() {
        return device.isTerminal();
    }

    /** Whether both are known to go to one terminal, pipe or file. */
    public boolean sharesDeviceWith(Sink other) {
        Path own = device.path();
        Path others = other.device.path();
        try {
            return own != null && others != null && Files.isSameFile(own, others);
        } catch (IOException unknown) {
            return false;
        }
    }

    /** The stream itself, for a command that speaks a protocol on it. */
    public OutputStream stream() {
        return stream;
    }

    public void print(String text) {
        write(text.getBytes(UTF_8));
    }

    public void write(byte[] bytes) {
        try {
            stream.write(bytes);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public void flush() {
        try {
            stream.flush();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Prints and flushes a last word, whose loss changes nothing. */
    public void printIfPossible(String text) {
        try {
            print(text);
            flush();
        } catch (Failure e) {
            // There is nowhere left to say so.
        }
    }

    // The reason is in the system's language, so the device is asked too.
    private Failure failure(IOException cause) {
        String reason = FileProblem.reason(cause);
        return new Failure(reason, reason.toLowerCase(Locale.ROOT).contains("pipe") || device.isPipe());
    }
}
