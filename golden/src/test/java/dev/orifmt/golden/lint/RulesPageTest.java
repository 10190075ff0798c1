package dev.orifmt.golden.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.formatter.CompilerVersion;
import dev.orifmt.formatter.FormatOptions;
import dev.orifmt.formatter.Formatter;
import dev.orifmt.internal.facade.RuleCatalogue;
import dev.orifmt.internal.lint.Rules;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Rule;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.LintResult;
import dev.orifmt.linter.Linter;
import dev.orifmt.linter.ModuleSource;
import dev.orifmt.linter.RuleGroup;
import dev.orifmt.linter.RuleInfo;
import dev.orifmt.linter.RuleSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RulesPageTest {
    private static final Path PAGE = Path.of("..", "docs", "rules.md");

    static List<String> rules() {
        return Rules.all().stream().map(Rule::name).toList();
    }

    @Test
    void thePageIsMadeFromTheRules() throws IOException {
        if (Boolean.getBoolean("updateRulesPage")) {
            Files.writeString(PAGE, page());
        }
        assertThat(Files.readString(PAGE))
                .as("docs/rules.md, which -DupdateRulesPage=true writes anew")
                .isEqualToNormalizingNewlines(page());
    }

    @ParameterizedTest
    @MethodSource("rules")
    void theExamplesShowTheRule(String name) {
        Rule rule = Rules.named(name);
        Explanation explanation = rule.explanation();
        Linter linter = new Linter(
                RuleSettings.defaults()
                        .withCompiler(new CompilerVersion(2026, 7))
                        .withLevel(name, rule.levelWhenOn()),
                new Alone());
        List<Finding> findings = linter.lint(explanation.bad(), "bad.ori").findings();
        assertThat(findings).map(Finding::rule).containsExactly(name);

        LintResult good = linter.lint(explanation.good(), "good.ori");
        assertThat(good.errors()).isEmpty();
        assertThat(good.findings()).isEmpty();
        assertThat(formatted(explanation.good())).isEqualTo(explanation.good());
        // Formatted code has no misleading break.
        assertThat(name.equals("misleading-break") ? explanation.bad() : formatted(explanation.bad()))
                .isEqualTo(explanation.bad());

        boolean hasFix = !explanation.fix().startsWith("None.");
        assertThat(linter.fix(explanation.bad(), "bad.ori", FormatOptions.defaults(), true)
                        .text())
                .isEqualTo(hasFix ? explanation.good() : formatted(explanation.bad()));
    }

    private static String formatted(String example) {
        return Formatter.format(example, FormatOptions.defaults()).text();
    }

    /** An example is a project by itself, with no library. */
    private static final class Alone implements ModuleSource {
        @Override
        public Optional<String> findBeside(String importer, List<String> candidates) {
            return Optional.empty();
        }

        @Override
        public Optional<String> findInLibrary(String importer, List<String> candidates) {
            return Optional.empty();
        }

        @Override
        public Optional<String> read(String location) {
            return Optional.empty();
        }

        @Override
        public Optional<String> findProject(String location) {
            return Optional.of(location);
        }

        @Override
        public Optional<List<String>> listProject(String project) {
            return Optional.of(List.of(project));
        }
    }

    private static String page() {
        StringBuilder page = new StringBuilder("""
                # Lint rules

                <!-- Made from the rules' explanations by RulesPageTest. Edit those, not this page. -->

                `orifmt explain RULE` prints the same text. [Linting](linting.md) shows how to choose rules, apply fixes and
                silence a finding.
                """);
        for (RuleGroup group : RuleGroup.values()) {
            page.append("\n" + introduction(group) + "\n\n| Rule | Level | Finds |\n|---|---|---|\n");
            for (RuleInfo rule : RuleCatalogue.addedBy(group)) {
                String level = RuleCatalogue.levelWhenOn(rule).name().toLowerCase(Locale.ROOT);
                page.append("| [`%s`](#%s) | %s | %s |\n".formatted(rule.name(), rule.name(), level, rule.summary()));
            }
        }
        for (Rule rule : Rules.all()) {
            Explanation it = rule.explanation();
            // Formatting the page would take the fault out of such an example.
            String skip = formatted(it.bad()).equals(it.bad()) ? "" : "<!-- orifmt: skip -->\n";
            page.append("\n## %s\n\n%s\n\n%s\n\n%s```ori\n%s```\n\nInstead:\n\n```ori\n%s```\n\n**Fix:** %s\n"
                    .formatted(rule.name(), it.summary(), it.details(), skip, it.bad(), it.good(), it.fix()));
        }
        return page.toString();
    }

    private static String introduction(RuleGroup group) {
        return switch (group) {
            case DEFAULT -> "**The group `default`** runs with no settings.";
            case RECOMMENDED ->
                "**The group `recommended`** adds these rules. Turn it on with `ori_lint = recommended`.";
            case ALL -> "**The group `all`** adds the rest. Most teams choose these one by one.";
        };
    }
}
