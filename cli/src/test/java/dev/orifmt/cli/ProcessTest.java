package dev.orifmt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a real process can show. */
class ProcessTest extends CliTest {
    private static void assumeLinux() {
        assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")), "needs Linux");
    }

    @Test
    void namesOutsideAsciiWorkInTheCLocale() throws Exception {
        assumeLinux();
        write("dossier é/.orifmtignore", "ignoré.ori\n");
        for (String name : List.of("nommé", "ignoré", "trouvé/日本", "trouvé/latin\uDCE9")) {
            write("dossier é/" + name + ".ori", "// ü\n" + MESSY);
        }
        Result result = shell("""
                export LC_ALL=C LANG=C
                cd 'dossier é'
                orifmt --check --no-lint
                orifmt nommé.ori ignoré.ori trouvé/*
                """);
        assertThat(reportedPaths(result.out())).containsExactly("nommé.ori", "trouvé/latin\\xE9.ori", "trouvé/日本.ori");
        assertThat(result.err()).endsWith("3 files: 3 reformatted.\n");
        assertThat(read("dossier é/trouvé/latin\uDCE9.ori")).isEqualTo("// ü\n" + TIDY);
        assertThat(read("dossier é/ignoré.ori")).endsWith(MESSY);
    }

    @Test
    void aFolderInWhichGitCannotStartIsNamed() throws Exception {
        assumeLinux();
        write("latin\uDCE9/.git/HEAD", "");
        assertThat(shell("export LC_ALL=C.UTF-8; cd latin*; orifmt install-hook")
                        .err())
                .contains("git cannot be started in ", "latin\\xE9; rename");
    }

    @Test
    void tenTimesTheSizeLimitIsRefusedInASmallHeap() throws Exception {
        try (RandomAccessFile sparse = new RandomAccessFile(path("big.ori").toFile(), "rw")) {
            sparse.setLength(640L << 20);
        }
        Result result = shell("JVM=-Xmx256m; orifmt --quiet big.ori; echo $?; cat big.ori | orifmt -; echo $?");
        assertThat(result.out()).isEqualTo("2\n2\n");
        assertThat(result.err())
                .contains("big.ori: larger than the limit of 64 MiB", "<stdin>: larger than the limit of 64 MiB");
    }

    @Test
    void runningOutOfMemoryFailsOneFile() throws Exception {
        write("a.ori", MESSY.repeat(400_000));
        write("b.ori", MESSY);
        Result result = shell("JVM=-Xmx32m; orifmt");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).startsWith("error: a.ori: out of memory").endsWith("1 reformatted, 1 failed.\n");
        assertThat(read("b.ori")).isEqualTo(TIDY);
    }

    // A limit on file size fails a write half way, just as a full disk does.
    @Test
    void aWriteThatFailsHalfWayLeavesTheOldContentAndNoStrayFile() throws Exception {
        String growing = "@f()->int={a;b}".repeat(60);
        write("a.ori", growing);
        Result result = shell("JVM=-XX:-UsePerfData; ulimit -f 2; orifmt");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).startsWith("error: a.ori: cannot write: ");
        assertThat(read("a.ori")).isEqualTo(growing);
        assertThat(list(".")).containsExactly("a.ori");
    }

    @Test
    void aFileIsLeftAloneRatherThanGivenToSomeoneElse() throws Exception {
        // The superuser makes the files, then gives up the right to give files away.
        String withoutChown = "setpriv --bounding-set=-chown --inh-caps=-chown --clear-groups ";
        assumeTrue(isSuperuser() && shell(withoutChown + "true").exit() == 0, "needs the superuser and setpriv");
        Files.setAttribute(write("user.ori", MESSY), "unix:uid", 1234);
        Files.setAttribute(write("group.ori", MESSY), "unix:gid", 1234);
        Files.setAttribute(write("idle-group.ori", MESSY), "unix:gid", 1234);
        chmod("group.ori", "rw-rw-r--");
        chmod("idle-group.ori", "rw-r--r--");
        Result result = shell(withoutChown + "\"$JAVA\" dev.orifmt.cli.Main");
        assertThat(result.err())
                .contains(
                        "user.ori: cannot write: the file belongs to another user",
                        "group.ori: cannot write: the file belongs to a group");
        assertThat(List.of(read("user.ori"), read("group.ori"), read("idle-group.ori")))
                .containsExactly(MESSY, MESSY, TIDY);
        assertThat(list(".")).hasSize(3);
    }

    @Test
    void aSaveBetweenTheLastCheckAndTheRenameIsKept() throws Exception {
        String slowRename =
                "strace -f --seccomp-bpf -o .calls -e trace=/^rename -e inject=/^rename:delay_enter=2s:when=1 ";
        assumeTrue(shell(slowRename + "true").exit() == 0, "needs strace");
        write("a.ori", MESSY);

        shell(slowRename + """
                "$JAVA" -XX:TieredStopAtLevel=1 dev.orifmt.cli.Main &
                while kill -0 $! && ! grep -q 'a\\.ori' .calls; do sleep 0.05; done
                echo '// saved' > a.ori
                wait
                """);

        assertThat(read("a.ori")).isEqualTo("// saved\n");
        assertThat(list(".")).containsExactly(".calls", "a.ori");
    }

    @Test
    void anInterruptLeavesEveryFileWholeAndNoStrayOne() throws Exception {
        int count = 1500;
        for (int i = 0; i < count; i++) {
            write(i + ".ori", MESSY);
        }
        shell("""
                "$JAVA" dev.orifmt.cli.Main &
                while kill -0 $! && ! grep -q ' -> ' 1.ori; do :; done
                kill $!
                wait
                """);
        assertThat(list(".")).hasSize(count);
        assertThat(read("1.ori")).isEqualTo(TIDY);
        for (int i = 0; i < count; i++) {
            assertThat(read(i + ".ori")).isIn(MESSY, TIDY);
        }
    }

    @ParameterizedTest
    @CsvSource({"--diff a.ori, 0", "--check a.ori, 1", "--check --output-format sarif a.ori, 1", "lint ., 2"})
    void aClosedPipeEndsTheRunQuietlyWithTheCodeThatItEarned(String arguments, int exitCode) throws Exception {
        write("a.ori", MESSY);
        write("b.ori", BROKEN);
        Result result = shell("mkfifo pipe; true < pipe & exec > pipe; wait; orifmt " + arguments + " --quiet");
        assertThat(result.err()).isEmpty();
        assertThat(result.exit()).isEqualTo(exitCode);
    }

    @Test
    void outputThatCannotBeWrittenIsAnError() throws Exception {
        assumeLinux();
        write("a.ori", MESSY);
        Result result = shell("orifmt - < a.ori > /dev/full");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).startsWith("error: cannot write the output: ").hasLineCount(1);
    }

    @Test
    void aNamedPipeIsNeverOpened() throws Exception {
        Result result = shell("mkfifo a.ori; orifmt . a.ori");
        assertThat(result.err()).startsWith("error: a.ori: not a regular file").endsWith("1 file: 1 failed.\n");
    }
}
