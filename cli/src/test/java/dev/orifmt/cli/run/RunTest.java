package dev.orifmt.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.orifmt.cli.CliTest;
import dev.orifmt.cli.process.Sink;
import dev.orifmt.cli.project.FileWalk;
import dev.orifmt.cli.report.Report;
import dev.orifmt.cli.report.TextReport;
import dev.orifmt.internal.format.Guard;
import dev.orifmt.internal.syntax.Parser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RunTest extends CliTest {
    private interface Step {
        void accept(String name) throws Exception;
    }

    private record Plain(boolean wantsSummary) implements ReportOptions {
        @Override
        public Report report(Sink sink) {
            return new TextReport(false);
        }

        @Override
        public String pathOf(FileWalk.Entry file) {
            return file.name();
        }

        @Override
        public String noFiles() {
            return "";
        }

        @Override
        public String error(String message) {
            return message + "\n";
        }

        @Override
        public String warning(String message) {
            return message + "\n";
        }

        @Override
        public boolean isDocument() {
            return false;
        }
    }

    private record StepJob(Step step, boolean writesFiles) implements Job {
        @Override
        public Outcome process(Source source) {
            try {
                step.accept(source.file().name());
            } catch (RuntimeException e) {
                throw e;
            } catch (Exception e) {
                throw new AssertionError(e);
            }
            return Outcome.of(true, 0, List.of(), (source.file().name() + "\n").getBytes(UTF_8));
        }

        @Override
        public Output output() {
            return Output.DIFF;
        }

        @Override
        public String changeLabel() {
            return "done";
        }
    }

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private boolean writesFiles;

    @BeforeEach
    void writeFiles() throws IOException {
        for (String name : List.of("a.ori", "b.ori", "c.ori")) {
            write(name, TIDY);
        }
    }

    private int runJob(Step step) throws InterruptedException {
        return new Run(new StepJob(step, writesFiles), new Plain(true), environment(new byte[0], out, err))
                .onFiles(new FileWalk(List.of("."), root, null));
    }

    static Stream<Runnable> faults() {
        return Stream.of(
                () -> {
                    throw new IllegalStateException("odd");
                },
                () -> {
                    throw new StackOverflowError();
                },
                () -> Guard.check(Parser.parse(TIDY), TIDY.replace('2', '3')));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultInOneFileAsksForABugReportAndStopsNoOther(Runnable fault) throws InterruptedException {
        int exit = runJob(name -> {
            if (name.equals("b.ori")) {
                fault.run();
            }
        });
        assertThat(exit).isEqualTo(2);
        assertThat(out.toString(UTF_8)).isEqualTo("a.ori\nc.ori\n");
        assertThat(err.toString(UTF_8))
                .startsWith("b.ori: ")
                .contains("please report it")
                .hasLineCount(2);
    }

    @Test
    void aFileThatRanOutOfMemoryIsTriedAgain() throws InterruptedException {
        AtomicBoolean first = new AtomicBoolean(true);
        int exit = runJob(name -> {
            if (first.getAndSet(false)) {
                throw new OutOfMemoryError();
            }
        });
        assertThat(exit).isZero();
        assertThat(out.toString(UTF_8)).isEqualTo("a.ori\nb.ori\nc.ori\n");
    }

    @Test
    void filesRunInParallelAndPrintInOrder() throws InterruptedException {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
        CountDownLatch lastStarted = new CountDownLatch(1);
        int exit = runJob(name -> {
            if (name.equals("a.ori")) {
                assertThat(lastStarted.await(1, TimeUnit.MINUTES)).isTrue();
            } else if (name.equals("c.ori")) {
                lastStarted.countDown();
            }
        });
        assertThat(exit).isZero();
        assertThat(out.toString(UTF_8)).isEqualTo("a.ori\nb.ori\nc.ori\n");
    }

    @Test
    void manyWritesWaitForTheDiskAtOnce() throws Exception {
        writesFiles = true;
        CyclicBarrier disk = new CyclicBarrier(12);
        for (int i = 0; i < disk.getParties(); i++) {
            write("slow" + i + ".ori", TIDY);
        }

        int exit = runJob(name -> {
            if (name.startsWith("slow")) {
                disk.await(1, TimeUnit.MINUTES);
            }
        });

        assertThat(exit).isZero();
    }

    @Test
    void aLongRunShowsProgressOnATerminalAndErasesIt() throws InterruptedException {
        onTerminal = true;
        runJob(name -> {
            for (int i = 0;
                    i < 3000 && name.equals("c.ori") && !err.toString(UTF_8).contains("2 files done");
                    i++) {
                Thread.sleep(20);
            }
        });
        assertThat(err.toString(UTF_8)).contains("\r\033[K2 files done in ").endsWith("\r\033[K3 files: 3 done.\n");
    }

    @Test
    void neitherAShortRunNorALogGetsProgress() {
        new Progress(new Sink(err, new Device(true, false)), 0).show(5, TimeUnit.MILLISECONDS.toNanos(500));
        new Progress(new Sink(err, new Device(false, false)), 0).show(5, TimeUnit.HOURS.toNanos(1));
        assertThat(err.toString(UTF_8)).isEmpty();
    }
}
