package dev.orifmt.cli.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts findings by rule, so that the reader of a long report sees where to start. */
final class RuleCounts {
    // A shorter report is its own overview.
    private static final int SHORT_REPORT = 20;

    private static final class Count {
        int findings;
        int fixable;
    }

    private final Map<String, Count> byRule = new TreeMap<>();
    private int findings;

    void add(String rule, boolean hasSafeFix) {
        Count count = byRule.computeIfAbsent(rule, name -> new Count());
        count.findings++;
        count.fixable += hasSafeFix ? 1 : 0;
        findings++;
    }

    int findings() {
        return findings;
    }

    /** A line for each rule, the most frequent first; or nothing for a short report. */
    String table() {
        if (findings <= SHORT_REPORT) {
            return "";
        }
        List<Map.Entry<String, Count>> rows = new ArrayList<>(byRule.entrySet());
        rows.sort(Comparator.comparingInt(row -> -row.getValue().findings));
        int digits = Integer.toString(rows.get(0).getValue().findings).length();
        int width = byRule.keySet().stream().mapToInt(String::length).max().orElse(0);
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, Count> row : rows) {
            Count count = row.getValue();
            text.append(aligned(count.findings, digits)).append("  ").append(row.getKey());
            if (count.fixable > 0) {
                text.append(" ".repeat(width - row.getKey().length() + 2))
                        .append(aligned(count.fixable, digits))
                        .append(" fixable with --fix");
            }
            text.append('\n');
        }
        return text.append('\n').toString();
    }

    private static String aligned(int number, int digits) {
        String text = Integer.toString(number);
        return " ".repeat(digits - text.length()) + text;
    }
}
