package dev.orifmt.internal.lint;

import dev.orifmt.internal.lint.model.names.Spelling;
import dev.orifmt.internal.lint.rules.Rule;
import dev.orifmt.internal.lint.rules.pipes.ForwardingClosure;
import dev.orifmt.internal.lint.rules.pipes.LetChain;
import dev.orifmt.internal.lint.rules.pipes.NestedCalls;
import dev.orifmt.internal.lint.rules.pipes.PipeAmbiguous;
import dev.orifmt.internal.lint.rules.pipes.PipeMethodNotCalled;
import dev.orifmt.internal.lint.rules.pipes.PipeNothingToFill;
import dev.orifmt.internal.lint.rules.pipes.PipePlaceholder;
import dev.orifmt.internal.lint.rules.pipes.PipePrecedence;
import dev.orifmt.internal.lint.rules.pipes.PipeUnknownArgument;
import dev.orifmt.internal.lint.rules.pipes.RedundantClosure;
import dev.orifmt.internal.lint.rules.questions.QuestionAroundPipe;
import dev.orifmt.internal.lint.rules.questions.QuestionInLambdaStep;
import dev.orifmt.internal.lint.rules.questions.QuestionMissing;
import dev.orifmt.internal.lint.rules.questions.QuestionOnCallee;
import dev.orifmt.internal.lint.rules.questions.QuestionOnInfallible;
import dev.orifmt.internal.lint.rules.questions.QuestionOnResult;
import dev.orifmt.internal.lint.rules.questions.QuestionOutsideFallible;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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

    private static final Map<String, Rule> BY_NAME = ALL.stream().collect(Collectors.toMap(Rule::name, rule -> rule));
    private static final List<String> OTHER_REPORT_LABELS = List.of("syntax", "format", "desugar");

    private Rules() {}

    /** Every rule, in the manual's order. */
    public static List<Rule> all() {
        return ALL;
    }

    public static @Nullable Rule find(String name) {
        return BY_NAME.get(name);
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
