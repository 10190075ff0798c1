package dev.orifmt.cli.run;

import dev.orifmt.cli.process.ContainerLimits;
import dev.orifmt.cli.project.FileWalk;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Handles the files of a walk on a pool of threads, and gives their results back in the walk's order. The caller's
 * thread does the walking.
 */
final class Workers {
    // Enough for the deepest nesting that the parser accepts. Pages are mapped only when used.
    private static final long STACK_BYTES = 64L << 20;
    // Bounds the results that pile up behind a slow file or a slow reader.
    private static final int MAX_WAITING = 1024;
    // Waking the caller for each file would take time from the workers.
    private static final int REPORTED_AT_ONCE = 64;
    // A write mostly waits for the disk, which can flush many files at once.
    private static final int WRITING_THREADS = 16;
    // A generous guess at the heap that a byte of source takes, as tree and layout.
    private static final int HEAP_PER_BYTE = 200;
    // The native executable is done with a small file in little more time than a thread takes to start.
    private static final boolean IS_NATIVE = System.getProperty("org.graalvm.nativeimage.imagecode") != null;
    private static final int SMALL_FILE_BYTES = 1 << 20;

    /** The result is empty for a file that needs the whole heap. */
    private record Task(FileWalk.Entry file, Future<Optional<FileResult>> result) {}

    private final FileWalk walk;
    private final FileHandler handler;
    private final boolean writesFiles;
    private final List<Task> waiting = new ArrayList<>();
    private @Nullable ThreadPoolExecutor pool;

    Workers(FileWalk walk, FileHandler handler, boolean writesFiles) {
        this.walk = walk;
        this.handler = handler;
        this.writesFiles = writesFiles;
    }

    /** Waits at most about this long, then gives the next results, or null once there are no more. */
    @Nullable
    List<FileResult> awaitDone(long millis) throws InterruptedException {
        while (waiting.size() < MAX_WAITING && walk.mayHaveMore()) {
            FileWalk.Entry file = walk.next();
            if (file == null) {
                break;
            }
            FileResult only = pool == null && !walk.mayHaveMore() ? handleOnThisThread(file) : null;
            if (only != null) {
                return List.of(only);
            }
            ThreadPoolExecutor threads = pool();
            waiting.add(new Task(file, threads.submit(() -> handleBesideOthers(file, threads))));
        }
        if (waiting.isEmpty()) {
            return null;
        }
        try {
            awaitBatch(millis);
            return takeDone();
        } catch (ExecutionException e) {
            throw new IllegalStateException("a worker stopped: " + e.getCause(), e);
        }
    }

    /** Starts no further file, and waits for those that are under way. */
    void stop() throws InterruptedException {
        if (pool != null) {
            // Not shutdownNow, whose interrupt would break off a write.
            pool.getQueue().clear();
            pool.shutdown();
            pool.awaitTermination(Long.MAX_VALUE, TimeUnit.DAYS);
        }
    }

    private void awaitBatch(long millis) throws InterruptedException, ExecutionException {
        int last = Math.min(waiting.size(), REPORTED_AT_ONCE) - 1;
        while (last > 0 && waiting.get(last).result.isDone()) {
            last--;
        }
        try {
            waiting.get(last).result.get(millis, TimeUnit.MILLISECONDS);
        } catch (TimeoutException slow) {
            // The caller shows what is done so far.
        }
    }

    private List<FileResult> takeDone() throws InterruptedException, ExecutionException {
        List<FileResult> done = new ArrayList<>();
        for (Task task : waiting) {
            // What is done so far is shown before a long wait for a large file.
            if (!task.result.isDone() || (task.result.get().isEmpty() && !done.isEmpty())) {
                break;
            }
            Optional<FileResult> result = task.result.get();
            done.add(result.isPresent() ? result.get() : handleAlone(task.file));
        }
        waiting.subList(0, done.size()).clear();
        return done;
    }

    /** Every other thread rests meanwhile, this one too, so that none of them is the one to find the heap full. */
    private FileResult handleAlone(FileWalk.Entry file) throws InterruptedException, ExecutionException {
        for (Task other : waiting) {
            other.result.get();
        }
        return pool().submit(() -> handle(file))
                .get()
                .orElseGet(() -> FileResult.failed(
                        file,
                        file.name() + ": out of memory with a heap of "
                                + (Runtime.getRuntime().maxMemory() >> 20)
                                + " MiB; allow more, as with JDK_JAVA_OPTIONS=-Xmx8g"));
    }

    private ThreadPoolExecutor pool() {
        if (pool == null) {
            int processors = Runtime.getRuntime().availableProcessors();
            int threads = IS_NATIVE
                    ? (int) Math.min(processors, ContainerLimits.ofThisProcess().processors())
                    : processors;
            // With a queue that has no bound, the pool stays at its core size.
            pool = new ThreadPoolExecutor(
                    threads, Integer.MAX_VALUE, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                        Thread thread = new Thread(null, work, "orifmt-worker", STACK_BYTES);
                        thread.setDaemon(true);
                        return thread;
                    });
        }
        return pool;
    }

    private @Nullable FileResult handleOnThisThread(FileWalk.Entry file) {
        try {
            return IS_NATIVE && file.size() <= SMALL_FILE_BYTES ? handler.handle(file) : null;
        } catch (OutOfMemoryError | StackOverflowError e) {
            // A worker has the larger stack, and says what is lacking.
            return null;
        }
    }

    private Optional<FileResult> handleBesideOthers(FileWalk.Entry file, ThreadPoolExecutor threads) {
        if (file.size() >= Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE / threads.getCorePoolSize()) {
            return Optional.empty();
        }
        Optional<FileResult> result = handle(file);
        // Only after a write, since a run that has nothing to change would pay for the threads and gain nothing.
        if (writesFiles
                && result.isPresent()
                && result.get().outcome() instanceof Outcome.Done done
                && done.changed()
                && threads.getCorePoolSize() < WRITING_THREADS) {
            threads.setCorePoolSize(WRITING_THREADS);
        }
        return result;
    }

    /** Gives nothing if the heap ran out, for which other files may be to blame. */
    private Optional<FileResult> handle(FileWalk.Entry file) {
        try {
            return Optional.of(handler.handle(file));
        } catch (OutOfMemoryError e) {
            return Optional.empty();
        } catch (StackOverflowError e) {
            return Optional.of(FileHandler.internalError(file, e));
        }
    }
}
