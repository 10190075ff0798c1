package dev.orifmt.cli.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What commit 2f97ae8 added to the command line. These tests pass on that commit, and must never need a change. */
class SecondReleaseTest extends ReleaseTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            --check docs => 0 => ''
            --check --markdown docs => 1 => docs/page.md:2:
            --check ignored.ori => 1 => error[format]
            --check --force-exclude ignored.ori => 0 => ''
            lint --select question-on-result --select pipe-method-not-called tidy.ori => 0 => ''
            explain question-on-result => 0 => question-on-result
            explain pipe-method-not-called => 0 => pipe-method-not-called
            desugar --nested finding.ori => 0 => v.trim()
            desugar --width 80 --stdin --stdin-filename a.ori => 0 => @f () -> int = 1 + 2;
            desugar --no-ignore --quiet --color never --out plain tidy.ori => 0 => ''
            desugar broken.ori => 2 => error[syntax]
            """)
    void commandsFlagsAndExitCodes(String line, int exit, String printed) throws IOException {
        write("docs/page.md", "```ori\n" + MESSY + "```\n");
        write("ignored.ori", MESSY);
        write(".gitignore", "ignored.ori\n");
        assertOutcome(line, exit, printed);
    }

    @Test
    void changedSince() throws IOException, InterruptedException {
        gitInit();
        git(new byte[0], "add", ".");
        git(new byte[0], "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "old");
        assertOutcome("--check --changed-since HEAD", 0, "");
        write("tidy.ori", MESSY);
        assertOutcome("--check --changed-since HEAD", 1, "tidy.ori:1:3:");
    }

    @Test
    void withPipesExitsAsItsCommandDoes() throws IOException, InterruptedException {
        write("program/main.ori", FIXED);
        Result result = shell("cd program && orifmt with-pipes --color never sh -c 'cat $0; exit 7' main.ori");
        assertThat(result.exit()).as(result.err()).isEqualTo(7);
        assertThat(result.out()).contains(".trim()").doesNotContain("|>");
    }

    @Test
    void theStandalonePipeLayout() throws IOException {
        write(".editorconfig", "[*.ori]\nori_pipe_layout = standalone\n");
        assertThat(pipe("$A=[x|>f|>g];$B=x|>f|>g;", "-").out()).contains("[x |> f |> g]", "x\n    |> f\n    |> g");
    }

    /** Code Quality compares fingerprints between runs, so a new one would show an old finding as new. */
    @Test
    void gitlabFields() throws IOException {
        write("src/é a.ori", FORWARDING);
        assertHolds(orifmt("lint --output-format gitlab src").out(), """
                [{description: '*', check_name: 'forwarding-closure', fingerprint: 'b40a0625588a3680',
                  severity: 'minor', location: {path: 'src/é a.ori', lines: {begin: 1, end: 1}}}]
                """);
        assertHolds(
                orifmt("--check --output-format gitlab broken.ori messy.ori").out(),
                "[{check_name: 'syntax', severity: 'blocker'}, {check_name: 'format', severity: 'major'}]");
    }

    /** When a source fails, its old copy is deleted only if the list vouches for that copy. */
    @Test
    void theListOfDesugaredFilesIsRead() throws IOException {
        String copy = "@f (text: str) -> str = { let $__pipe = text; { let $v = __pipe; v.trim() } };\n";
        write("plain/.orifmt-desugared", """
                # What `orifmt desugar --out` wrote here. Format 1: path, length, CRC-32.
                %C3%A9%20a.ori 79 cf74aef9
                edited.ori 79 cf74aef9
                later.ori 79 cf74aef9
                """);
        write("plain/é a.ori", copy);
        write("plain/edited.ori", copy + "// mine\n");
        write("plain/later.ori", copy);
        write("src/é a.ori", BROKEN);
        write("src/edited.ori", BROKEN);
        write("src/good.ori", TIDY);
        assertOutcome("desugar --out plain src", 2, "");
        assertThat(list("plain"))
                .contains("edited.ori", "good.ori", "later.ori")
                .doesNotContain("é a.ori");

        // The run rewrote the list, and kept the entry that it had no use for.
        write("src/later.ori", BROKEN);
        assertOutcome("desugar --out plain src", 2, "");
        assertThat(list("plain")).doesNotContain("later.ori");
    }
}
