package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.allow.Suppressions;
import dev.orifmt.internal.lint.pipes.Program;
import dev.orifmt.internal.lint.pipes.Spelling;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The catalogue of rules. */
public final class Rules {
    private static final List<Rule> ALL = List.of(
            new ForwardingClosure(),
            new QuestionOnCallee(),
            new QuestionInLambdaStep(),
            new QuestionAroundPipe(),
            new QuestionOnInfallible(),
            new QuestionMissing(),
            new QuestionOutsideFallible(),
            new QuestionOnResult(),
            new PipeMethodNotCalled(),
            new PipeAmbiguous(),
            new PipeNothingToFill(),
            new PipeUnknownArgument(),
            new PipePlaceholder(),
            new PipePrecedence(),
            new UnusedSuppression(),
            new NestedCalls(),
            new LetChain(),
            new RedundantClosure());

    private static final List<String> OTHER_REPORT_LABELS = List.of("syntax", "format", "desugar");

    private Rules() {}

    /** Every rule, in the manual's order. */
    public static List<Rule> all() {
        return ALL;
    }

    /** Runs the rules that are on, and returns what no comment silences, in source order. */
    public static List<Finding> check(Program program, Suppressions suppressions, RuleSettings settings) {
        List<Rule> order = new ArrayList<>(ALL);
        // It judges the comments by what the other rules found.
        order.add(order.remove(ALL.indexOf(named(UnusedSuppression.NAME))));
        List<Finding> findings = new ArrayList<>();
        for (Rule rule : order) {
            Level level = settings.level(rule.name());
            if (level != Level.OFF) {
                Reporter reporter = new Reporter(program.tree(), rule, level, suppressions);
                rule.check(program, reporter);
                findings.addAll(suppressions.filter(rule.name(), reporter.findings()));
            }
        }
        if (findings.size() > 1) {
            findings.sort(Comparator.comparingInt(Finding::start));
        }
        return findings;
    }

    public static @Nullable Rule find(String name) {
        for (Rule rule : ALL) {
            if (rule.name().equals(name)) {
                return rule;
            }
        }
        return null;
    }

    /** The rule with that name. An unknown one throws an {@link IllegalArgumentException} that suggests the nearest. */
    public static Rule named(String name) {
        Rule rule = find(name);
        if (rule == null) {
            throw new IllegalArgumentException(unknown(name, List.of()));
        }
        return rule;
    }

    /** The rules that a name, {@code all} or a prefix of whole words selects. Throws as {@link #named} does. */
    public static List<Rule> matching(String selector) {
        String prefix = selector.endsWith("-") ? selector : selector + "-";
        List<Rule> rules = new ArrayList<>();
        for (Rule rule : ALL) {
            if (selector.equals("all")
                    || rule.name().equals(selector)
                    || rule.name().startsWith(prefix)) {
                rules.add(rule);
            }
        }
        if (rules.isEmpty()) {
            throw new IllegalArgumentException(unknown(selector, List.of("all", "pipe", "question")));
        }
        return rules;
    }

    static String unknown(String name, List<String> groups) {
        if (OTHER_REPORT_LABELS.contains(name)) {
            return "unknown rule `" + name + "`; reports use that label, but only lint rules can be turned on or off";
        }
        List<String> names = new ArrayList<>();
        for (Rule rule : ALL) {
            names.add(rule.name());
        }
        names.addAll(groups);
        String near = Spelling.near(name, names);
        return "unknown rule `" + name + "`"
                + (near == null ? "; `orifmt explain` lists the rules" : "; did you mean `" + near + "`?");
    }
}
