package dev.orifmt.cli.run;

import dev.orifmt.cli.process.Sink;

/** A line on the terminal that counts files once a run has lasted a while. A log never gets it. */
final class Progress {
    private static final long DELAY_NANOS = 1_000_000_000L;
    private static final String ERASE_LINE = "\r\033[K";

    private final Sink sink;
    private final long start;
    private boolean shown;

    Progress(Sink sink, long startNanos) {
        this.sink = sink;
        start = startNanos;
    }

    void show(int filesDone, long nowNanos) {
        long elapsed = nowNanos - start;
        if (elapsed >= DELAY_NANOS && sink.isTerminal()) {
            sink.printIfPossible(
                    ERASE_LINE + Tally.count(filesDone, "file") + " done in " + elapsed / 1_000_000_000L + " s");
            shown = true;
        }
    }

    /** Makes room for other output. */
    void erase() {
        if (shown) {
            sink.printIfPossible(ERASE_LINE);
            shown = false;
        }
    }
}
