package dev.orifmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesugarCommandTest extends CliTest {
    private static final String TWICE = "pub @twice (n: int) -> int = n * 2;\n";
    private static final String PIPED = TWICE + "\n@f () -> int = 1 |> twice;\n";
    private static final String NESTED = TWICE + "\n@f () -> int = twice(n: 1);\n";
    private static final String UNKNOWN = "@f () -> int = 1 |> mystery(k: 2);\n";

    @Test
    void printsEitherFormAndLeavesTheFileAlone() throws IOException {
        write("a.ori", PIPED);
        write(".orifmtignore", "a.ori");
        Result eager = run("desugar", "a.ori");
        assertThat(eager.exit()).isZero();
        assertThat(eager.out()).contains("twice(n: __pipe)").doesNotContain("|>");
        assertThat(eager.err()).isEmpty();
        assertThat(run("desugar", "--nested", "a.ori").out()).isEqualTo(NESTED);
        assertThat(pipe(PIPED, "desugar", "--nested", "-").out()).isEqualTo(NESTED);
        assertThat(read("a.ori")).isEqualTo(PIPED);
    }

    @Test
    void aStepThatCannotBeFilledIsAnErrorWithItsPosition() throws IOException {
        write("a.ori", UNKNOWN);
        Result result = run("desugar", "a.ori");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).startsWith("a.ori:1:").contains("error[desugar]");
        assertThat(pipe(UNKNOWN, "desugar", "-").out()).isEqualTo(UNKNOWN);
    }

    @Test
    void aRefusalNamesItsCause() throws IOException {
        write("private.ori", "@add (a: int, b: int) -> int = a + b;\n");
        write("broken.ori", BROKEN);
        String step = "@f () -> int = 1 |> add(b: 2);\n";
        assertThat(pipe(step, "desugar", "-").err()).contains("library was not found; set ORI_STDLIB");
        assertThat(pipe("use std.math { add };\n" + step, "desugar", "-").err())
                .contains("it comes from `std.math`, but Ori's library was not found");
        assertThat(pipe("use \"./private\" { add };\n" + step, "desugar", "-").err())
                .contains("it is private to");
        assertThat(pipe("use \"./broken\" { add };\n" + step, "desugar", "-").err())
                .contains("has a syntax error");
    }

    @Test
    void aNearNameDoesNotHideThatTheLibraryIsMissing() {
        String program = "@main () -> int = 1 |> min(b: 2);\n";
        assertThat(pipe(program, "desugar", "-").err())
                .contains("set ORI_STDLIB")
                .doesNotContain("did you mean `main`");
        assertThat(pipe(TWICE + "@f () -> int = 1 |> twise(b: 2);\n", "desugar", "-")
                        .err())
                .contains("did you mean `twice`? Also, Ori's library was not found");
    }

    @Test
    void outMirrorsTheTreeSoThatImportsStillWork() throws IOException {
        write("src/app/main.ori", "use \"../lib/math\" { twice };\n\n@f () -> int = 1 |> twice;\n");
        write("src/lib/math.ori", TWICE);
        write("src/lib/bad.ori", UNKNOWN);
        Result result = run("desugar", "--nested", "--out", "plain", "src/app/main.ori", "src/lib");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).isEqualTo("3 files: 2 desugared, 1 failed.\n");
        assertThat(read("plain/app/main.ori")).endsWith("= twice(n: 1);\n");
        assertThat(list("plain/lib")).containsExactly("math.ori");
    }

    @Test
    void aSecondRunReplacesTheOutputAndDoesNotReadIt() throws IOException {
        write("a.ori", TWICE);
        run("desugar", "--out", "plain");
        write("a.ori", PIPED);
        assertThat(run("desugar", "--nested", "--out", "plain", ".").exit()).isZero();
        assertThat(list("plain")).containsExactly(".orifmt-desugared", "a.ori");
        assertThat(read("plain/a.ori")).isEqualTo(NESTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"src src", "src src/a.ori", "alias src", ". src"})
    void outNeverWritesOverASource(String folderAndPath) throws IOException {
        write("src/a.ori", PIPED);
        write("src/src/a.ori", PIPED);
        link("alias", "src");
        Result result = run(("desugar --out " + folderAndPath).split(" ", -1));
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("among the sources");
        assertThat(read("src/a.ori")).isEqualTo(PIPED);
        assertThat(read("src/src/a.ori")).isEqualTo(PIPED);
    }

    @ParameterizedTest
    @CsvSource({"src, src/a.ori", "../linked, ../notes.txt"})
    void aReplacedFileThatMayBeHandWrittenIsKeptOnce(String out, String precious) throws IOException {
        write("a.ori", PIPED);
        write(precious, "// precious\n");
        Files.createDirectory(path("../linked"));
        Files.createSymbolicLink(path("../linked/a.ori"), path("../notes.txt"));
        Result result = run("desugar", "--nested", "--out", out, ".");
        assertThat(result.exit()).isZero();
        assertThat(read(precious)).isEqualTo(NESTED);
        String kept = list(out).get(1);
        assertThat(result.err()).contains(kept + " has them as they were");
        assertThat(read(out + "/" + kept + "/a.ori")).isEqualTo("// precious\n");

        write(precious, "// edited output\n");
        assertThat(run("desugar", "--out", out, ".").err()).doesNotContain("warning");
        assertThat(list(out)).containsExactly(".orifmt-desugared", kept, "a.ori");

        Files.delete(path(out + "/.orifmt-desugared"));
        write(precious, "// second\n");
        run("desugar", "--out", out, ".");
        assertThat(read(out + "/.orifmt-replaced-1/a.ori")).isEqualTo("// precious\n");
        assertThat(read(out + "/.orifmt-replaced-2/a.ori")).isEqualTo("// second\n");
    }

    @ParameterizedTest
    @CsvSource({"alias.ori, lib/a.ori, ./alias", "alias, lib, ./alias/a"})
    void anImportThroughALinkGetsAWarningUntilTheOutputHasThatLink(String link, String target, String module)
            throws IOException {
        write("src/main.ori", "use \"" + module + "\" { twice };\n");
        write("src/lib/a.ori", PIPED);
        link("src/" + link, target);
        assertThat(run("desugar", "--out", "plain", "src").err())
                .contains("src/main.ori reaches src/lib/a.ori through a link");
        link("plain/" + link, target);
        assertThat(run("desugar", "--out", "plain", "src").err()).isEqualTo("2 files: 2 desugared.\n");
    }

    @Test
    void theResultIsFormattedOnlyForAGivenWidth() {
        assertThat(pipe(MESSY, "desugar", "-").out()).isEqualTo(MESSY);
        assertThat(pipe(MESSY, "desugar", "--width", "80", "-").out()).isEqualTo(TIDY);
    }

    @ParameterizedTest
    @ValueSource(strings = {UNKNOWN, BROKEN})
    void aFileThatFailsLosesItsOlderCopy(String code) throws IOException {
        write("a b.ori", PIPED);
        write("c.ori", PIPED);
        run("desugar", "--out", "plain", "a b.ori");
        run("desugar", "--out", "plain", "c.ori");
        write("a b.ori", code);
        assertThat(run("desugar", "--out", "plain", "a b.ori").exit()).isEqualTo(2);
        assertThat(list("plain")).containsExactly(".orifmt-desugared", "c.ori");
    }

    @Test
    void whatOrifmtDidNotWriteIsNeverDeleted() throws IOException {
        write("src/edited.ori", PIPED);
        run("desugar", "--out", "plain", "src");
        write("plain/edited.ori", TIDY);
        write("plain/foreign.ori", TIDY);
        write("src/edited.ori", UNKNOWN);
        write("src/foreign.ori", UNKNOWN);
        assertThat(run("desugar", "--out", "plain", "src").err())
                .contains("plain/edited.ori is not up to date", "plain/foreign.ori is not up to date");
        assertThat(read("plain/edited.ori") + read("plain/foreign.ori")).isEqualTo(TIDY + TIDY);
    }

    @Test
    void whatAFileImportsOrEmbedsComesAlong() throws IOException {
        write(".gitignore", "gen\n");
        write("src/main.ori", "use \"./gen/a\" { f };\nuse \"../far\" { g };\nlet $T = embed(\"t.txt\");\n");
        write("src/gen/a.ori", PIPED);
        write("src/t.txt", "a |> b");
        write("far.ori", TWICE);
        Result result = run("desugar", "--nested", "--out", "plain", "src/main.ori");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains("2 files: 2 desugared.", "src/main.ori needs far.ori, which is outside");
        assertThat(read("plain/gen/a.ori")).isEqualTo(NESTED);
        assertThat(read("plain/t.txt")).isEqualTo("a |> b");
        write("src/gen/a.ori", UNKNOWN);
        assertThat(run("desugar", "--out", "plain", "src/main.ori").exit()).isEqualTo(2);
        assertThat(list("plain/gen")).isEmpty();
    }

    @Test
    void importsNeitherOverwriteNorAreOverwritten() throws IOException {
        write("main.ori", "use \"./a\" { f };\nuse \"./lib/main\" { g };\n");
        write("a.ori", PIPED);
        write("lib/a.ori", TIDY);
        write("lib/main.ori", TIDY);
        assertThat(run("desugar", "--out", "lib", "main.ori").err()).contains("among the sources", "lib/a.ori stays");
        assertThat(read("lib/a.ori") + read("lib/main.ori")).isEqualTo(TIDY + TIDY);
    }

    @Test
    void anOutputPathThatIsTakenIsNamed() throws IOException {
        write("src/a.ori", TWICE);
        write("taken", "");
        assertThat(run("desugar", "--out", "taken", "src").err())
                .startsWith("error: taken/a.ori: cannot write: a file stands where a folder is needed");
    }
}
