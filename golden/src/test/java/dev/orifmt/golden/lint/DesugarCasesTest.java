package dev.orifmt.golden.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.golden.Case;
import dev.orifmt.internal.lint.TreeLinter;
import dev.orifmt.internal.lint.desugar.Desugared;
import dev.orifmt.internal.syntax.ParseError;
import dev.orifmt.internal.syntax.SyntaxTree;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DesugarCasesTest {
    static List<Case> cases() {
        return Case.in("desugar");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheApprovedCode(Case golden) {
        SyntaxTree tree = Texts.parse(golden.source());
        TreeLinter linter = new TreeLinter(new CaseModules());
        Desugared eager = linter.desugar(tree, CaseModules.locationOf(golden), false);
        Desugared nested = linter.desugar(tree, CaseModules.locationOf(golden), true);
        assertThat(nested.errors()).isEqualTo(eager.errors());
        StringBuilder report = new StringBuilder();
        for (ParseError error : eager.errors()) {
            report.append(Texts.position(tree, error.start()) + ": " + error.message() + "\n");
        }
        if (eager.errors().isEmpty()) {
            for (Desugared form : List.of(eager, nested)) {
                assertThat(form.text()).doesNotContain("|>");
                assertThat(Texts.parse(form.text()).tokens().comments().count())
                        .isEqualTo(tree.tokens().comments().count());
            }
            report.append("== eager\n" + changedLines(tree.source(), eager.text()));
            report.append("\n== nested, where that differs\n" + changedLines(eager.text(), nested.text()));
        }
        golden.verify(report.toString(), ".txt");
    }

    private static String changedLines(String before, String after) {
        List<String> old = before.lines().toList();
        List<String> lines = after.lines().toList();
        assertThat(lines).hasSameSizeAs(old);
        return IntStream.range(0, lines.size())
                .filter(line -> !lines.get(line).equals(old.get(line)))
                .mapToObj(line -> "%2d  %s\n".formatted(line + 1, lines.get(line)))
                .collect(Collectors.joining());
    }
}
