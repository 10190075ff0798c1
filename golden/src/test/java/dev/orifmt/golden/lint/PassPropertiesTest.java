package dev.orifmt.golden.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.formatter.CompilerVersion;
import dev.orifmt.golden.Case;
import dev.orifmt.golden.generate.Program;
import dev.orifmt.golden.generate.Programs;
import dev.orifmt.internal.lint.Pass;
import dev.orifmt.internal.lint.TreeLinter;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.RuleGroup;
import dev.orifmt.linter.RuleInfo;
import dev.orifmt.linter.RuleSettings;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A finding depends on the code and its imports, and not on how the pass goes about its work. */
class PassPropertiesTest {
    private static final RuleSettings EVERY_RULE =
            RuleSettings.of(RuleGroup.ALL).withCompiler(new CompilerVersion(2026, 7));

    private final TreeLinter linter = new TreeLinter(new CaseModules());

    static List<Case> cases() {
        return Stream.of("lint", "lint-silent", "desugar")
                .flatMap(folder -> Case.in(folder).stream())
                .toList();
    }

    @Provide
    Arbitrary<Program> programs() {
        return Programs.any();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void eachRuleAloneFindsInACaseWhatItFindsAmongAll(Case golden) {
        assertThatShortcutsChangeNothing(golden.source(), CaseModules.locationOf(golden), 1);
    }

    @Property(seed = "20261224", tries = 150)
    void skippingAndBatchingChangeNoFinding(
            @ForAll("programs") Program program, @ForAll @IntRange(min = 1, max = 200) int batch) {
        assertThatShortcutsChangeNothing(program.commented(20, false), "main.ori", batch);
    }

    private void assertThatShortcutsChangeNothing(String source, String location, int tokensInABatch) {
        List<Finding> all = new Pass(linter.file(Texts.parse(source), location), EVERY_RULE).runWithoutShortcuts();
        SyntaxTree large = Parser.parseAsIfLarge(source);
        for (RuleInfo rule : RuleInfo.all()) {
            // It judges comments by what the other rules find.
            boolean needsOthers = rule.name().equals("unused-suppression");
            RuleSettings settings = needsOthers ? EVERY_RULE : EVERY_RULE.select(List.of(rule.name()));
            assertThat(of(rule, new Pass(linter.file(large, location), settings).run(tokensInABatch)))
                    .as("%s in:%n%s", rule.name(), source)
                    .isEqualTo(of(rule, all));
        }
    }

    private static List<Finding> of(RuleInfo rule, List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.rule().equals(rule.name()))
                .toList();
    }
}
