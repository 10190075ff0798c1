package dev.orifmt.internal.lint;

import dev.orifmt.internal.lint.model.names.Spelling;
import dev.orifmt.internal.lint.rules.Rule;
import dev.orifmt.internal.lint.rules.comments.StaleDoc;
import dev.orifmt.internal.lint.rules.comments.UnknownDirective;
import dev.orifmt.internal.lint.rules.dated.OldSyntax;
import dev.orifmt.internal.lint.rules.dated.RemovedSyntax;
import dev.orifmt.internal.lint.rules.names.MissingArgument;
import dev.orifmt.internal.lint.rules.names.UndefinedName;
import dev.orifmt.internal.lint.rules.names.UnknownArgument;
import dev.orifmt.internal.lint.rules.names.UnresolvedImport;
import dev.orifmt.internal.lint.rules.names.UnresolvedStep;
import dev.orifmt.internal.lint.rules.needless.ContainsInLoop;
import dev.orifmt.internal.lint.rules.needless.NeedlessBool;
import dev.orifmt.internal.lint.rules.needless.NeedlessCollect;
import dev.orifmt.internal.lint.rules.needless.NeedlessMutable;
import dev.orifmt.internal.lint.rules.pipes.ForwardingClosure;
import dev.orifmt.internal.lint.rules.pipes.LetChain;
import dev.orifmt.internal.lint.rules.pipes.NestedCalls;
import dev.orifmt.internal.lint.rules.pipes.PipeAmbiguous;
import dev.orifmt.internal.lint.rules.pipes.PipeInvalidStep;
import dev.orifmt.internal.lint.rules.pipes.PipeMethodNotCalled;
import dev.orifmt.internal.lint.rules.pipes.PipeNothingToFill;
import dev.orifmt.internal.lint.rules.pipes.PipePlaceholder;
import dev.orifmt.internal.lint.rules.pipes.PipePrecedence;
import dev.orifmt.internal.lint.rules.pipes.PipeTypeMismatch;
import dev.orifmt.internal.lint.rules.pipes.PipeUnknownArgument;
import dev.orifmt.internal.lint.rules.pipes.PipeUnknownFunction;
import dev.orifmt.internal.lint.rules.pipes.RedundantClosure;
import dev.orifmt.internal.lint.rules.questions.DiscardedResult;
import dev.orifmt.internal.lint.rules.questions.NeedlessQuestion;
import dev.orifmt.internal.lint.rules.questions.QuestionAroundPipe;
import dev.orifmt.internal.lint.rules.questions.QuestionInClosure;
import dev.orifmt.internal.lint.rules.questions.QuestionInLambdaStep;
import dev.orifmt.internal.lint.rules.questions.QuestionMissing;
import dev.orifmt.internal.lint.rules.questions.QuestionOnCallee;
import dev.orifmt.internal.lint.rules.questions.QuestionOnInfallible;
import dev.orifmt.internal.lint.rules.questions.QuestionOnResult;
import dev.orifmt.internal.lint.rules.questions.QuestionOutsideFallible;
import dev.orifmt.internal.lint.rules.readability.Naming;
import dev.orifmt.internal.lint.rules.readability.TooComplex;
import dev.orifmt.internal.lint.rules.readability.TooManyParameters;
import dev.orifmt.internal.lint.rules.suspicious.DuplicateKey;
import dev.orifmt.internal.lint.rules.suspicious.MisleadingBreak;
import dev.orifmt.internal.lint.rules.suspicious.SelfComparison;
import dev.orifmt.internal.lint.rules.unused.UnreachableCode;
import dev.orifmt.internal.lint.rules.unused.UnusedImport;
import dev.orifmt.internal.lint.rules.unused.UnusedParameter;
import dev.orifmt.internal.lint.rules.unused.UnusedPrivate;
import dev.orifmt.internal.lint.rules.unused.UnusedVariable;
import dev.orifmt.linter.RuleGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The catalogue of rules. */
public final class Rules {
    private static final List<Rule> ALL = List.of(
            // Default
            new ForwardingClosure(),
            new QuestionOnCallee(),
            new QuestionInLambdaStep(),
            new QuestionInClosure(),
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
            new PipeTypeMismatch(),
            new PipeInvalidStep(),
            new PipeUnknownFunction(),
            new UnresolvedImport(),
            new RemovedSyntax(),
            new UnusedSuppression(),
            // Recommended
            new UndefinedName(),
            new UnknownArgument(),
            new MissingArgument(),
            new UnresolvedStep(),
            new DiscardedResult(),
            new NeedlessQuestion(),
            new MisleadingBreak(),
            new RedundantClosure(),
            new UnusedImport(),
            new UnusedVariable(),
            new UnusedParameter(),
            new UnusedPrivate(),
            new UnreachableCode(),
            new SelfComparison(),
            new DuplicateKey(),
            new NeedlessBool(),
            new NeedlessCollect(),
            new OldSyntax(),
            new Naming(),
            new UnknownDirective(),
            new StaleDoc(),
            // Others
            new NestedCalls(),
            new LetChain(),
            new TooComplex(),
            new TooManyParameters(),
            new NeedlessMutable(),
            new ContainsInLoop());

    private static final Map<String, Rule> BY_NAME = ALL.stream().collect(Collectors.toMap(Rule::name, rule -> rule));
    private static final List<String> OTHER_REPORT_LABELS = List.of("syntax", "format", "desugar");

    private Rules() {}

    /** Every rule, in the manual's order, which is by group. */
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

    /** The rules that a name, a group or a prefix of whole words selects. Throws as {@link #named} does. */
    public static List<Rule> matching(String selector) {
        List<Rule> rules = selectedBy(selector);
        if (rules.isEmpty()) {
            throw new IllegalArgumentException(
                    unknown(selector, List.of("default", "recommended", "all", "pipe", "question", "unused")));
        }
        return rules;
    }

    static List<Rule> selectedBy(String selector) {
        for (RuleGroup group : RuleGroup.values()) {
            if (group.selector().equals(selector)) {
                return ALL.stream().filter(rule -> group.includes(rule.group())).toList();
            }
        }
        String prefix = selector.endsWith("-") ? selector : selector + "-";
        return ALL.stream()
                .filter(rule -> rule.name().equals(selector) || rule.name().startsWith(prefix))
                .toList();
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
