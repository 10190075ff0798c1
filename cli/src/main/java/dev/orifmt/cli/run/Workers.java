package dev.orifmt.cli.run;

import dev.orifmt.cli.project.FileWalk;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Handles the files of a walk in parallel, and gives their outcomes back in the walk's order. Each worker advances the
 * walk itself, and starts another only when a file is waiting, so one file costs one thread at most.
 */
final class Workers implements Runnable {
    // Enough for the deepest nesting that the parser accepts. Pages are mapped only when used.
    private static final long STACK_BYTES = 64L << 20;
    // Bounds the reports that pile up behind a slow file or a slow reader.
    private static final int MAX_WAITING = 4096;
    // A generous guess at the heap that a byte of source takes, as tree and layout.
    private static final int HEAP_PER_BYTE = 200;

    // The native executable is done with a small file in little more time than a thread takes to start.
    private static final boolean IS_NATIVE = System.getProperty("org.graalvm.nativeimage.imagecode") != null;
    private static final int SMALL_FILE_BYTES = 1 << 20;

    static final class Task {
        final FileWalk.Entry file;
        volatile @Nullable Outcome outcome;

        Task(FileWalk.Entry file) {
            this.file = file;
        }
    }

    private final FileWalk walk;
    private final FileHandler handler;
    private final int maxThreads;
    // A file that may fill the heap runs alone, so that no other thread is the one to find the heap full.
    private final long largeFileBytes;

    // The walk has a lock of its own, so that listing a large folder holds up no report.
    private final Object walkLock = new Object();
    private final Queue<Task> tasks = new ArrayDeque<>();
    private FileWalk.@Nullable Entry first;
    private int started;
    private int running;
    private int handling;
    private int waitingToRunAlone;
    private boolean stopped;
    private @Nullable Throwable crash;

    Workers(FileWalk walk, FileHandler handler, int maxThreads) {
        this.walk = walk;
        this.handler = handler;
        this.maxThreads = maxThreads;
        largeFileBytes = Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE / maxThreads;
    }

    void start() {
        FileWalk.Entry file = IS_NATIVE ? walk.next() : null;
        if (file == null || walk.mayHaveMore() || file.size() > SMALL_FILE_BYTES || !handleOnThisThread(file)) {
            first = file;
            startWorker();
        }
    }

    private synchronized boolean handleOnThisThread(FileWalk.Entry file) {
        Task task = new Task(file);
        try {
            task.outcome = handler.handle(file);
        } catch (OutOfMemoryError | StackOverflowError e) {
            // A worker has the larger stack, and says what is lacking.
            return false;
        }
        return tasks.add(task);
    }

    private synchronized void startWorker() {
        if (started < maxThreads) {
            started++;
            Thread thread = new Thread(null, this, "orifmt-worker", STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
            running++;
        }
    }

    /** Waits at most about this long, then gives the next tasks that are done, or null once there are no more. */
    synchronized @Nullable List<Task> awaitDone(long millis) throws InterruptedException {
        if (running > 0) {
            waitBriefly(millis);
        }
        List<Task> done = new ArrayList<>();
        while (!tasks.isEmpty() && tasks.element().outcome != null) {
            done.add(tasks.remove());
        }
        notifyAll();
        if (running > 0 || !done.isEmpty()) {
            return done;
        }
        if (crash != null) {
            throw new IllegalStateException("a worker stopped: " + crash, crash);
        }
        return null;
    }

    // An early return only makes the batch smaller.
    @SuppressWarnings("WaitNotInLoop")
    private synchronized void waitBriefly(long millis) throws InterruptedException {
        wait(millis);
    }

    /** Starts no further file, and waits for those that are under way. */
    synchronized void stop() throws InterruptedException {
        stopped = true;
        notifyAll();
        while (running > 0) {
            wait();
        }
    }

    @Override
    public void run() {
        Throwable failure = null;
        try {
            for (Task task = take(); task != null; task = take()) {
                task.outcome = handle(task.file);
            }
        } catch (InterruptedException | RuntimeException | Error e) {
            failure = e;
        } finally {
            retire(failure);
        }
    }

    private @Nullable Task take() throws InterruptedException {
        synchronized (walkLock) {
            FileWalk.Entry file = first != null ? first : walk.next();
            first = null;
            return file == null ? null : enqueue(file, walk.mayHaveMore());
        }
    }

    private synchronized @Nullable Task enqueue(FileWalk.Entry file, boolean mayHaveMore) throws InterruptedException {
        if (tasks.size() == MAX_WAITING / 2) {
            notifyAll();
        }
        while (!stopped && (tasks.size() >= MAX_WAITING || waitingToRunAlone > 0)) {
            wait();
        }
        if (stopped) {
            return null;
        }
        Task task = new Task(file);
        tasks.add(task);
        if (mayHaveMore) {
            startWorker();
        }
        handling++;
        return task;
    }

    private Outcome handle(FileWalk.Entry file) throws InterruptedException {
        try {
            if (file.size() < largeFileBytes) {
                return handler.handle(file);
            }
        } catch (OutOfMemoryError e) {
            // Tried again below, once the other files have let go of their memory.
        } catch (StackOverflowError e) {
            return FileHandler.internalError(file, e);
        } finally {
            doneHandling();
        }
        return handleAlone(file);
    }

    private synchronized void doneHandling() {
        handling--;
        if (waitingToRunAlone > 0) {
            notifyAll();
        }
    }

    // Holding this object's lock keeps every other thread from starting a file.
    private synchronized Outcome handleAlone(FileWalk.Entry file) throws InterruptedException {
        waitingToRunAlone++;
        try {
            while (handling > 0) {
                wait();
            }
            return handler.handle(file);
        } catch (OutOfMemoryError e) {
            return Outcome.failed(file.name() + ": out of memory with a heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB; allow more, as with JDK_JAVA_OPTIONS=-Xmx8g");
        } catch (StackOverflowError e) {
            return FileHandler.internalError(file, e);
        } finally {
            waitingToRunAlone--;
            notifyAll();
        }
    }

    private synchronized void retire(@Nullable Throwable failure) {
        running--;
        if (failure != null) {
            crash = failure;
            stopped = true;
        }
        notifyAll();
    }
}
