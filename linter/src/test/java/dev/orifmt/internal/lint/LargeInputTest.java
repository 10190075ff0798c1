package dev.orifmt.internal.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.internal.lint.desugar.Desugared;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.linter.DeepStack;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.ModuleSource;
import dev.orifmt.linter.RuleSettings;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LargeInputTest {
    private static final int LONG = 10_000;
    private static final String START = "@g (n: int) -> int = n;\n@f (x: int) -> int = ";

    private final TreeLinter linter = new TreeLinter(ModuleSource.NONE);

    @Test
    void everyStepOfALongChainIsFixed() {
        assertThat(fixed("x" + " |> (v -> g(n: v)) |> (v -> v)".repeat(LONG)))
                .isEqualTo(START + "x" + " |> g".repeat(LONG));
    }

    @Test
    void aLongRunOfLetsBecomesOneChain() {
        assertThat(fixed("{ " + "let $x = g(n: x); ".repeat(LONG) + "x }"))
                .isEqualTo(START + "{ let $x = g(n: x)" + " |> g".repeat(LONG - 1) + "; x }");
    }

    @Test
    void fixesInsideFixesAreApplied() {
        String sum = "@h (a: int, b: int) -> int = a;";
        assertThat(fixed("x |> (v -> h(a: v, b: ".repeat(240) + "1" + "))".repeat(240) + ";" + sum))
                .isEqualTo(START + "x |> h(b: ".repeat(240) + "1" + ")".repeat(240) + ";" + sum);
    }

    @Test
    void aChainTooLongToNestStaysEager() {
        assertThat(desugared("x" + " |> g".repeat(400), true)).endsWith("g(n: x" + ")".repeat(400));
        assertThat(desugared("x" + " |> g".repeat(LONG), true)).endsWith("g(n: __pipe) }");
        assertThat(desugared("(x" + " |> g".repeat(300) + ")" + " |> g".repeat(300), true))
                .containsOnlyOnce("{");
    }

    @Test
    void lambdasTooDeepForBlocksAreNested() {
        assertThat(desugared("x |> (x -> ".repeat(498) + "x" + ")".repeat(498), false))
                .isEqualTo(START + "{ let $x = x; ".repeat(498) + "x" + " }".repeat(498));
    }

    @Test
    void eachFindingOfALargeFileIsReportedOnce() {
        String functions = IntStream.range(0, LONG / 10)
                .mapToObj(n -> "@f" + n + " (x: int) -> int = x |> (v -> g(n: v));\n")
                .collect(Collectors.joining());
        String source = "// orifmt: on\n" + functions + "@g (n: int) -> int = n;\n";
        List<Finding> findings = linter.lint(Parser.parseAsIfLarge(source), null, RuleSettings.defaults());
        assertThat(findings).hasSize(1 + LONG / 10).isSortedAccordingTo(Comparator.comparingInt(Finding::start));
        assertThat(findings.subList(1, findings.size()))
                .allMatch(finding -> finding.fix().orElseThrow().safe());
    }

    private String fixed(String body) {
        RuleSettings all = RuleSettings.defaults().select(List.of("all"));
        return DeepStack.call(() -> linter.fix(Parser.parse(START + body), null, all, false, SyntaxTree::source))
                .text();
    }

    private String desugared(String body, boolean nested) {
        Desugared result = DeepStack.call(() -> linter.desugar(Parser.parse(START + body), null, nested));
        assertThat(result.errors()).isEmpty();
        return result.text();
    }
}
