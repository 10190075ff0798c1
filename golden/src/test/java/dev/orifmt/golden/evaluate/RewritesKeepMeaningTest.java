package dev.orifmt.golden.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.golden.evaluate.Samples.Sample;
import dev.orifmt.internal.format.Style;
import dev.orifmt.internal.format.TreeFormatter;
import dev.orifmt.internal.lint.TreeLinter;
import dev.orifmt.internal.lint.desugar.Desugared;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.linter.Edit;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.ModuleSource;
import dev.orifmt.linter.RuleSettings;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** Runs generated programs before and after each rewrite that claims to keep their meaning. */
class RewritesKeepMeaningTest {
    private static final String SEED = "20260221";
    private static final String DIFFERS = "changes the meaning";
    private static final RuleSettings ALL_RULES = RuleSettings.defaults().select(List.of("all"));
    private static final List<String> RULES_WITH_SAFE_FIXES = List.of(
            "forwarding-closure",
            "question-on-callee",
            "question-around-pipe",
            "pipe-placeholder",
            "nested-calls",
            "let-chain",
            "redundant-closure");

    private final TreeLinter linter = new TreeLinter(ModuleSource.NONE);

    @Provide
    Arbitrary<Sample> samples() {
        return Samples.any();
    }

    @Property(seed = SEED)
    void eachSafeFix(@ForAll("samples") Sample sample) {
        Set<String> fixed = checkSafeFixes(sample, UnaryOperator.identity());
        RULES_WITH_SAFE_FIXES.forEach(rule -> requireShare(rule, fixed.contains(rule), 2));
    }

    @Property(seed = SEED)
    void allSafeFixesTogether(@ForAll("samples") Sample sample) {
        Original original = new Original(sample.source());
        String fixed = linter.fix(original.tree(), null, ALL_RULES, false, RewritesKeepMeaningTest::format)
                .text();
        assertSameMeaning(original, fixed, "fixing");
    }

    @Property(seed = SEED)
    void bothFormsOfDesugaring(@ForAll("samples") Sample sample) {
        Original original = new Original(sample.source());
        Desugared eager = desugar(sample, original, false);
        Desugared nested = desugar(sample, original, true);
        boolean hadChains = eager.errors().isEmpty() && sample.code().contains("|>");
        requireShare("chains", hadChains, 40);
        requireShare("nested form", !nested.text().equals(eager.text()), 30);
    }

    @Property(seed = SEED)
    void correctCodeHasNoErrors(@ForAll("samples") Sample sample) {
        requireShare("correct code", sample.isPlain(), 40);
        if (sample.isPlain()) {
            assertThat(linter.lint(new Original(sample.source()).tree(), null, ALL_RULES))
                    .filteredOn(finding -> finding.level() == Level.ERROR)
                    .isEmpty();
        }
    }

    @Example
    void aFixThatLosesAQuestionMarkIsCaught() {
        assertCaught(
                "ill-formed",
                fix -> new Fix(
                        fix.title(),
                        fix.safe(),
                        fix.edits().stream()
                                .map(edit -> new Edit(
                                        edit.start(),
                                        edit.end(),
                                        edit.replacement().replace("?", "")))
                                .toList()));
    }

    /** The compiler's order is checked second, so to be named it must be the only one that shows the fault. */
    @Example
    void aFixThatOnlyReordersEffectsIsCaughtUnderEachArgumentOrder() {
        for (ArgumentOrder order : ArgumentOrder.values()) {
            assertCaught(order.name(), fix -> new Fix(fix.title(), true, fix.edits()));
        }
    }

    private void assertCaught(String symptom, UnaryOperator<Fix> damage) {
        assertThat(new SplittableRandom(0)
                        .longs(2000)
                        .mapToObj(Samples::generate)
                        .anyMatch(sample -> {
                            try {
                                checkSafeFixes(sample, damage);
                                return false;
                            } catch (AssertionError failure) {
                                return String.valueOf(failure.getMessage()).contains(DIFFERS + ": " + symptom);
                            }
                        }))
                .as("some program shows the damage as %s", symptom)
                .isTrue();
    }

    /** Applies each safe fix alone, and returns the rules that had one. */
    private Set<String> checkSafeFixes(Sample sample, UnaryOperator<Fix> damage) {
        Original original = new Original(sample.source());
        Set<String> rules = new HashSet<>();
        for (Finding finding : linter.lint(original.tree(), null, ALL_RULES)) {
            finding.fix().map(damage).filter(Fix::safe).ifPresent(fix -> {
                assertSameMeaning(original, original.edited(fix.edits()), finding.rule());
                rules.add(finding.rule());
            });
        }
        return rules;
    }

    private Desugared desugar(Sample sample, Original original, boolean nested) {
        Desugared result = linter.desugar(original.tree(), null, nested);
        if (sample.isPlain()) {
            assertThat(result.errors()).isEmpty();
        }
        if (result.errors().isEmpty()) {
            assertThat(result.text()).doesNotContain("|>");
            assertSameMeaning(original, result.text(), nested ? "the nested form" : "the eager form");
        }
        return result;
    }

    private static void assertSameMeaning(Original original, String rewrite, String what) {
        original.differenceFrom(rewrite).ifPresent(difference -> {
            throw new AssertionError(what + " " + DIFFERS + ": " + difference + "\n" + rewrite);
        });
    }

    private static void requireShare(String label, boolean counts, double percent) {
        Statistics.label(label)
                .collect(counts)
                .coverage(coverage -> coverage.check(true).percentage(share -> share >= percent));
    }

    private static String format(SyntaxTree tree) {
        return TreeFormatter.format(tree, Style.DEFAULT);
    }
}
