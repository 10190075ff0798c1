package dev.orifmt.golden.compatibility;

import dev.orifmt.formatter.FormatOptions;
import dev.orifmt.formatter.Formatter;
import dev.orifmt.formatter.SyntaxError;
import dev.orifmt.linter.Edit;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.LintResult;
import dev.orifmt.linter.Linter;
import dev.orifmt.linter.ModuleSource;
import dev.orifmt.linter.RuleSettings;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A program written for release 0.1.0. It must never need a change. */
public final class FirstClient implements Supplier<String>, ModuleSource {
    private static final String RULES =
            "forwarding-closure question-on-callee question-in-lambda-step question-around-pipe"
                    + " question-on-infallible question-missing question-outside-fallible pipe-ambiguous pipe-nothing-to-fill"
                    + " pipe-unknown-argument pipe-placeholder pipe-precedence unused-suppression nested-calls let-chain"
                    + " redundant-closure";

    @Override
    public String get() {
        StringBuilder out = new StringBuilder();
        FormatOptions options =
                FormatOptions.defaults().withWidth(80).withFitPipes(true).withLineEnding("\n");
        out.append(Formatter.format("$A=1|>f|>g", options).text());
        SyntaxError error = Formatter.format("$A = ;", options).errors().get(0);
        out.append(error.line() + ":" + error.column() + " " + error.message().isEmpty() + "\n");

        RuleSettings rules = RuleSettings.defaults()
                .select(List.of(RULES.split(" ", -1)))
                .ignore(List.of("question"))
                .withLevel("forwarding-closure", Level.ERROR);
        out.append(rules.level("let-chain") + " " + rules.level("question-missing") + "\n");

        String source = "@f (text: str) -> str = text |> (v -> v.trim());";
        Finding finding = new Linter(rules, ModuleSource.NONE)
                .lint(source, "main.ori")
                .findings()
                .get(0);
        Fix fix = finding.fix().orElseThrow();
        StringBuilder edited = new StringBuilder(source);
        for (int i = fix.edits().size() - 1; i >= 0; i--) {
            Edit edit = fix.edits().get(i);
            edited.replace(edit.start(), edit.end(), edit.replacement());
        }
        out.append(finding.rule() + " " + finding.level() + " " + fix.safe() + " " + edited + "\n");

        String importing = "use \"./lib\" { add }\n@f()->int=1|>add";
        LintResult fixed = new Linter(rules, this).fix(importing, "main.ori", options, false);
        return out.append(fixed.findings().get(0).rule() + " " + fixed.errors() + "\n")
                .toString();
    }

    @Override
    public Optional<String> findBeside(String importer, List<String> candidates) {
        return Optional.of(candidates.get(0));
    }

    @Override
    public Optional<String> findInLibrary(String importer, List<String> candidates) {
        return Optional.empty();
    }

    @Override
    public Optional<String> read(String location) {
        return Optional.of("pub @add (a: int, b: int) -> int = a + b;");
    }
}
