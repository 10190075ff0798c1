package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.rewrite.StepCall;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collects the findings of one rule in one file. */
public final class Reporter {
    private final SourceFile file;
    private final Rule rule;
    private final Level level;
    private final List<Finding> findings = new ArrayList<>();

    public Reporter(SourceFile file, Rule rule, Level level) {
        this.file = file;
        this.rule = rule;
        this.level = level;
    }

    public Rule rule() {
        return rule;
    }

    public List<Finding> findings() {
        return findings;
    }

    public void report(Node node, String message, @Nullable Fix fix) {
        report(file.tree().start(node), file.tree().end(node), message, fix);
    }

    public void reportToken(int token, String message, @Nullable Fix fix) {
        report(file.tokens().start(token), file.tokens().end(token), message, fix);
    }

    /** Reports the text between two offsets. A rule for errors says nothing in a test that need not compile. */
    public void report(int start, int end, String message, @Nullable Fix fix) {
        if (rule.levelWhenOn() != Level.ERROR || !file.excusesErrorsAt(start)) {
            add(start, end, message, fix);
        }
    }

    /** Reports a fault of a step. If desugaring would refuse the step, it counts even in a test that need not compile. */
    public void reportStep(Model model, Step step, Node place, String message, @Nullable Fix fix) {
        if (new StepCall(model, step).problem() == null) {
            report(place, message, fix);
        } else {
            add(file.tree().start(place), file.tree().end(place), message, fix);
        }
    }

    private void add(int start, int end, String message, @Nullable Fix fix) {
        findings.add(new Finding(rule.name(), level, start, end, message, Optional.ofNullable(fix)));
    }
}
