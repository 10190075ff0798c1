package dev.orifmt.cli.run;

import dev.orifmt.cli.project.FileWalk;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Handles the files of a walk in parallel, and gives their outcomes back in the walk's order. The workers take turns to
 * advance the walk, and one starts another only when a file is waiting, so one file costs one thread at most.
 */
final class Workers implements Runnable {
    // Enough for the deepest nesting that the parser accepts. Pages are mapped only when used.
    private static final long STACK_BYTES = 64L << 20;
    // Bounds the reports that pile up behind a slow file or a slow reader.
    private static final int MAX_WAITING = 4096;
    // Enough that the other workers do not run dry while one lists a folder.
    private static final int FOUND_AHEAD = 32;
    // Outcomes that wait for long are copied by the garbage collector, which stops every worker.
    private static final int REPORTED_AT_ONCE = 256;
    // A generous guess at the heap that a byte of source takes, as tree and layout.
    private static final int HEAP_PER_BYTE = 200;

    // The native executable is done with a small file in little more time than a thread takes to start.
    private static final boolean IS_NATIVE = System.getProperty("org.graalvm.nativeimage.imagecode") != null;
    private static final int SMALL_FILE_BYTES = 1 << 20;

    private enum Search {
        PAUSED,
        RUNNING,
        ENDED
    }

    private static final class Task {
        final FileWalk.Entry file;
        volatile @Nullable FileResult result;

        Task(FileWalk.Entry file) {
            this.file = file;
        }
    }

    private final FileWalk walk;
    private final FileHandler handler;
    private final int maxThreads;
    // A file that may fill the heap runs alone, so that no other thread is the one to find the heap full.
    private final long largeFileBytes;

    // The tasks that are not yet reported, and those of them that are not yet started.
    private final Queue<Task> tasks = new ArrayDeque<>();
    private final Queue<Task> found = new ArrayDeque<>();
    private Search search = Search.PAUSED;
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
        if (file == null) {
            startWorker();
        } else if (walk.mayHaveMore()) {
            enqueue(file, true);
            // One that the first worker started might wait for its processor, while this thread's falls idle.
            startWorker();
        } else if (file.size() > SMALL_FILE_BYTES || !handleOnThisThread(file)) {
            enqueue(file, true);
        }
    }

    private synchronized boolean handleOnThisThread(FileWalk.Entry file) {
        Task task = new Task(file);
        try {
            task.result = handler.handle(file);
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
    synchronized @Nullable List<FileResult> awaitDone(long millis) throws InterruptedException {
        if (running > 0) {
            waitBriefly(millis);
        }
        List<FileResult> done = new ArrayList<>();
        while (!tasks.isEmpty() && tasks.element().result != null) {
            done.add(Objects.requireNonNull(tasks.remove().result));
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
            while (true) {
                if (claimSearch()) {
                    searchOn();
                }
                Task task = take();
                if (task != null) {
                    task.result = handle(task.file);
                } else if (isOver()) {
                    break;
                }
            }
        } catch (InterruptedException | RuntimeException | Error e) {
            failure = e;
        } finally {
            retire(failure);
        }
    }

    private synchronized boolean claimSearch() {
        if (stopped || search != Search.PAUSED || found.size() > FOUND_AHEAD || tasks.size() >= MAX_WAITING) {
            return false;
        }
        search = Search.RUNNING;
        return true;
    }

    // Outside the lock, so that listing a large folder holds up no report and no other worker.
    private void searchOn() {
        for (int count = 0; count < FOUND_AHEAD; count++) {
            FileWalk.Entry file = walk.next();
            if (file == null || !enqueue(file, walk.mayHaveMore())) {
                break;
            }
        }
        endSearch(walk.mayHaveMore());
    }

    private synchronized void endSearch(boolean mayHaveMore) {
        search = mayHaveMore ? Search.PAUSED : Search.ENDED;
        if (found.isEmpty()) {
            notifyAll();
        }
    }

    /** Returns whether the run goes on. */
    private synchronized boolean enqueue(FileWalk.Entry file, boolean mayHaveMore) {
        if (found.isEmpty() || tasks.size() == REPORTED_AT_ONCE) {
            notifyAll();
        }
        Task task = new Task(file);
        tasks.add(task);
        found.add(task);
        if (mayHaveMore) {
            startWorker();
        }
        return !stopped;
    }

    /** Gives null if the caller has to search, or has nothing left to do. */
    private synchronized @Nullable Task take() throws InterruptedException {
        while (!stopped && (waitingToRunAlone > 0 || (found.isEmpty() && isSearchOutOfReach()))) {
            wait();
        }
        Task task = stopped ? null : found.poll();
        if (task != null) {
            handling++;
        }
        return task;
    }

    private boolean isSearchOutOfReach() {
        return search == Search.RUNNING || (search == Search.PAUSED && tasks.size() >= MAX_WAITING);
    }

    private synchronized boolean isOver() {
        return stopped || (search == Search.ENDED && found.isEmpty());
    }

    private FileResult handle(FileWalk.Entry file) throws InterruptedException {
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
    private synchronized FileResult handleAlone(FileWalk.Entry file) throws InterruptedException {
        waitingToRunAlone++;
        try {
            while (handling > 0) {
                wait();
            }
            return handler.handle(file);
        } catch (OutOfMemoryError e) {
            return FileResult.failed(
                    file,
                    file.name() + ": out of memory with a heap of "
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
