package dev.orifmt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.orifmt.cli.files.AtomicWriter;
import dev.orifmt.cli.files.FileProblem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest extends CliTest {
    @Test
    void replacesTheFileAtOnceAndLeavesNothingElse() throws IOException {
        assumeUnix();
        try (InputStream reader = Files.newInputStream(write("a.ori", MESSY))) {
            run();
            assertThat(reader).hasBinaryContent(MESSY.getBytes(UTF_8));
        }
        assertThat(read("a.ori")).isEqualTo(TIDY);
        assertThat(list(".")).containsExactly("a.ori");
    }

    @Test
    void aNameOfTheGreatestLengthLeavesRoomForNoSuffixYetIsWritten() throws IOException {
        assumeUnix();
        String name = "n".repeat(251) + ".ori";
        write(name, MESSY);
        assertThat(run().exit()).isZero();
        assertThat(read(name)).isEqualTo(TIDY);
    }

    @ParameterizedTest
    @ValueSource(ints = {0600, 0666, 0751, 04755})
    void keepsTheMode(int mode) throws IOException {
        assumeUnix();
        Path file = Files.setAttribute(write("a.ori", MESSY), "unix:mode", mode);
        run();
        assertThat(read("a.ori")).isEqualTo(TIDY);
        assertThat((int) Files.getAttribute(file, "unix:mode") & 07777).isEqualTo(mode);
    }

    @Test
    void keepsTheOwner() throws IOException {
        assumeTrue(isSuperuser(), "only the superuser can give a file away");
        Path file = write("a.ori", MESSY);
        Files.setAttribute(Files.setAttribute(file, "unix:uid", 1234), "unix:gid", 5678);
        run();
        assertThat(read("a.ori")).isEqualTo(TIDY);
        assertThat(Files.readAttributes(file, "unix:uid,gid")).isEqualTo(Map.of("uid", 1234, "gid", 5678));
    }

    @Test
    void writesThroughANamedLink() throws IOException {
        write("real/a.ori", MESSY);
        link("link.ori", "real/a.ori");
        run("link.ori");
        assertThat(path("link.ori")).isSymbolicLink();
        assertThat(read("real/a.ori")).isEqualTo(TIDY);
    }

    @Test
    void onlyAChangedFileGetsANewTime() throws IOException {
        FileTime past = FileTime.fromMillis(1_000_000_000_000L);
        Path clean = Files.setLastModifiedTime(write("clean.ori", TIDY), past);
        Path messy = Files.setLastModifiedTime(write("messy.ori", MESSY), past);
        run();
        assertThat(Files.getLastModifiedTime(clean)).isEqualTo(past);
        assertThat(Files.getLastModifiedTime(messy)).isGreaterThan(past);
    }

    @Test
    void aReadOnlyFileIsLeftAloneEvenByTheSuperuser() throws IOException {
        write("a.ori", MESSY);
        write("clean.ori", TIDY);
        chmod("a.ori", "r--r--r--");
        chmod("clean.ori", "r--r--r--");
        Result result = run();
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).isEqualTo("error: a.ori: cannot write: the file is read-only\n2 files: 1 failed.\n");
        assertThat(read("a.ori")).isEqualTo(MESSY);
        assertThat(list(".")).containsExactly("a.ori", "clean.ori");
    }

    @Test
    void aReadOnlyFolderIsNamedAsTheCause() throws IOException {
        assumeFalse(isSuperuser(), "the superuser writes anywhere");
        write("d/a.ori", MESSY);
        chmod("d", "r-xr-xr-x");
        Result result = run();
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("d/a.ori: cannot write", "writable folder");
        assertThat(read("d/a.ori")).isEqualTo(MESSY);
    }

    @Test
    void aFileThatAlreadyHoldsTheNewContentIsASuccess() throws Exception {
        Path file = write("a.ori", TIDY);

        AtomicWriter.replace(file, MESSY.getBytes(UTF_8), TIDY.getBytes(UTF_8));

        assertThat(read("a.ori")).isEqualTo(TIDY);
        assertThat(list(".")).containsExactly("a.ori");
    }

    @Test
    void shorterContentLeavesNothingOfTheOld() throws IOException {
        write("a.ori", TIDY + "\n".repeat(10_000));

        run();

        assertThat(read("a.ori")).isEqualTo(TIDY);
    }

    @Test
    void twoRunsAtOnceBothSucceed() throws Exception {
        assumeUnix();
        int count = 200;
        for (int i = 0; i < count; i++) {
            write(i + ".ori", MESSY);
        }

        FutureTask<Result> other = new FutureTask<>(this::run);
        new Thread(other).start();

        assertThat(List.of(run(), other.get()))
                .allSatisfy(result -> assertThat(result.exit()).as(result.err()).isZero());
        assertThat(list("."))
                .hasSize(count)
                .allSatisfy(name -> assertThat(read(name)).isEqualTo(TIDY));
    }

    @Test
    void aFileThatChangedOrWentSinceItWasReadIsLeftThatWay() throws IOException {
        String sameLength = MESSY.replace('1', '7');
        Path file = write("a.ori", sameLength);
        for (Path target : List.of(file, path("gone.ori"))) {
            assertThatThrownBy(() -> AtomicWriter.replace(target, MESSY.getBytes(UTF_8), TIDY.getBytes(UTF_8)))
                    .isInstanceOf(FileProblem.class)
                    .hasMessageContaining("changed since it was read");
        }
        assertThat(read("a.ori")).isEqualTo(sameLength);
        assertThat(list(".")).containsExactly("a.ori");
    }
}
