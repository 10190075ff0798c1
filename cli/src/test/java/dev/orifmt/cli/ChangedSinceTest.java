package dev.orifmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangedSinceTest extends GitTest {
    private static final String OLD = "$A=1\n$B=2\n$C=3\n$D=4\n$E=5\n";
    private static final String EDITED = OLD.replace("2", "20").replace("4", "40");
    private static final String RESULT = "$A=1\n$B = 20;\n$C=3\n$D = 40;\n$E=5\n";
    private static final String FINDING = "@f (text: str) -> str = text |> (v -> v.trim());\n";

    private Result since(String... args) {
        return run(Stream.concat(Stream.of(args), Stream.of("--changed-since", "main"))
                .toArray(String[]::new));
    }

    private void branchFrom(String name, String text) throws IOException, InterruptedException {
        write(name, text);
        commit();
        gitDoes("checkout", "-q", "-b", "work");
    }

    /** Stops before the commit that merges these files of main into a branch with an untidy {@code ours.ori}. */
    private void beginMergeOf(Map<String, String> theirs) throws IOException, InterruptedException {
        branchFrom("a.ori", OLD);
        write("ours.ori", MESSY);
        commit();
        gitDoes("checkout", "-q", "main");
        for (Map.Entry<String, String> file : theirs.entrySet()) {
            write(file.getKey(), file.getValue());
        }
        commit();
        gitDoes("checkout", "-q", "work");
        gitDoes("merge", "--no-commit", "main");
    }

    @Test
    void committedStagedAndUnstagedLinesCountAndNoOthers() throws IOException, InterruptedException {
        branchFrom("a.ori", OLD + "$F=6\n$G=7\n");
        assertThat(since("--check").err()).isEqualTo("No Ori file has changed since main.\n");
        write("a.ori", OLD + "$F=6\n$G=70\n");
        commit();
        write("a.ori", OLD.replace("2", "20") + "$F=6\n$G=70\n");
        gitDoes("add", "a.ori");
        write("a.ori", EDITED + "$F=6\n$G=70\n");
        assertThat(since("--check").out()).startsWith("a.ori:2:3: ").contains("`orifmt --changed-since main`");
        assertThat(since("--diff").out()).contains("\n $A=1\n-$B=20\n+$B = 20;\n $C=3\n");
        assertThat(since().exit()).isZero();
        assertThat(read("a.ori")).isEqualTo(RESULT + "$F=6\n$G = 70;\n");
        assertThat(since("--check").exit()).isZero();
    }

    @Test
    void commentsAndSpaceOnChangedLinesAreFormattedToo() throws IOException, InterruptedException {
        String old = "//old  \n$A=1   //old\n";
        String kept = "$T = `a  \n   \n`;\n// orifmt: skip\n$S = [1,  \n  2,   //two\n];\n";
        branchFrom("a.ori", old);
        write("a.ori", "\n" + old + "//new\n  \n\n$B=2    //new\n" + kept + "$C=3  ");
        assertThat(since().exit()).isZero();
        assertThat(read("a.ori")).isEqualTo(old + "// new\n\n$B = 2; // new\n" + kept + "$C = 3;\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"  ", "\t", "        "})
    void aChangedStatementLinesUpWithItsNeighbours(String margin) throws IOException, InterruptedException {
        String block = "@f()->int={\n>let a=1;\nHERE>a\n}\n";
        branchFrom("a.ori", block.replace("HERE", "").replace("\n>", "\n" + margin));
        write("a.ori", block.replace("HERE", " let b=`x\n        y`;x|>f|>g;\n").replace("\n>", "\n" + margin));
        assertThat(since().exit()).isZero();
        assertThat(read("a.ori"))
                .isEqualTo(block.replace("HERE", ">let b = `x\n        y`;\n>x\n>    |> f\n>    |> g;\n")
                        .replace("\n>", "\n" + margin));
        assertThat(since("--check", "--no-lint").exit()).isZero();
    }

    @Test
    void aNewCommentLinesUpWithItsCodeOrWithAnOldComment() throws IOException, InterruptedException {
        String text = "%s@f()->int={\n%s  let a=1;\n//old\n%s  a\n%s}\n%s";
        branchFrom("a.ori", text.replace("%s", ""));
        write("a.ori", text.formatted("   //one\n", "// two\n", "//three\n", "// four\n", "\t// five\n"));
        assertThat(since().exit()).isZero();
        assertThat(read("a.ori"))
                .isEqualTo(text.formatted("// one\n", "  // two\n", "// three\n", "    // four\n", "// five\n"));
        assertThat(since("--check").exit()).isZero();
    }

    @Test
    void theStandardIndentationPassesAnywhereAndWinsInARaggedBlock() throws IOException, InterruptedException {
        String blocks = "@f()->int={\n  let a=1;\n%s  a\n}\n@g()->int={\n  let a=1;\n%s    a\n}\n";
        String standard = "    let b = 2;\n";
        branchFrom("a.ori", blocks.replace("%s", ""));
        write("a.ori", blocks.replaceFirst("%s", standard).replace("%s", "  let b = 2;\n"));
        assertThat(since().exit()).isZero();
        assertThat(read("a.ori")).isEqualTo(blocks.replace("%s", standard));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lf", "crlf", "unset"})
    void changedLinesEndAsTheOthersDo(String setting) throws IOException, InterruptedException {
        write(".editorconfig", "[*]\nend_of_line = " + setting + "\n");
        write("b.ori", OLD.replace("\n", "\r\n"));
        branchFrom("a.ori", OLD);
        write("a.ori", "@f()->int={1}\r\n" + OLD);
        write("b.ori", "@f()->int={1}\n" + OLD.replace("\n", "\r\n"));
        assertThat(since().exit()).isZero();
        assertThat(read("a.ori")).isEqualTo("@f () -> int = {\n    1\n}\n" + OLD);
        assertThat(read("b.ori")).isEqualTo(read("a.ori").replace("\n", "\r\n"));
        assertThat(since("--check").exit()).isZero();
    }

    @Test
    void whatAnEditorDidToTheWholeFileIsAChange() throws IOException, InterruptedException {
        write(".editorconfig", "[*]\nend_of_line = lf\n");
        branchFrom("a.ori", TIDY);
        write("a.ori", "\uFEFF" + TIDY.replace("\n", "\r\n"));
        assertThat(since().exit()).isZero();
        assertThat(read("a.ori")).isEqualTo(TIDY);
    }

    @Test
    void aFormattedFileStaysFormatted() throws IOException, InterruptedException {
        String old = "@f () -> int = {\n%s    1\n}\n";
        branchFrom("a.ori", old.replace("%s", ""));
        write("a.ori", old.replace("%s", "// why\n") + "@g () -> int = 2;\n");
        assertThat(since("--check").exit()).isEqualTo(1);
        assertThat(since().exit()).isZero();
        assertThat(read("a.ori")).isEqualTo(old.replace("%s", "    // why\n") + "\n@g () -> int = 2;\n");
    }

    @Test
    void aNewBlankLineAboveAnOldOneGoes() throws IOException, InterruptedException {
        branchFrom("a.ori", "$A=1\n\n$B=2\n");
        write("a.ori", "$A=1\n$N=3\n  \n\n$B=2\n");
        assertThat(since().exit()).isZero();
        assertThat(read("a.ori")).isEqualTo("$A=1\n$N = 3;\n\n$B=2\n");
    }

    @Test
    void whatTheOtherBranchDidSinceDoesNotCount() throws IOException, InterruptedException {
        branchFrom("a.ori", OLD);
        gitDoes("checkout", "-q", "main");
        write("a.ori", RESULT);
        commit();
        gitDoes("checkout", "-q", "work");
        assertThat(since("--check").exit()).isZero();
    }

    @Test
    void norDoesItWhileItIsMergedIn() throws IOException, InterruptedException {
        beginMergeOf(Map.of("a.ori", EDITED));
        assertThat(reportedPaths(since("--check").out())).containsExactly("ours.ori");
    }

    @Test
    void againstHeadAMergeCountsOnlyTheLinesThatNeitherSideHas() throws IOException, InterruptedException {
        beginMergeOf(Map.of("a.ori", OLD.replace("2", "20"), "theirs.ori", "$T=1\n"));
        assertThat(run("--check", "--changed-since", "HEAD").exit()).isZero();
        write("a.ori", EDITED);
        write("theirs.ori", "$T=1\n$U=2\n");
        assertThat(run("--changed-since", "HEAD").err()).isEqualTo("2 files: 2 reformatted.\n");
        assertThat(read("a.ori")).isEqualTo(EDITED.replace("$D=40", "$D = 40;"));
        assertThat(read("theirs.ori")).isEqualTo("$T=1\n$U = 2;\n");
    }

    @Test
    void againstHeadAllOfAFirstCommitCounts() throws IOException, InterruptedException {
        write("a.ori", MESSY);
        gitDoes("add", "a.ori");
        assertThat(run("--changed-since", "HEAD").exit()).isZero();
        assertThat(read("a.ori")).isEqualTo(TIDY);
    }

    @Test
    void aCommitMayBeNamedByItsMessage() throws IOException, InterruptedException {
        branchFrom("a.ori", OLD);
        write("a.ori", EDITED);
        assertThat(run("--changed-since", ":/step").exit()).isZero();
        assertThat(read("a.ori")).isEqualTo(RESULT);
    }

    @Test
    void newAndUntrackedFilesCountWholeAndOthersAreNotRead() throws IOException, InterruptedException {
        write("broken.ori", BROKEN);
        write("moved.ori", BROKEN + BROKEN);
        branchFrom("gone.ori", "$GONE=1\n");
        Files.delete(path("gone.ori"));
        Files.move(path("moved.ori"), path("arrived.ori"));
        write("added.ori", "//a\n" + MESSY);
        commit();
        write("untracked.ori", "//b\n" + MESSY);
        assertThat(since().err()).isEqualTo("2 files: 2 reformatted.\n");
        assertThat(read("added.ori")).isEqualTo("// a\n" + TIDY);
        assertThat(read("untracked.ori")).isEqualTo("// b\n" + TIDY);
        assertThat(since("broken.ori").exit()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"b.ori", "sub/with space.ori", "é \"q\"\t\\\n.ori", "b/a.ori"})
    void aRenameIsFollowed(String name) throws IOException, InterruptedException {
        assumeUnix();
        String padding = "// The part that stays.\n".repeat(5);
        branchFrom("a.ori", OLD + padding);
        Files.delete(path("a.ori"));
        write(name, EDITED + padding);
        commit();
        workingFolder = Objects.requireNonNull(path(name).getParent());
        assertThat(since().exit()).isZero();
        assertThat(read(name)).isEqualTo(RESULT + padding);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void gitsSettingsDoNotMatter(String ending) throws IOException, InterruptedException {
        write(".gitattributes", "*.ori -diff\n");
        for (String setting : List.of(
                "core.autocrlf=true",
                "color.ui=always",
                "diff.interHunkContext=5",
                "diff.mnemonicPrefix=true",
                "diff.external=false")) {
            gitDoes("config", setting.split("=", -1)[0], setting.split("=", -1)[1]);
        }
        branchFrom("a.ori", OLD.replace("\n", ending));
        write("a.ori", EDITED.replace("\n", ending));
        assertThat(since().exit()).isZero();
        assertThat(read("a.ori")).isEqualTo(RESULT.replace("\n", ending));
    }

    @Test
    void linesAreFoundBehindALoneCrAndTextThatLooksLikeAPatch() throws IOException, InterruptedException {
        branchFrom("a.txt", "$T = `\r\r\n`;\n" + OLD);
        String head = "$T = `\r\r\n++ b.ori\n`;\n";
        write("a.txt", head + EDITED);
        assertThat(since("a.txt").exit()).isZero();
        assertThat(read("a.txt")).isEqualTo(head + RESULT);
    }

    @Test
    void onlyFindingsOnChangedLinesAreReportedAndFixed() throws IOException, InterruptedException {
        String old = FINDING.replace("@f ", "@old");
        branchFrom("a.ori", "$A=1\n" + old + "$B=2\n" + old);
        String twice = "@g (text: str) -> str = text |> (v -> v.trim()) |> (v -> v.trim());\n";
        write("a.ori", "$A=1\n" + twice + old + "$B=2\n" + FINDING + old);
        assertThat(since("lint")
                        .out()
                        .lines()
                        .filter(line -> line.startsWith("a.ori"))
                        .map(line -> line.split(":", -1)[1]))
                .containsExactly("2", "2", "5");
        assertThat(since("--fix").err()).isEqualTo("1 file: 1 changed, 3 fixes applied.\n");
        assertThat(read("a.ori"))
                .isEqualTo("$A=1\n@g (text: str) -> str =\n    text\n    |> .trim()\n    |> .trim();\n" + old
                        + "$B=2\n@f (text: str) -> str = text |> .trim();\n" + old);
        assertThat(since("--check").exit()).isZero();
    }

    @Test
    void untouchedFilesStillServeAsImports() throws IOException, InterruptedException {
        branchFrom("lib.ori", "pub @add(a:int,b:int)->int=a+b\n");
        write("a.ori", "use \"./lib\" { add };\n\n@f () -> int = 1 |> add;\n");
        assertThat(since("--check").out()).contains("pipe-ambiguous").doesNotContain("lib.ori");
    }

    @Test
    void aFileThatOnlyLostLinesMustStillParse() throws IOException, InterruptedException {
        branchFrom("a.ori", "$A=1\n$B=[\n1,\n]\n");
        write("a.ori", "$B=[\n1,\n]\n");
        assertThat(since("--check").exit()).isZero();
        write("a.ori", "$B=[\n1,\n");
        assertThat(since("--check").out()).contains("error[syntax]");
    }

    @Test
    void onlyTouchedFencesAreFormatted() throws IOException, InterruptedException {
        branchFrom("a.MD", "```ori\n1+1\n```\n```ori\n2+2\n```\n");
        write("a.MD", "```ori\n1+1\n```\nText\n```ori\n2+3\n```\n");
        assertThat(since("--markdown").exit()).isZero();
        assertThat(read("a.MD")).isEqualTo("```ori\n1+1\n```\nText\n```ori\n2 + 3\n```\n");
    }

    @Test
    void aNamedSubmoduleIsAskedItself() throws IOException, InterruptedException {
        addSubmodule("lib");
        commit();
        write("lib/a.ori", MESSY + "$A=1\n");
        assertThat(since("--check").exit()).isZero();
        assertThat(since("lib").exit()).isZero();
        assertThat(read("lib/a.ori")).isEqualTo(MESSY + "$A = 1;\n");
    }

    @Test
    void aBaseThatCannotBeFoundSaysWhatToDo() throws IOException, InterruptedException {
        write("a.ori", MESSY);
        assertRefused("main", "no commit yet");
        branchFrom("b.ori", OLD);
        commit();
        assertRefused("mian", "git knows no commit `mian`", "git fetch");
        assertRefused("origin/next", "`git fetch origin next:refs/remotes/origin/next`");
        assertRefused("main...HEAD", "is a range");
        assertRefused("--all", "git knows no commit `--all`");
        gitDoes("checkout", "-q", "--orphan", "apart");
        write("c.ori", OLD);
        commit();
        assertRefused("main", "have no merge base; name a revision");
        assertThat(read("a.ori")).isEqualTo(MESSY);

        gitDoes(
                "clone",
                "-q",
                "--depth=1",
                "--no-single-branch",
                "-b",
                "work",
                root.toUri().toString(),
                "../shallow");
        workingFolder = path("../shallow").normalize();
        assertRefused("origin/main", "shallow clone", "git fetch --unshallow", "fetch-depth: 0");
        workingFolder = path("..").normalize();
        assertRefused("main", "is not in a git repository");
    }

    private void assertRefused(String revision, String... words) {
        Result result = run("--changed-since=" + revision);
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).startsWith("error: --changed-since: ").contains(words);
    }
}
