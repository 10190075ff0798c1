package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.allow.Suppressions;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collects the findings of one rule in one file. */
final class Reporter {
    private final SyntaxTree tree;
    private final Rule rule;
    private final Level level;
    private final Suppressions suppressions;
    private final List<Finding> findings = new ArrayList<>();

    Reporter(SyntaxTree tree, Rule rule, Level level, Suppressions suppressions) {
        this.suppressions = suppressions;
        this.tree = tree;
        this.rule = rule;
        this.level = level;
    }

    Suppressions suppressions() {
        return suppressions;
    }

    List<Finding> findings() {
        return findings;
    }

    void report(Node node, String message, @Nullable Fix fix) {
        report(tree.start(node), tree.end(node), message, fix);
    }

    void report(int start, int end, String message, @Nullable Fix fix) {
        findings.add(new Finding(rule.name(), level, start, end, message, Optional.ofNullable(fix)));
    }
}
