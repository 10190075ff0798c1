package dev.orifmt.internal.lint;

import dev.orifmt.internal.lint.allow.Allowance;
import dev.orifmt.internal.lint.allow.Suppressions;
import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.scopes.Damage;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.FileRule;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.lint.rules.Rule;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The one pass over a file. First the file rules run. Then the declaration rules run, on a batch of declarations at a
 * time. Last, the {@code allow} comments silence what they cover, and are judged themselves.
 *
 * <p>Two shortcuts save time and memory, and change no finding: code without a rule's trigger is skipped, and a large
 * file is never modelled whole unless a file rule asks for that.
 */
public final class Pass {
    // A model takes many times the memory of the code that it describes.
    private static final int TOKENS_IN_A_BATCH = 5_000;

    private final SourceFile file;
    private final Set<TokenKind> kindsInFile;
    private final boolean refusesFirstPipe;
    private final List<Reporter> reporters = new ArrayList<>(Rules.all().size());

    public Pass(SourceFile file, RuleSettings settings) {
        this.file = file;
        kindsInFile = file.tokens().kinds();
        refusesFirstPipe = settings.compiler().isPresent() && !kindsInFile.contains(TokenKind.PIPE);
        for (Rule rule : Rules.all()) {
            Level level = settings.level(rule.name());
            if (level != Level.OFF && rule.appliesTo(settings.compiler().orElse(null))) {
                reporters.add(new Reporter(file, rule, level));
            }
        }
    }

    /** The findings in source order. */
    public List<Finding> run() {
        return run(TOKENS_IN_A_BATCH);
    }

    /** As {@link #run()}, with batches of about that many tokens. */
    public List<Finding> run(int tokensInABatch) {
        checkFile(kindsInFile);
        if (file.hasModel()) {
            checkDeclarations(file.model(), kindsInFile);
        } else {
            file.tree()
                    .forEachBatch(
                            triggering(),
                            tokensInABatch,
                            batch -> checkDeclarations(new Model(file, batch), kindsInFile));
        }
        return unsilenced();
    }

    /**
     * The findings in the intact declarations of a file with syntax errors. No file rule runs and no {@code allow}
     * comment is judged, since what seems unused may be used in the broken text.
     */
    public List<Finding> runOnIntact() {
        Damage damage = new Damage(file.tree());
        reporters.removeIf(reporter -> !(reporter.rule() instanceof DeclarationRule));
        checkDeclarations(new Model(file, damage.usableItems()), EnumSet.allOf(TokenKind.class));
        List<Finding> findings = unsilenced();
        findings.removeIf(finding -> !damage.spares(finding.start(), finding.end()));
        return findings;
    }

    /** Runs every rule on all of the file at once. Tests hold that {@link #run()} finds the same. */
    public List<Finding> runWithoutShortcuts() {
        Set<TokenKind> every = EnumSet.allOf(TokenKind.class);
        checkFile(every);
        checkDeclarations(file.model(), every);
        return unsilenced();
    }

    private void checkFile(Set<TokenKind> present) {
        for (Reporter reporter : reporters) {
            if (reporter.rule() instanceof FileRule rule && isTriggered(rule, present)) {
                rule.check(file, reporter);
            }
        }
    }

    private void checkDeclarations(Model model, Set<TokenKind> present) {
        for (Reporter reporter : reporters) {
            if (reporter.rule() instanceof DeclarationRule rule && isTriggered(rule, present)) {
                rule.check(model, reporter);
            }
        }
    }

    /** The items in which a declaration rule may find something. */
    private List<Part.Item> triggering() {
        Set<TokenKind> wanted = EnumSet.noneOf(TokenKind.class);
        List<DeclarationRule> untriggered = new ArrayList<>();
        for (Reporter reporter : reporters) {
            if (reporter.rule() instanceof DeclarationRule rule) {
                wanted.addAll(rule.triggers());
                if (rule.triggers().isEmpty()) {
                    untriggered.add(rule);
                }
            }
        }
        wanted.retainAll(kindsInFile);
        List<Part.Item> chosen = new ArrayList<>();
        for (Part.Item item : file.tree().skeleton().items()) {
            boolean isChosen = false;
            for (int i = 0; i < untriggered.size() && !isChosen; i++) {
                isChosen = untriggered.get(i).mayFindIn(file, item);
            }
            if (isChosen || file.holds(item, wanted)) {
                chosen.add(item);
            }
        }
        return chosen;
    }

    private static boolean isTriggered(Rule rule, Set<TokenKind> present) {
        for (TokenKind trigger : rule.triggers()) {
            if (present.contains(trigger)) {
                return true;
            }
        }
        return rule.triggers().isEmpty();
    }

    private List<Finding> unsilenced() {
        Suppressions suppressions = new Suppressions(Allowance.in(file.tree()));
        List<Finding> findings = new ArrayList<>();
        Reporter judge = null;
        for (Reporter reporter : reporters) {
            if (reporter.rule() instanceof UnusedSuppression) {
                judge = reporter;
            } else {
                findings.addAll(suppressions.filter(reporter.rule().name(), reporter.findings()));
            }
        }
        if (judge != null) {
            UnusedSuppression.judge(suppressions, file, judge);
            findings.addAll(suppressions.filter(UnusedSuppression.NAME, judge.findings()));
        }
        if (refusesFirstPipe) {
            findings.replaceAll(Pass::unsafeIfItAddsPipe);
        }
        findings.sort(Comparator.comparingInt(Finding::start));
        return findings;
    }

    /** No compiler has pipes yet, so a file that compiled would stop doing so with its first one. */
    private static Finding unsafeIfItAddsPipe(Finding finding) {
        Fix fix = finding.fix().orElse(null);
        if (fix == null
                || fix.edits().stream().noneMatch(edit -> edit.replacement().contains("|>"))) {
            return finding;
        }
        Optional<Fix> unsafe = Optional.of(new Fix(fix.title(), false, fix.edits()));
        return new Finding(finding.rule(), finding.level(), finding.start(), finding.end(), finding.message(), unsafe);
    }
}
