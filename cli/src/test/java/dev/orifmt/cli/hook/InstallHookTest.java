package dev.orifmt.cli.hook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.cli.CliTest;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs real processes throughout, so that the settings of whoever runs the tests cannot move a hook. */
class InstallHookTest extends CliTest {
    private static final String HOOK = ".git/hooks/pre-commit";
    private static final String LAUNCHER = "../it's installed/orifmt";
    private static final String ONE_LINE = "@f () -> [int] = [1000000, 2000000, 3000000];\n";
    private static final String TWO_OPEN = "pub @scale (value: int, by: int) -> int = value * by;\n";
    private static final String IMPORTER = "use \"MODULE\" { scale };\n\n@f () -> int = 1 |> scale;\n";

    @BeforeEach
    void createLauncher() throws Exception {
        assumeUnix();
        gitInit();
        write(LAUNCHER, "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 dev.orifmt.cli.Main \"$@\"\n");
        chmod(LAUNCHER, "rwxr-xr-x");
    }

    private Result sh(String script) throws Exception {
        return shell("export ORIFMT_LAUNCHER=\"$PWD/" + LAUNCHER + "\"\n"
                + "commit() { git -c user.name=test -c user.email=test@example.invalid commit -q -m test \"$@\"; }\n"
                + "set -e\n" + script);
    }

    private void passes(String script) throws Exception {
        Result result = sh(script);
        assertThat(result.exit()).as(result.err()).isZero();
    }

    private void isStoppedBy(String file, String script) throws Exception {
        Result result = sh(script);
        assertThat(result.exit()).as(result.err()).isEqualTo(1);
        assertThat(reportedPaths(result.err())).containsExactly(file);
    }

    @Test
    void checksTheStagedContentAndNotTheWorkTree() throws Exception {
        String name = "a folder/-é \"x\".ori";
        write(name, MESSY);
        passes("orifmt install-hook; git add .");
        write(name, TIDY);
        isStoppedBy(name, "GIT_LITERAL_PATHSPECS=1 commit");

        passes("git add .");
        write(name, BROKEN);
        passes("commit");
        assertThat(read(name)).isEqualTo(BROKEN);
        isStoppedBy(name, "commit -a");
    }

    @Test
    void startsNothingWhenNoOriFileIsStaged() throws Exception {
        write("old.ori", MESSY);
        write("gone.ori", MESSY);
        passes("git add .; commit; orifmt install-hook");
        write(LAUNCHER, "#!/bin/sh\nexit 1\n");
        write("notes.txt", "text");
        write("unstaged.ori", MESSY);
        passes("git add notes.txt; git rm -q gone.ori; commit");
        passes("ln -s nowhere link.ori; git add link.ori; commit");
    }

    @Test
    void takesSettingsFromTheIndexThenTheWorkTreeAndFromAboveTheRepository() throws Exception {
        String narrow = "[*]\nmax_line_length = 30\n";
        write("../.editorconfig", "root = true\n" + narrow);
        write("src/a.ori", ONE_LINE);
        isStoppedBy("src/a.ori", "orifmt install-hook; git add src/a.ori; commit");

        write("src/.editorconfig", "root = true\n");
        passes("commit");

        write("src/.editorconfig", narrow);
        write("src/b.ori", ONE_LINE);
        passes("git add .");
        write("src/.editorconfig", "root = true\n");
        isStoppedBy("src/b.ori", "commit");

        write(".orifmtignore", "/src/b.ori\n");
        passes("git add .orifmtignore; commit");
    }

    /** Runs a commit with everything staged, and again beside an unstaged change, which makes the hook use a copy. */
    private void agreesWithCheck(String... reported) throws Exception {
        write("other.ori", TIDY);
        passes("orifmt install-hook; git add .");
        Result check = sh("orifmt --check");
        assertThat(reportedPaths(check.out())).containsExactly(reported);
        for (String change : new String[] {":", "echo >>other.ori"}) {
            Result hook = sh(change + "; " + HOOK + " >&2");
            assertThat(reportedPaths(hook.err())).as(change).containsExactly(reported);
            assertThat(hook.exit()).as(hook.err()).isEqualTo(check.exit());
        }
    }

    @ParameterizedTest
    @CsvSource({"true, lf, lf", "input, crlf, crlf", "true, crlf, crlf", "true, lf, crlf", "input, crlf, lf"})
    void seesTheLineEndingsOfTheWorkTree(String autocrlf, String wanted, String present) throws Exception {
        passes("git config core.autocrlf " + autocrlf);
        write(".editorconfig", "[a.ori]\nend_of_line = " + wanted + "\n");
        write("a.ori", (TIDY + "\n" + TIDY).replace("\n", present.equals("lf") ? "\n" : "\r\n"));
        agreesWithCheck(wanted.equals(present) ? new String[0] : new String[] {"a.ori"});
    }

    @Test
    void seesAMixOfLineEndingsThatGitEvensOut() throws Exception {
        passes("git config core.autocrlf input");
        write("a.ori", "$A = 1;\n$B = 2;\r\n");
        agreesWithCheck("a.ori");
    }

    @Test
    void skipsWhatASearchSkips() throws Exception {
        for (String name : List.of(".a", ".b/b", "c/target/c", "node_modules/d", "built/e", "kept")) {
            write(name + ".ori", MESSY);
        }
        write(".gitignore", "built/\n");
        passes("git add --force built");
        agreesWithCheck("kept.ori");
    }

    @ParameterizedTest
    @CsvSource({"true, lf", "input, crlf"})
    void aPartlyStagedFileKeepsItsLineEndings(String autocrlf, String wanted) throws Exception {
        String ending = wanted.equals("lf") ? "\n" : "\r\n";
        write(".editorconfig", "[*]\nend_of_line = " + wanted + "\n");
        write("a.ori", TIDY.replace("\n", ending));
        passes("git config core.autocrlf " + autocrlf + "; orifmt install-hook; git add .");
        write("a.ori", MESSY.replace("\n", ending));
        passes("commit");
    }

    @Test
    void lineEndingsThatGitDoesNotConvertCountAsStaged() throws Exception {
        write(".editorconfig", "[*]\nend_of_line = lf\n");
        write("a.ori", TIDY.replace("\n", "\r\n"));
        passes("orifmt install-hook; git add .");
        write("a.ori", TIDY);
        isStoppedBy("a.ori", "commit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"config/narrow.ini", ".config/narrow", "../narrow.ini"})
    void followsALinkToTheSettings(String target) throws Exception {
        write(target, "[a.ori]\nmax_line_length = 30\n");
        link(".editorconfig", target);
        write("a.ori", ONE_LINE);
        agreesWithCheck("a.ori");
    }

    @Test
    void readsTheTargetOfALinkAsItIsStaged() throws Exception {
        write("narrow.ini", "[*]\nmax_line_length = 30\n");
        link(".editorconfig", "narrow.ini");
        write("a.ori", ONE_LINE);
        passes("orifmt install-hook; git add .");
        write("narrow.ini", "");
        isStoppedBy("a.ori", "commit");
    }

    @Test
    void readsAnImportFromASubmodule() throws Exception {
        write("../steps/mod.ori", TWO_OPEN);
        passes("cd ../steps; git init -q; git add .; commit; cd ../repo\n"
                + "git -c protocol.file.allow=always submodule -q add ../steps vendor/steps");
        write("a.ori", IMPORTER.replace("MODULE", "./vendor/steps"));
        agreesWithCheck("a.ori");
    }

    @ParameterizedTest
    @ValueSource(strings = {"./generated/steps", "../beside/steps", "./linked/steps"})
    void readsAnImportThatIsNotInTheIndex(String module) throws Exception {
        write(".gitignore", "generated/\n");
        write("generated/steps.ori", TWO_OPEN);
        write("../beside/steps.ori", TWO_OPEN);
        link("linked", "../beside");
        write("a.ori", IMPORTER.replace("MODULE", module));
        agreesWithCheck("a.ori");
    }

    @Test
    void checksAStagedFileThatIsNotInTheWorkTree() throws Exception {
        write("a.ori", MESSY);
        isStoppedBy("a.ori", "orifmt install-hook; git add .; rm a.ori; commit");
        isStoppedBy("a.ori", "git update-index --skip-worktree a.ori; commit");
    }

    @Test
    void followsHooksPathFromAnyFolder() throws Exception {
        write("src/a.ori", MESSY);
        isStoppedBy(
                "src/a.ori", "git config core.hooksPath 'my hooks'; cd src; orifmt install-hook; git add .; commit");
        assertThat(path("my hooks/pre-commit")).isExecutable();
        assertThat(path(HOOK)).doesNotExist();
    }

    @Test
    void servesEveryWorktree() throws Exception {
        passes("commit --allow-empty; git worktree add -q ../second");
        write("../second/a.ori", MESSY);
        isStoppedBy("a.ori", "cd ../second; orifmt install-hook; git add .; commit");
        assertThat(path(HOOK)).isExecutable();
    }

    @Test
    void replacesItsOwnHookButNoOtherAndNoEditedOne() throws Exception {
        passes("orifmt install-hook; ORIFMT_LAUNCHER=/moved/orifmt; orifmt install-hook");
        assertThat(read(HOOK)).contains("'/moved/orifmt'");

        for (String theirs : new String[] {read(HOOK) + "make test\n", "#!/bin/sh\nmake test\n"}) {
            write(HOOK, theirs);
            Result result = sh("orifmt install-hook");
            assertThat(result.exit()).isEqualTo(2);
            assertThat(result.err()).startsWith("error: " + HOOK + ": there is a hook already");
            assertThat(read(HOOK)).isEqualTo(theirs);
        }

        Files.delete(path(HOOK));
        link(HOOK, "missing");
        assertThat(sh("orifmt install-hook").exit()).isEqualTo(2);
        assertThat(path(HOOK)).isSymbolicLink();
    }

    @Test
    void fallsBackToThePathWhenTheLauncherHasMoved() throws Exception {
        write("a.ori", MESSY);
        isStoppedBy("a.ori", """
                PATH=${ORIFMT_LAUNCHER%/*}:$PATH ORIFMT_LAUNCHER=/moved/orifmt
                orifmt install-hook; git add .; commit
                """);
    }

    @Test
    void needsAWorkTree() throws Exception {
        Result result = sh("git init -q --bare ../bare; cd ../bare; orifmt install-hook");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("run this in a git work tree");

        result = sh("export GIT_CEILING_DIRECTORIES=$PWD; mkdir plain; cd plain; LC_ALL=C orifmt install-hook");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("not a git repository");
    }
}
