package dev.orifmt.internal.lint.allow;

import dev.orifmt.internal.lint.model.scopes.Positions;
import dev.orifmt.internal.syntax.Directive;
import dev.orifmt.linter.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Silences the findings that a file's {@code allow} comments cover, and remembers which comments did. */
public final class Suppressions {
    private record Use(Allowance allowance, Directive.Word name) {}

    private final List<Allowance> allowances;

    private final Map<String, List<Use>> byRule = new HashMap<>();
    private final Set<String> checkedRules = new HashSet<>();
    private final Set<Integer> usedNames = new HashSet<>();

    public Suppressions(List<Allowance> allowances) {
        this.allowances = allowances;

        for (Allowance allowance : allowances) {
            for (Directive.Word name : allowance.names()) {
                byRule.computeIfAbsent(name.text(), rule -> new ArrayList<>()).add(new Use(allowance, name));
            }
        }
    }

    public List<Allowance> allowances() {
        return allowances;
    }

    /** Takes all findings of one rule, and returns those that start in no code where it is allowed. */
    public List<Finding> filter(String rule, List<Finding> findings) {
        List<Use> uses = byRule.get(rule);
        if (uses == null) {
            return findings;
        }
        checkedRules.add(rule);
        List<Finding> sorted = new ArrayList<>(findings);
        sorted.sort(Comparator.comparingInt(Finding::start));
        Positions starts = new Positions();
        for (Finding finding : sorted) {
            starts.add(finding.start());
        }
        int[] coverChanges = new int[sorted.size() + 1];
        for (Use use : uses) {
            int first = starts.indexFrom(use.allowance().start());
            int end = starts.indexFrom(use.allowance().end());
            coverChanges[first]++;
            coverChanges[end]--;
            if (first < end) {
                usedNames.add(use.name().start());
            }
        }
        List<Finding> left = new ArrayList<>();
        int covers = 0;
        for (int i = 0; i < sorted.size(); i++) {
            covers += coverChanges[i];
            if (covers == 0) {
                left.add(sorted.get(i));
            }
        }
        return left;
    }

    /** Whether the rule of that name has been filtered, and this mention of it silenced nothing. */
    public boolean isIdle(Directive.Word name) {
        return checkedRules.contains(name.text()) && !usedNames.contains(name.start());
    }
}
