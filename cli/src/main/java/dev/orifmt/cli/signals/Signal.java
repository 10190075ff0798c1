package dev.orifmt.cli.signals;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The signals at which Java runs its shutdown hooks. Their numbers are the same on every system. */
public enum Signal {
    HUP(1),
    INT(2),
    TERM(15);

    final int number;

    Signal(int number) {
        this.number = number;
    }

    /** What a shell, or Java, gives as the exit code of a process that this signal killed. */
    public int exitCode() {
        return 128 + number;
    }

    /**
     * The signal that is ending this process, if any. Java handles it on a thread with the signal's name, which lives
     * until the end. A handler of our own would need a proxy class, and making one would slow every start.
     */
    public static @Nullable Signal received() {
        ThreadGroup all = Objects.requireNonNull(Thread.currentThread().getThreadGroup());
        while (all.getParent() != null) {
            all = all.getParent();
        }
        Thread[] threads = new Thread[2 * all.activeCount()];
        for (Thread thread : Arrays.copyOf(threads, all.enumerate(threads))) {
            for (Signal signal : values()) {
                if (thread.getName().equals("SIG" + signal + " handler")) {
                    return signal;
                }
            }
        }
        return null;
    }

    /** Lets the signal kill this process. Returns where it cannot, as on Windows or in a container's first process. */
    void raise() {
        try {
            // By reflection, since javac has a warning for these classes that cannot be turned off.
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance(name()),
                            handler.getField("SIG_DFL").get(null));
            // Java raises only the signals that it handles.
            new ProcessBuilder(
                            "/bin/sh",
                            "-c",
                            "kill -s " + this + " " + ProcessHandle.current().pid())
                    .start()
                    .waitFor();
        } catch (ReflectiveOperationException | IOException | InterruptedException unsupported) {
            // The exit code tells of the signal instead.
        }
    }
}
