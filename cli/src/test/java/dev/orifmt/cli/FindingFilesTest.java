package dev.orifmt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.orifmt.cli.files.Encoding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FindingFilesTest extends CliTest {
    private void messy(String... names) throws IOException {
        for (String name : names) {
            write(name, MESSY);
        }
    }

    private List<String> found(String... args) {
        return reportedPaths(
                run(Stream.concat(Stream.of("--check"), Stream.of(args)).toArray(String[]::new))
                        .out());
    }

    @Test
    void skipsHiddenNamesBuildFoldersAndOtherFilesUnlessTheyAreNamed() throws IOException {
        messy("a.ori", ".b.ori", ".c/c.ori", "d/target/d.ori", "node_modules/e.ori", "f.txt", "g.ori/h.ori");
        assertThat(found()).containsExactly("a.ori", "g.ori/h.ori");
        assertThat(found(".b.ori", ".c", "d/target", "f.txt"))
                .containsExactly(".b.ori", ".c/c.ori", "d/target/d.ori", "f.txt");
    }

    @Test
    void forceExcludeSkipsNamedFilesAsASearchOfTheWorkingFolderWould() throws IOException {
        messy(".a/a.ori", ".a/target/b.ori", ".a/c.ori", ".a/.d.ori");
        write(".gitignore", "c.ori");
        assertThat(found("--force-exclude", ".a/a.ori")).isEmpty();
        workingFolder = path(".a");
        assertThat(found("--force-exclude", "a.ori", "target", "c.ori", ".d.ori"))
                .containsExactly("a.ori");
        assertThat(found("--force-exclude")).containsExactly("a.ori");
    }

    @Test
    void noIgnoreSkipsOnlyGitsOwnFolder() throws IOException {
        messy(".b.ori", ".git/a.ori", "c.ori", "d.ori", "target/e.ori");
        write(".gitignore", "c.ori");
        write(".orifmtignore", "d.ori");
        assertThat(found()).isEmpty();
        assertThat(found("--no-ignore")).containsExactly(".b.ori", "c.ori", "d.ori", "target/e.ori");
    }

    @Test
    void onlyOrifmtignoreCoversWhatIsNamed() throws IOException {
        messy("built/a.ori", "made/deep/b.ori");
        write(".gitignore", "built/\n");
        write(".orifmtignore", "made/\n!b.ori\n");
        assertThat(found()).isEmpty();
        assertThat(found("built/a.ori", "made/deep/b.ori")).containsExactly("built/a.ori");
        assertThat(found("built", "made/deep")).containsExactly("built/a.ori");
        assertThat(found(path("made/deep/b.ori").toString())).isEmpty();
        assertThat(run("made/deep/b.ori").exit()).isZero();
    }

    @Test
    void rulesCountUpToTheRepositorysRootAndNoFurther() throws IOException {
        messy("x/y/a.ori", "x/y/b.ori", "x/y/c.ori", "x/y/inner/a.ori");
        write("../.orifmtignore", "*.ori\n");
        write(".gitignore", "a.ori\n");
        write("x/.orifmtignore", "/y/b.ori\n");
        write("x/y/inner/.git", "gitdir: elsewhere\n");
        workingFolder = path("x/y");
        assertThat(found()).containsExactly("c.ori");
        workingFolder = path("x/y/inner");
        assertThat(found()).containsExactly("a.ori");
    }

    @ParameterizedTest
    @EnumSource(Encoding.class)
    void anIgnoreFileIsReadAsEditorsSaveIt(Encoding encoding) throws IOException {
        messy("a.ori", "b.ori", "é.ori");
        write(".orifmtignore", encoding.encode("a.ori\r\né.ori\r\n"));
        assertThat(found()).containsExactly("b.ori");
    }

    @Test
    void aLoneCrEndsALineExceptWhereGitReadsTheFileToo() throws IOException {
        messy("a.ori", "b.ori", "c.ori", "d.ori");
        write(".orifmtignore", "# made by a tool\ra.ori\rb.ori\r");
        write(".gitignore", "c.ori\rd.ori\r");
        assertThat(found()).containsExactly("c.ori", "d.ori");
    }

    @Test
    void aSearchFollowsNoLinkButANamedOneIsFollowed() throws IOException {
        messy("a/a.ori", "../outside/b.ori");
        link("a/loop", "..");
        link("a/file.ori", "../../outside/b.ori");
        link("a/dangling.ori", "nothing");
        link("folder", "../outside");
        assertThat(found()).containsExactly("a/a.ori");
        assertThat(found("folder")).containsExactly("folder/b.ori");
        write(".orifmtignore", "folder\n");
        assertThat(found("folder/b.ori")).isEmpty();
    }

    @Test
    void aNamedLinkLoopIsAnError() throws IOException {
        link("a.ori", "b.ori");
        link("b.ori", "a.ori");
        Result result = run("a.ori");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).startsWith("error: a.ori: cannot read: ");
    }

    @Test
    void aFileReachedTwiceIsHandledOnce() throws IOException {
        messy("d/a.ori");
        link("link.ori", "d/a.ori");
        assertThat(found("d/a.ori", ".", "d", "./d//a.ori", "link.ori", "d/../d/a.ori"))
                .hasSize(1);
    }

    @Test
    void reportsAreOrderedByPathWhateverTheArgumentsAndThreads() throws IOException {
        List<String> names = new ArrayList<>(List.of("a-b.ori", "a.ori", "a/.x.ori", "a/b/c.ori", "a0.ori", "B.ori"));
        for (int i = 0; i < 200; i++) {
            names.add("m" + i % 7 + "/" + i + ".ori");
        }
        messy(names.toArray(String[]::new));
        write("B.ori", MESSY.repeat(3000));
        assertThat(found("m3", ".", "a/.x.ori")).containsExactlyElementsOf(new TreeSet<>(names));
    }

    @Test
    void whatCannotBeReadIsReportedAndStopsNothingElse() throws IOException {
        assumeFalse(isSuperuser(), "the superuser reads everything");
        messy("closed/a.ori", "rules/b.ori", "secret.ori", "z.ori");
        write("rules/.orifmtignore", "b.ori");
        for (String name : List.of("closed", "rules/.orifmtignore", "secret.ori")) {
            chmod(name, "---------");
        }
        Result result = run();
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).startsWith("""
                error: closed/: cannot read the folder: permission denied
                error: rules/.orifmtignore: cannot read: permission denied
                error: secret.ori: cannot read: permission denied
                """);
        assertThat(read("rules/b.ori")).isEqualTo(MESSY);
        assertThat(read("z.ori")).isEqualTo(TIDY);
    }
}
