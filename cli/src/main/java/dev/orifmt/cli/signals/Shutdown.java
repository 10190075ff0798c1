package dev.orifmt.cli.signals;

import java.util.ArrayList;
import java.util.List;

/** The process's only shutdown hook. Java would run several at once, and the signal must wait for every task. */
public final class Shutdown {
    private static final List<Runnable> TASKS = new ArrayList<>();
    private static boolean isInstalled;
    private static boolean hasBegun;

    private Shutdown() {}

    /** Makes a signal kill the process. By itself, Java exits with a code, and a shell then goes on with its loop. */
    public static synchronized void install() {
        if (isInstalled) {
            return;
        }
        isInstalled = true;
        try {
            Runtime.getRuntime().addShutdownHook(new Hook());
        } catch (IllegalStateException alreadyShuttingDown) {
            hasBegun = true;
        }
    }

    /** Has the task run before the process ends. Gives false if it is too late for that. */
    public static synchronized boolean addTask(Runnable task) {
        install();
        return !hasBegun && TASKS.add(task);
    }

    private static synchronized List<Runnable> begin() {
        hasBegun = true;
        return TASKS;
    }

    // A lambda would cost the JVM's start some milliseconds.
    private static final class Hook extends Thread {
        @Override
        public void run() {
            for (Runnable task : begin()) {
                task.run();
            }
            Signal signal = Signal.received();
            if (signal != null) {
                signal.raise();
            }
        }
    }
}
