package dev.orifmt.golden.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.formatter.CompilerVersion;
import dev.orifmt.golden.Case;
import dev.orifmt.internal.lint.Rules;
import dev.orifmt.internal.lint.TreeLinter;
import dev.orifmt.internal.lint.fix.Fixed;
import dev.orifmt.internal.lint.rules.Rule;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.RuleSettings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each case is named after a rule, and is linted with that rule and the default ones. */
class LintCasesTest {
    private static final List<String> ABOUT_COMMENTS = List.of("unused-suppression", "unknown-directive", "stale-doc");

    private final TreeLinter linter = new TreeLinter(new CaseModules());

    static List<Case> reported() {
        return Case.in("lint");
    }

    static List<Case> nearMisses() {
        return Case.in("lint-silent");
    }

    @Test
    void everyRuleHasBothKindsOfCase() {
        List<String> rules = Rules.all().stream().map(Rule::name).sorted().toList();
        assertThat(reported()).map(Case::name).isEqualTo(rules);
        assertThat(nearMisses()).map(Case::name).isEqualTo(rules);
    }

    @ParameterizedTest
    @MethodSource("reported")
    void givesTheApprovedFindingsAndFixes(Case golden) {
        SyntaxTree tree = Texts.parse(golden.source());
        StringBuilder report = new StringBuilder();
        for (Finding finding : lint(golden, tree)) {
            String fix = finding.fix().map(it -> it.safe() ? "safe" : "unsafe").orElse("no fix");
            report.append(Texts.position(tree, finding.start()) + " " + finding.rule() + " (" + fix + "): "
                    + finding.message() + "\n");
        }
        String safe = fix(golden, tree, false).text();
        String unsafe = fix(golden, tree, true).text();
        report.append("\n== changed by safe fixes\n" + Texts.changed(Texts.layout(tree), safe));
        report.append("\n== changed by unsafe fixes\n" + Texts.changed(safe, unsafe));
        golden.verify(report.toString(), ".txt");
    }

    @ParameterizedTest
    @MethodSource("reported")
    void eachFixAloneGivesValidCode(Case golden) {
        for (Finding finding : lint(golden, Texts.parse(golden.source()))) {
            finding.fix().ifPresent(fix -> Texts.parse(Texts.apply(fix, golden.source())));
        }
    }

    @ParameterizedTest
    @MethodSource("reported")
    void fixingTwiceChangesNothing(Case golden) {
        Fixed once = fix(golden, Texts.parse(golden.source()), true);
        assertThat(once.remaining()).allMatch(finding -> finding.fix().isEmpty());
        assertThat(fix(golden, once.tree(), true).text()).isEqualTo(once.text());
    }

    @ParameterizedTest
    @MethodSource("reported")
    void theOfferedCommentSilencesAFinding(Case golden) {
        SyntaxTree tree = Texts.parse(golden.source());
        List<Finding> findings = lint(golden, tree);
        for (Finding finding : findings) {
            Fix allow = linter.assists(tree, null)
                    .allow(finding.rule(), finding.start())
                    .orElse(null);
            assertThat(allow == null).isEqualTo(ABOUT_COMMENTS.contains(finding.rule()));
            if (allow != null) {
                String allowed = Texts.layout(Texts.parse(Texts.apply(allow, golden.source())));
                assertThat(lint(golden, Texts.parse(allowed))).hasSizeLessThan(findings.size());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("nearMisses")
    void staysSilentAsTypedAndFormatted(Case golden) {
        SyntaxTree tree = Texts.parse(golden.source());
        assertThat(lint(golden, tree)).isEmpty();
        assertThat(lint(golden, Texts.parse(Texts.layout(tree)))).isEmpty();
    }

    private List<Finding> lint(Case golden, SyntaxTree tree) {
        List<Finding> findings = linter.lint(tree, CaseModules.locationOf(golden), settings(golden));
        assertThat(linter.lint(Parser.parseAsIfLarge(tree.source()), CaseModules.locationOf(golden), settings(golden)))
                .as("the findings if the file were large")
                .isEqualTo(findings);
        return findings;
    }

    private Fixed fix(Case golden, SyntaxTree tree, boolean unsafe) {
        return linter.fix(tree, CaseModules.locationOf(golden), settings(golden), unsafe, Texts::layout);
    }

    private static RuleSettings settings(Case golden) {
        RuleSettings settings = RuleSettings.defaults()
                .withLevel(golden.name(), Rules.named(golden.name()).levelWhenOn());
        return golden.name().equals("removed-syntax") ? settings.withCompiler(new CompilerVersion(2026, 7)) : settings;
    }
}
