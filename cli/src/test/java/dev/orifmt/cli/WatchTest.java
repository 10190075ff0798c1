package dev.orifmt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.cli.files.FileStamp;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The command of {@code with-pipes ori watch} only names its copy, and each test reads that as the compiler would. */
class WatchTest extends CliTest {
    private static final String PIPED = "pub @twice (n: int) -> int = n * 2;\n@f () -> int = 1 |> twice;\n";

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final FutureTask<Integer> watch = new FutureTask<>(() -> Program.run(
            List.of("with-pipes", "sh", "ori", "watch", "main.ori"),
            environment(new byte[0], new ByteArrayOutputStream(), err)));

    @BeforeEach
    void prepare() throws IOException {
        assumeUnix();
        variables.put("TMPDIR", Files.createDirectory(path(".tmp")).toString());
        write("ori", "ln -s \"${2%/*}\" copy; until [ -f over ]; do sleep 0.1; done; exit 3");
        write("main.ori", PIPED);
    }

    @AfterEach
    void theWatchEndsWithItsCommand() throws Exception {
        if (variables.containsKey("TMPDIR")) {
            write("over", "");
            assertThat(watch.get(1, TimeUnit.MINUTES)).isEqualTo(3);
            assertThat(list(".tmp")).isEmpty();
        }
    }

    @Test
    void theCopyFollowsEachSaveAndStaysTheSameFile() throws Exception {
        start();
        Object identity = FileStamp.of(path("copy/main.ori")).identity();

        write("main.ori", PIPED.replace("1 |>", "22 |>"));
        awaitCopy("main.ori", "__pipe = 22;");
        Files.move(write("saved", PIPED.replace("1 |>", "33 |>")), path("main.ori"), StandardCopyOption.ATOMIC_MOVE);
        awaitCopy("main.ori", "__pipe = 33;");

        assertThat(FileStamp.of(path("copy/main.ori")).identity()).isEqualTo(identity);
    }

    @Test
    void aSaveTouchesNoOtherFileAndNeverEmptiesItsOwn() throws Exception {
        String head = "use \"./lib\" { twice };\nlet $TEXT = embed(\"text\");\n";
        write("lib.ori", PIPED);
        write("text", "embedded");
        write("main.ori", head);
        start();
        List<Path> others = List.of(path("copy/lib.ori"), path("copy/text"));
        FileTime longAgo = FileTime.fromMillis(0);
        for (Path other : others) {
            Files.setLastModifiedTime(other, longAgo);
        }

        for (String end : List.of("// a longer text\n", "// short\n", "// a\n")) {
            Files.move(write("saved", head + end), path("main.ori"), StandardCopyOption.ATOMIC_MOVE);
            long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
            while (!read("copy/main.ori").equals(head + end)) {
                assertThat(Files.size(path("copy/main.ori"))).isPositive();
                assertThat(deadline - System.nanoTime()).isPositive();
            }
        }

        for (Path other : others) {
            assertThat(Files.getLastModifiedTime(other)).isEqualTo(longAgo);
        }
    }

    @Test
    void aBadEditOrAMissingFileIsReportedAndTheWatchGoesOn() throws Exception {
        start();

        write("main.ori", "@f () -> int = 1 |> mystery(k: 2);\n");
        await(() -> err.toString(UTF_8).contains("error[desugar]"));
        assertThat(read("copy/main.ori")).contains("__pipe = 1;");
        Files.delete(path("main.ori"));
        await(() -> err.toString(UTF_8).contains("main.ori: cannot read"));

        write("main.ori", PIPED.replace("1 |>", "22 |>"));
        awaitCopy("main.ori", "__pipe = 22;");
    }

    @Test
    void aBadFileAtTheStartHoldsTheCommandBackUntilItIsMended() throws Exception {
        write("main.ori", BROKEN);
        new Thread(watch).start();
        await(() -> err.toString(UTF_8).contains("The command starts once"));
        assertThat(path("copy")).doesNotExist();

        write("main.ori", PIPED);
        awaitCopy("main.ori", "__pipe = 1;");
    }

    @Test
    void importsAndEmbeddedFilesAreFollowedAsTheyComeAndGo() throws Exception {
        start();

        write("main.ori", "use \"./lib/new\" { twice };\nlet $TEXT = embed(\"text\");\n");
        awaitCopy("main.ori", "lib/new");
        write("lib/new.ori", PIPED);
        awaitCopy("lib/new.ori", "__pipe = 1;");
        for (String text : List.of("first", "second")) {
            write("text", text);
            awaitCopy("text", text);
        }
        Files.delete(path("lib/new.ori"));
        await(() -> !Files.exists(path("copy/lib/new.ori")));
    }

    @Test
    void aFileThatTheCopyOnlyLinkedToIsNeverWritten() throws Exception {
        write("main.ori", "let $NAME = \"text\";\nlet $TEXT = embed(`{$NAME}.txt`);\n");
        List<String> modules = List.of("beside.ori", "lib/below.ori");
        for (String module : modules) {
            write(module, PIPED);
        }
        start();
        assertThat(path("copy/beside.ori")).isSymbolicLink();
        assertThat(path("copy/lib")).isSymbolicLink();

        write("main.ori", "use \"./beside\" { twice };\nuse \"./lib/below\" { f };\n");

        for (String module : modules) {
            awaitCopy(module, "__pipe = 1;");
            assertThat(read(module)).isEqualTo(PIPED);
        }
    }

    private void start() throws Exception {
        new Thread(watch).start();
        await(() -> Files.exists(path("copy")));
    }

    private void awaitCopy(String name, String text) throws Exception {
        await(() -> {
            try {
                return read("copy/" + name).contains(text);
            } catch (NoSuchFileException notYet) {
                return false;
            }
        });
    }

    private void await(Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            assertThat(tries).as("tries, with the reports: %s", err).isLessThan(3000);
            Thread.sleep(20);
        }
    }
}
