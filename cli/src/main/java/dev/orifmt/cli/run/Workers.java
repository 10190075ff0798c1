package dev.orifmt.cli.run;

import dev.orifmt.cli.process.ContainerLimits;
import dev.orifmt.cli.project.FileWalk;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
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
    private static final int REPORTED_AT_ONCE = 256;
    // A write mostly waits for the disk, which can flush many files at once.
    private static final int WRITING_THREADS = 16;
    // A generous guess at the heap that a byte of source takes, as tree and layout.
    private static final int HEAP_PER_BYTE = 200;
    // The native executable is done with a small file in little more time than a thread takes to start.
    private static final boolean IS_NATIVE = System.getProperty("org.graalvm.nativeimage.imagecode") != null;
    private static final int SMALL_FILE_BYTES = 1 << 20;

    private final FileWalk walk;
    private final FileHandler handler;
    private final boolean writesFiles;
    private final List<Future<FileResult>> waiting = new ArrayList<>();
    // A file that may fill the heap takes the write lock, so that no other thread is the one to find the heap full.
    private final ReadWriteLock heap = new ReentrantReadWriteLock();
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
            FileWalk.Entry file = nextFile();
            if (file == null) {
                break;
            }
            FileResult only = pool == null && !walk.mayHaveMore() ? handleOnThisThread(file) : null;
            if (only != null) {
                return List.of(only);
            }
            ThreadPoolExecutor threads = pool();
            waiting.add(threads.submit(() -> handle(file, threads)));
        }
        return waiting.isEmpty() ? null : takeDone(millis);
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

    private FileWalk.@Nullable Entry nextFile() {
        heap.readLock().lock();
        try {
            return walk.next();
        } finally {
            heap.readLock().unlock();
        }
    }

    private List<FileResult> takeDone(long millis) throws InterruptedException {
        List<FileResult> done = new ArrayList<>();
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        List<Future<FileResult>> batch = waiting.subList(0, Math.min(waiting.size(), REPORTED_AT_ONCE));
        try {
            try {
                batch.get(batch.size() - 1).get(millis, TimeUnit.MILLISECONDS);
            } catch (TimeoutException slow) {
                // Some before it may be done.
            }
            for (Future<FileResult> result : batch) {
                done.add(result.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS));
            }
        } catch (TimeoutException slow) {
            // The next call waits on.
        } catch (ExecutionException e) {
            throw new IllegalStateException("a worker stopped: " + e.getCause(), e);
        }
        batch.subList(0, done.size()).clear();
        return done;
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

    private FileResult handle(FileWalk.Entry file, ThreadPoolExecutor threads) {
        boolean isLarge = file.size() >= Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE / threads.getCorePoolSize();
        FileResult result = isLarge ? null : handle(file, heap.readLock());
        // Also after a lack of memory, for which the other files may be to blame.
        if (result == null) {
            result = handle(file, heap.writeLock());
        }
        if (result == null) {
            return FileResult.failed(
                    file,
                    file.name() + ": out of memory with a heap of "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MiB; allow more, as with JDK_JAVA_OPTIONS=-Xmx8g");
        }
        // Only after a write, since a run that has nothing to change would pay for the threads and gain nothing.
        if (writesFiles
                && result.outcome() instanceof Outcome.Done done
                && done.changed()
                && threads.getCorePoolSize() < WRITING_THREADS) {
            threads.setCorePoolSize(WRITING_THREADS);
        }
        return result;
    }

    /** Gives null if the heap ran out. */
    private @Nullable FileResult handle(FileWalk.Entry file, Lock share) {
        share.lock();
        try {
            return handler.handle(file);
        } catch (OutOfMemoryError e) {
            return null;
        } catch (StackOverflowError e) {
            return FileHandler.internalError(file, e);
        } finally {
            share.unlock();
        }
    }
}
