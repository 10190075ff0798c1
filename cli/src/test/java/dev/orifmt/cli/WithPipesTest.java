package dev.orifmt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A shell script named {@code ori} stands in for the compiler. */
class WithPipesTest extends CliTest {
    private static final String PIPED = "pub @twice (n: int) -> int = n * 2;\n@f () -> int = 1 |> twice;\n";
    private static final String PLAIN = PIPED.replace("1 |> twice", "{ let $__pipe = 1; twice(n: __pipe) }");

    @BeforeEach
    void makeTemporaryFolder() throws IOException {
        variables.put("TMPDIR", Files.createDirectory(path(".tmp")).toString());
        write("main.ori", PIPED);
    }

    @AfterEach
    void noCopyIsLeft() throws IOException {
        assertThat(list(".tmp")).isEmpty();
    }

    @Test
    void theCommandReadsACopyAndItsMessagesNameTheOriginal() throws IOException {
        Result result = ori("cat \"$2\"; echo \"error at $2:2\" >&2; exit 7", "run", "./main.ori");
        assertThat(result.out()).isEqualTo(PLAIN);
        assertThat(result.err()).isEqualTo("error at ./main.ori:2\n");
        assertThat(result.exit()).isEqualTo(7);
        assertThat(read("main.ori")).isEqualTo(PIPED);
    }

    @Test
    void anAbsolutePathStaysAbsolute() throws IOException {
        String main = path("main.ori").toString();
        assertThat(ori("cat \"$2\"; echo \"$2\"", "check", main).out()).isEqualTo(PLAIN + main + "\n");
    }

    @Test
    void theProgramKeepsItsFolderAndItsArguments() throws IOException {
        write("data/in.ori", "input |> ");
        String script = "shift 2; printf '[%s]' \"$@\"; cat \"$1\" > made.txt";
        Result result = ori(script, "run", "main.ori", "data/in.ori", "data", "--help", "-", "--", "", "$HOME *;");
        assertThat(result.out()).isEqualTo("[data/in.ori][data][--help][-][--][][$HOME *;]");
        assertThat(read("made.txt")).isEqualTo("input |> ");
    }

    @ParameterizedTest
    @CsvSource({
        "test, test COPY/.",
        "test --verbose, test COPY/. --verbose",
        "test --filter add, test COPY/. --filter add",
        "test --filter test, test COPY/. --filter test",
        "test --format test --filter main.ori, test COPY/. --format test --filter main.ori",
        "test --filter test main.ori, test --filter test COPY/main.ori",
        "test --filter=add test, test --filter=add COPY/test",
        "test --verbose test, test --verbose COPY/test",
        "test --verbose missing, test --verbose missing",
        "emit-scip --output test script, emit-scip --output test COPY/script",
        "run --compile script main.ori, run --compile COPY/script main.ori",
        "watch script, watch COPY/script",
        "test test, test COPY/test",
        "test missing, test missing",
        "build main.ori -o test, build COPY/main.ori -o test",
        "check main.ori test -- main.ori, check COPY/main.ori COPY/test -- main.ori",
        "main.ori test, COPY/main.ori test",
        "run script main.ori, run COPY/script main.ori",
        "--version, --version"
    })
    void onlyTheSourcesAreReplaced(String given, String passed) throws IOException {
        write("test/a.ori", PIPED);
        write("script", PIPED);
        Result result = ori("echo \"$@\" | sed \"s|$PWD/.tmp/[^/]*$PWD|COPY|g\"", given.split(" ", -1));
        assertThat(result.out()).isEqualTo(passed + "\n");
    }

    @Test
    void aFolderIsSearchedAsTheCompilerSearchesIt() throws IOException {
        write(".gitignore", "generated\n");
        write("generated/a.ori", PIPED);
        write("_test/main.test.ori", PIPED);
        write("target/broken.ori", BROKEN);
        write(".hidden/linked/b.ori", PIPED);
        link("shared", ".hidden/linked");
        link("generated/loop", "..");
        Result result = ori("cd \"$2\"; cat generated/a.ori _test/main.test.ori shared/b.ori; ls target", "test");
        assertThat(result.out()).isEqualTo(PLAIN.repeat(3));
        assertThat(result.err()).contains("target");
    }

    @ParameterizedTest
    @CsvSource({"make, make test", "ori/story, ori/story test", "bin/ori-dev, bin/ori-dev test .", "oric, oric test ."})
    void onlyTheCompilersTestCommandGetsTheWorkingFolder(String program, String expected) {
        assertThat(run("with-pipes", "echo", program, "test").out()).isEqualTo(expected + "\n");
    }

    @Test
    void importsAreFollowedWhereverTheyLead() throws IOException {
        write(".orifmtignore", "lib\n");
        write(
                "app/main.ori",
                "use \"../lib\" { twice };\nuse \"./missing\" { x };\nextension \"./link/ext\" { A.b };\n");
        write("lib/mod.ori", "pub use \"./deep\" { twice };\nuse \"../app/main\" as cycle;\n");
        write("lib/deep.ori", PIPED);
        write("elsewhere/ext.ori", PIPED);
        write("app/unused.ori", BROKEN);
        link("app/link", "../elsewhere");
        workingFolder = path("app");
        Result result =
                ori("cd \"${2%/*}\"; cat ../lib/deep.ori link/ext.ori; pwd -P; cd ../lib; pwd -P", "run", "main.ori");
        assertThat(result.out()).isEqualTo(PLAIN + PLAIN + path("app") + "\n" + path("lib") + "\n");
    }

    @Test
    void anAbsoluteImportLeadsIntoTheCopy() throws IOException {
        write("a.ori", "use \"" + path("main.ori") + "\" { twice };\n");
        assertThat(ori("cat \"$(cut -d '\"' -f 2 \"$2\")\"", "run", "a.ori").out())
                .isEqualTo(PLAIN);
    }

    @Test
    void theProjectsLibraryAndTheUsersAreFoundAboveTheCopy() throws IOException {
        write("src/a.ori", "use std.own { twice };\nuse std.home { f };\n");
        write("library/std/own.ori", PIPED);
        write("library/std/unnamed.ori", "rest");
        write("home/.local/share/ori/library/std/home.ori", PIPED);
        variables.put("HOME", path("home").toString());
        String script =
                "cd \"${2%/*}/../library/std\"; cat own.ori \"$OLDPWD\"/.tmp/*/library/std/home.ori unnamed.ori";
        assertThat(ori(script, "run", "src/a.ori").out()).isEqualTo(PLAIN + PLAIN + "rest");
    }

    @Test
    void aNamedLibraryWithPipesIsReplacedToo() throws IOException {
        write("lib/std/prelude.ori", PIPED);
        variables.put("ORI_STDLIB", "lib");
        assertThat(ori("cat \"$ORI_STDLIB/std/prelude.ori\"", "run", "main.ori").out())
                .isEqualTo(PLAIN);
    }

    @Test
    void embeddedFilesKeepTheirBytes() throws IOException {
        write("src/a.ori", "let $A = embed(\"../main.ori\");\nlet $B = has_embed(\"empty\") && has_embed(\"no\");\n");
        Files.createDirectory(path("src/empty"));
        write("src/unrelated.txt", "");
        assertThat(ori("cd \"${2%/*}\"; cat ../main.ori; ls", "run", "src/a.ori")
                        .out())
                .isEqualTo(PIPED + "a.ori\nempty\n");
    }

    @Test
    void aComputedEmbedCanReachAllOfTheProject() throws IOException {
        write("src/a.ori", "let $DIR = \"../texts\";\nlet $A = embed(`{$DIR}/en.txt`);\n");
        write("texts/en.txt", "hello");
        assertThat(ori("cat \"${2%/*}/../texts/en.txt\"", "run", "src/a.ori").out())
                .isEqualTo("hello");
        assertThat(read("texts/en.txt")).isEqualTo("hello");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {"@f () -> int = 1 |> mystery(k: 2);#desugar", "@f () -> int = 1 +;#syntax"})
    void nothingRunsIfANeededFileFails(String code, String rule) throws IOException {
        write("a.ori", "use \"./lib/b\" { f };\n");
        write("lib/b.ori", code);
        Result result = ori("touch ran", "run", "a.ori");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).startsWith("lib/b.ori:1:").contains("error[" + rule + "]");
        assertThat(path("ran")).doesNotExist();
    }

    @Test
    void whatKeepsTheCommandFromStartingIsNamed() throws IOException {
        assumeUnix();
        assertRefused(run("with-pipes"), "needs a command");
        assertRefused(run("with-pipes", "no-such-ori", "run", "main.ori"), "no-such-ori: command not found");
        assertRefused(run("with-pipes", "echo hello"), "echo hello: command not found");
        assertRefused(run("with-pipes", "./main.ori"), "./main.ori: the command does not start");
        variables.put("TMPDIR", "absent");
        assertRefused(run("with-pipes", "true"), "cannot make a copy in " + path("absent"));
    }

    @Test
    void aPromptShowsBeforeItsAnswerIsRead() throws Exception {
        script("printf 'folder: /'; read -r answer; echo \"$answer\"");
        Result result = shell("""
                export TMPDIR=$PWD/.tmp
                { until grep -qs 'folder: /' said; do sleep 0.1; done; echo usr; } | orifmt with-pipes ./ori > said
                """);
        assertThat(result.exit()).isZero();
        assertThat(read("said")).isEqualTo("folder: /usr\n");
    }

    @Test
    void outputForOnePlaceKeepsItsOrder() throws Exception {
        assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")), "needs Linux");
        script("for i in $(seq 200); do echo out; echo err >&2; done");
        assertThat(shell("orifmt with-pipes ./ori 2>&1").out()).isEqualTo("out\nerr\n".repeat(200));
    }

    @Test
    void aClosedPipeEndsTheCommand() throws Exception {
        assertThat(shell("TMPDIR=$PWD/.tmp orifmt with-pipes yes | head -n 1").out())
                .isEqualTo("y\n");
    }

    @Test
    void anInterruptEndsEvenAStubbornCommandAndWhatItStarted() throws Exception {
        script("trap '' TERM; sleep 600 & echo $$ $! > pids.new; mv pids.new pids; wait");
        Result result = shell("""
                TMPDIR=$PWD/.tmp "$JAVA" dev.orifmt.cli.Main with-pipes ./ori run main.ori &
                until [ -f pids ]; do sleep 0.1; done
                ls .tmp | wc -l
                kill $!
                wait $!
                echo $?
                for pid in $(cat pids); do ps -o stat= -p "$pid" | grep -v Z; done
                """);
        assertThat(result.out().lines().map(String::strip)).containsExactly("1", "143");
    }

    private static void assertRefused(Result result, String message) {
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).startsWith("error: ").contains(message);
    }

    private void script(String body) throws IOException {
        write("ori", "#!/bin/sh\n" + body + "\n");
        chmod("ori", "rwx------");
    }

    private Result ori(String body, String... arguments) throws IOException {
        script(body);
        Stream<String> start = Stream.of("with-pipes", path("ori").toString());
        return run(Stream.concat(start, Stream.of(arguments)).toArray(String[]::new));
    }
}
