package dev.orifmt.linter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.orifmt.formatter.CompilerVersion;
import dev.orifmt.formatter.FormatOptions;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinterTest {
    private static final String IMPORT = "use \"./pair\" { pair };\n\n";

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final ModuleSource modules = new ModuleSource() {
        @Override
        public Optional<String> findBeside(String importer, List<String> candidates) {
            requests.add("beside " + candidates);
            return Optional.of("pair.ori");
        }

        @Override
        public Optional<String> findInLibrary(String importer, List<String> candidates) {
            requests.add("library " + candidates);
            return Optional.empty();
        }

        @Override
        public Optional<String> read(String location) {
            requests.add("read");
            return Optional.of("pub @pair (one: int, two: int) -> int = one;");
        }
    };
    private final Linter linter = new Linter(RuleSettings.defaults(), modules);

    @Test
    void aFindingPointsIntoTheText() {
        LintResult result = linter.lint("\uFEFF" + IMPORT + "@f () -> int = 1 |> pair;", "f.ori");
        assertThat(result.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo("pipe-ambiguous");
            assertThat(finding.level()).isEqualTo(Level.ERROR);
            assertThat(result.text().substring(finding.start(), finding.end())).isEqualTo("pair");
        });
        assertThat(requests)
                .containsExactly("beside [./pair.ori, ./pair/mod.ori]", "read", "library [std/prelude.ori]");
    }

    @Test
    void threadsShareOneReadingOfAModule() {
        assertThat(IntStream.range(0, 200)
                        .parallel()
                        .mapToObj(i -> linter.lint(IMPORT + "@f () -> int = 1 |> pair;", i + ".ori")))
                .allMatch(result -> result.findings().size() == 1);
        assertThat(requests).containsOnlyOnce("read");
    }

    @Test
    void nothingIsResolvedUntilARuleNeedsIt() {
        new Linter(RuleSettings.defaults().select(List.of("pipe")), modules)
                .lint("use std.math { sqrt };\n@f (n: int) -> int = n + 1;", "f.ori");
        assertThat(requests).isEmpty();
    }

    @Test
    void fixingKeepsTheLineEndingAndReportsWhatIsLeft() {
        String source = "@f () -> int = 1 |> (v -> other(v));\r\n@g () -> int = 1 |> (v -> v);\r\n";
        LintResult result = linter.fix(source, "f.ori", FormatOptions.defaults(), false);
        assertThat(result.text()).isEqualTo("@f () -> int = 1 |> (v -> other(v));\r\n\r\n@g () -> int = 1;\r\n");
        assertThat(result.findings()).map(Finding::rule).containsExactly("forwarding-closure");
    }

    @Test
    void aSyntaxErrorLeavesTheSourceAlone() {
        String source = "@f () -> int = 1 |> (v -> v) +;";
        LintResult result = linter.fix(source, "f.ori", FormatOptions.defaults(), true);
        assertThat(result.text()).isEqualTo(source);
        assertThat(result.errors()).hasSize(1);
        assertThat(result.findings()).isEmpty();
    }

    @Test
    void aFixThatWouldNotParseIsRefused() {
        String source = "@f () = " + "[".repeat(500) + "1 |> g ?? 0" + "]".repeat(500) + ";";
        assertThatIllegalStateException()
                .isThrownBy(() -> DeepStack.call(() -> linter.fix(source, "f.ori", FormatOptions.defaults(), true)))
                .withMessageContaining("nesting is too deep");
    }

    @Test
    void desugarsOrSaysWhichStepItCannot() {
        Linter plain = new Linter(RuleSettings.defaults(), ModuleSource.NONE);
        String start = "@less (a: int, b: int) -> int = a - b;\n@f (x: int) -> int = ";
        LintResult done = plain.desugar(start + "x |> less(b: 1);\n", "a.ori", true);
        assertThat(done.findings()).isEmpty();
        assertThat(done.text()).startsWith(start + "less(").doesNotContain("|>");

        LintResult refused = plain.desugar(start + "x |> less;\n", "a.ori", false);
        assertThat(refused.text()).isEqualTo(start + "x |> less;\n");
        assertThat(refused.findings()).extracting(Finding::rule).containsExactly("desugar");
        assertThat(plain.desugar(start, "a.ori", false).errors()).isNotEmpty();
    }

    @Test
    void theCompilerOfTheSettingsDecidesOnRemovedSyntaxAndOnTheLayoutOfAFix() {
        String impl = "impl Eq for Coin {}\n";
        String wide = "@f (first: int, second: int) -> int =\n    1;\n";
        FormatOptions narrow = FormatOptions.defaults().withWidth(20);
        Linter july = new Linter(RuleSettings.defaults().withCompiler(new CompilerVersion(2026, 7)), ModuleSource.NONE);
        Linter june = new Linter(RuleSettings.defaults().withCompiler(new CompilerVersion(2026, 6)), ModuleSource.NONE);
        Linter unset = new Linter(RuleSettings.defaults(), ModuleSource.NONE);

        assertThat(july.fix(impl, "a.ori", narrow, false).text()).isEqualTo("impl Coin: Eq {}\n");
        assertThat(june.lint(impl, "a.ori").findings()).isEmpty();
        assertThat(unset.lint(impl, "a.ori").findings()).isEmpty();
        assertThat(june.fix(wide, "a.ori", narrow, false).text()).isEqualTo(wide);
        assertThat(july.fix(wide, "a.ori", narrow, false).text()).isNotEqualTo(wide);
    }

    @Test
    void forANamedCompilerNoSafeFixWritesTheFirstPipeOfAFile() {
        String plain = "pub @f (n: int) -> str = (v -> str(v))(n);\n";
        String piped = "\npub @g (n: int) -> str = n |> str;\n";
        RuleSettings rules = RuleSettings.of(RuleGroup.RECOMMENDED);
        Linter named = new Linter(rules.withCompiler(new CompilerVersion(2026, 2)), ModuleSource.NONE);
        Linter unset = new Linter(rules, ModuleSource.NONE);
        FormatOptions style = FormatOptions.defaults();

        assertThat(named.fix(plain, "a.ori", style, false).text()).isEqualTo(plain);
        assertThat(named.fix(plain, "a.ori", style, true).text()).contains("= n |> str;");
        assertThat(named.fix(plain + piped, "a.ori", style, false).text()).doesNotContain("v ->");
        assertThat(unset.fix(plain, "a.ori", style, false).text()).contains("= n |> str;");
    }

    @Test
    void eachListedRuleReportsItsOwnExample() {
        assertThat(RuleInfo.all()).isNotEmpty().allSatisfy(rule -> {
            Linter only = new Linter(RuleSettings.defaults().select(List.of(rule.name())), ModuleSource.NONE);
            Linter all = new Linter(
                    RuleSettings.of(RuleGroup.ALL).withCompiler(new CompilerVersion(2026, 7)), ModuleSource.NONE);
            List<String> found = all.lint(rule.badExample(), "a.ori").findings().stream()
                    .map(Finding::rule)
                    .toList();
            // With no files to look at, two rules are silent.
            assertThat(found.contains(rule.name()))
                    .as(rule.name())
                    .isNotEqualTo(List.of("unused-private", "unresolved-import").contains(rule.name()));
            assertThat(only.lint(rule.goodExample(), "a.ori").findings()).isEmpty();
            assertThat(RuleSettings.defaults().level(rule.name())).isEqualTo(rule.defaultLevel());
        });
    }
}
