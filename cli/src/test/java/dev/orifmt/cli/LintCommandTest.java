package dev.orifmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.internal.lint.Rules;
import dev.orifmt.internal.lint.rules.Rule;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class LintCommandTest extends CliTest {
    private static final String TWICE = "@twice (n: int) -> int = n * 2;\n\n";
    private static final String SAFE = TWICE + "@f () -> int = 1 |> (v -> twice(n: v));\n";
    private static final String SAFE_FIXED = TWICE + "@f () -> int = 1 |> twice;\n";
    private static final String UNSAFE = "@g () -> int = 1 |> find ?? 0;\n";
    private static final String UNSAFE_FIXED = "@g () -> int = (1 |> find) ?? 0;\n";
    private static final String BOTH = SAFE + "\n" + UNSAFE;
    private static final String NESTED = TWICE + "pub @f () -> int = twice(n: twice(n: twice(n: 1)));\n";

    /** Each finding as "severity[rule]". */
    private static List<String> findings(String report) {
        return report.lines()
                .filter(line -> line.matches("\\S+:\\d+:\\d+: .*"))
                .map(line -> line.split(": ", -1)[1])
                .toList();
    }

    @Test
    void lintReportsFindingsButNotTheFormatAndWritesNothing() throws IOException {
        write("a.ori", BOTH);
        write("b.ori", MESSY);
        Result result = run("lint");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(findings(result.out())).containsExactly("warning[forwarding-closure]", "error[pipe-precedence]");
        assertThat(result.out()).contains("   = fix: ", "   = unsafe fix: ");
        assertThat(result.err())
                .isEqualTo("2 files: 2 findings, 1 fixable with --fix, 1 fixable with --fix --unsafe-fixes.\n");
        assertThat(read("a.ori")).isEqualTo(BOTH);
        assertThat(run("lint", "b.ori").exit()).isZero();
        assertThat(pipe(BROKEN, "lint", "-").exit()).isEqualTo(2);
    }

    @Test
    void checkOrdersFormatAndLintByPositionAndAWarningFailsIt() {
        assertThat(findings(pipe(SAFE + "\n" + MESSY + "\n" + UNSAFE, "--check", "-")
                        .out()))
                .containsExactly("warning[forwarding-closure]", "error[format]", "error[pipe-precedence]");
        assertThat(pipe(SAFE, "--check", "-").exit()).isEqualTo(1);
        assertThat(pipe(SAFE, "--check", "--no-lint", "-").exit()).isZero();
        assertThat(pipe(SAFE, "--diff", "-").exit()).isZero();
    }

    @Test
    void formattingWarnsOfTheMisleadingBreakThatItErases() throws IOException {
        String typed = TWICE + "pub @f (c: bool) -> int =\n    if c then 1 else 2\n    |> twice;\n";
        write("a.ori", typed);
        assertThat(run("a.ori").err()).doesNotContain("misleading");

        write(".editorconfig", "[*.ori]\nori_lint = recommended\n");
        write("a.ori", typed);
        assertThat(findings(run("--check").out())).contains("warning[misleading-break]");
        assertThat(run("a.ori").err()).contains("a.ori:5", "[misleading-break]");
        assertThat(run("--check").exit()).isZero();

        write("a.ori", typed);
        assertThat(run("--fix").err()).contains("a.ori:5", "[misleading-break]");
        write("a.ori", typed);
        assertThat(run("--fix", "--ignore", "misleading-break").err()).doesNotContain("misleading");
    }

    @Test
    void theCompilerSettingSurvivesAChoiceOfRules() throws IOException {
        write(".editorconfig", "[*.ori]\nori_compiler = 2026-07\nori_lint = recommended\n");
        write("a.ori", "impl Eq for Coin {}\n");
        assertThat(run("--fix", "--select", "removed-syntax").exit()).isZero();
        assertThat(read("a.ori")).isEqualTo("impl Coin: Eq {}\n");
    }

    @Test
    void aCommandWordCountsOnlyAsTheFirstArgument() throws IOException {
        write("lint/a.ori", MESSY);
        assertThat(reportedPaths(run("--check", "lint").out())).containsExactly("lint/a.ori");
        assertThat(run("lint", "lint").exit()).isZero();
    }

    @Test
    void fixAppliesSafeFixesFormatsAndReportsTheRest() throws IOException {
        write("a.ori", BOTH.replace(" = ", "="));
        Result result = run("--fix");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(read("a.ori")).isEqualTo(SAFE_FIXED + "\n" + UNSAFE);
        assertThat(findings(result.out())).containsExactly("error[pipe-precedence]");
        assertThat(result.err()).startsWith("1 file: 1 changed, 1 fix applied, 1 finding, ");

        assertThat(run("--fix", "--unsafe-fixes").exit()).isZero();
        assertThat(read("a.ori")).isEqualTo(SAFE_FIXED + "\n" + UNSAFE_FIXED);
    }

    @Test
    void fixWithDiffWritesNothing() throws IOException {
        write("a.ori", SAFE);
        Result result = run("--fix", "--diff");
        assertThat(result.exit()).isZero();
        assertThat(result.out()).endsWith("+@f () -> int = 1 |> twice;\n");
        assertThat(result.err()).doesNotContain("applied");
        assertThat(read("a.ori")).isEqualTo(SAFE);
        assertThat(pipe(BOTH, "--fix", "--diff", "-").exit()).isEqualTo(1);
    }

    @Test
    void fixAsAFilterExitsWithZeroAndReportsOnStandardError() {
        Result result = pipe(BOTH.replace("\n", "\r\n"), "--fix", "-");
        assertThat(result.exit()).isZero();
        assertThat(result.out()).isEqualTo((SAFE_FIXED + "\n" + UNSAFE).replace("\n", "\r\n"));
        assertThat(findings(result.err())).containsExactly("error[pipe-precedence]");
    }

    @Test
    void selectRunsExactlyThoseRulesAndIgnoreTakesSomeAway() {
        assertThat(findings(pipe(BOTH, "lint", "--select", "pipe", "-").out()))
                .containsExactly("error[pipe-precedence]");
        assertThat(findings(
                        pipe(BOTH, "lint", "--ignore", "pipe, question", "-").out()))
                .containsExactly("warning[forwarding-closure]");
        assertThat(pipe(NESTED, "lint", "-").out()).isEmpty();
        assertThat(findings(pipe(NESTED, "lint", "--select=all", "-").out())).containsExactly("warning[nested-calls]");
        assertThat(pipe(NESTED, "lint", "--select=all", "--ignore=nested-calls", "--ignore=pipe", "-")
                        .out())
                .isEmpty();
    }

    @Test
    void editorConfigSetsLevelsAndFlagsGoOnTop() throws IOException {
        write(".editorconfig", "[*.ori]\nori_lint_forwarding-closure = error\nori_lint_pipe-precedence = off\n");
        write("sub/.editorconfig", "[*.ori]\nori_lint_pipe_precedence = unset\n");
        assertThat(findings(pipe(BOTH, "lint", "-").out())).containsExactly("error[forwarding-closure]");
        assertThat(findings(pipe(BOTH, "lint", "--stdin-filename", "sub/a.ori").out()))
                .containsExactly("error[forwarding-closure]", "error[pipe-precedence]");
        assertThat(findings(
                        pipe(BOTH, "lint", "--select", "pipe-precedence", "-").out()))
                .containsExactly("error[pipe-precedence]");
    }

    @Test
    void anUnknownRuleIsAnErrorThatSuggestsTheNearest() throws IOException {
        for (String line :
                List.of("lint --select pipe-presedence", "--ignore pipe-presedence", "explain pipe-presedence")) {
            Result result = run(line.split(" ", -1));
            assertThat(result.exit()).isEqualTo(2);
            assertThat(result.err()).contains("did you mean `pipe-precedence`");
        }
        write(".editorconfig", "[*]\nori_lint_pipe-presedence = off\n");
        assertThat(pipe(TIDY, "lint", "-").err())
                .contains(".editorconfig:2: bad key ori_lint_pipe-presedence", "did you mean `pipe-precedence`");
        write(".editorconfig", "[*]\nori_lint_pipe-precedence = loud\n");
        assertThat(pipe(TIDY, "lint", "-").err()).contains(".editorconfig:2: bad value `loud` for ori_lint_pipe-prec");
    }

    @Test
    void explainListsEveryRuleAndShowsItsExamples() {
        String list = run("explain").out();
        assertThat(list)
                .containsSubsequence(
                        "# On by default", "pipe-ambiguous", "recommended`", "redundant-closure", "all`", "let-chain");
        List<String> listed = list.lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        assertThat(listed).hasSameSizeAs(Rules.all());
        for (String line : listed) {
            Rule rule = Rules.named(line.split(" ", -1)[0]);
            assertThat(run("explain", rule.name()).out())
                    .contains(rule.explanation().bad().lines().toList())
                    .contains(rule.explanation().good().lines().toList());
        }
        assertThat(run("explain", "format").out()).startsWith("format (error by default)\n");
    }

    @Test
    void aGroupComesFromTheSettingsOrAFlagAndSingleRulesGoOnTop() throws IOException {
        write(
                "a.ori",
                "@half (n: int) -> int = n / 2;\npub @f (all: [int]) -> [int] = all.map(transform: n -> half(n:));\n");
        assertThat(run("lint").exit()).isZero();
        assertThat(run("lint", "--select", "recommended").out()).contains("warning[redundant-closure]");
        write(".editorconfig", "[*]\nori_lint = recommended\n");
        assertThat(run("lint").out()).contains("warning[redundant-closure]");
        assertThat(run("lint", "--select", "default").exit()).isZero();
        write(".editorconfig", "[*]\nori_lint_redundant-closure = off\nori_lint = recommended\n");
        assertThat(run("lint").exit()).isZero();
        write(".editorconfig", "[*]\nori_lint = strict\n");
        assertThat(run("lint").err()).contains(".editorconfig:2: bad value `strict`", "default, recommended, all");
    }

    @Test
    void aLongTextReportIsCountedByRule() throws IOException {
        String trims = "@f (s: str) -> str = s" + " |> (v -> v.trim())".repeat(20) + ";\n";
        write("a.ori", trims);
        assertThat(run("lint").err()).isEqualTo("1 file: 20 findings, 20 fixable with --fix.\n");
        write("a.ori", trims + "@g (n: int) -> int = n |> f(s: n);\n");
        assertThat(run("lint").err()).isEqualTo("""
                20  forwarding-closure    20 fixable with --fix
                 1  pipe-nothing-to-fill

                1 file: 21 findings, 20 fixable with --fix.
                """);
        assertThat(run("lint", "--output-format", "json").err()).doesNotContain("forwarding-closure");
    }
}
