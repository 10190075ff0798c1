package dev.orifmt.internal.lint.fix;

import dev.orifmt.internal.lint.rewrite.Edits;
import dev.orifmt.linter.Edit;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Fix;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The fixes of a file that can be applied together. Those that meet one of them wait for the next round. */
final class FixRound {
    private final TreeMap<Integer, Edit> edits = new TreeMap<>();
    private final TreeMap<Integer, Integer> claimed = new TreeMap<>();
    private final boolean nests;
    private int size;

    /** With {@code nests}, a fix may lie between the edits of another. */
    FixRound(List<Finding> findings, boolean unsafe, boolean nests) {
        this.nests = nests;
        // Safe fixes go first, so that an unsafe one never takes the place of one that keeps the meaning.
        addAll(findings, true);
        if (unsafe) {
            addAll(findings, false);
        }
    }

    int size() {
        return size;
    }

    String apply(String source) {
        return Edits.apply(source, edits.values());
    }

    private void addAll(List<Finding> findings, boolean safe) {
        for (Finding finding : findings) {
            Fix fix = finding.fix().orElse(null);
            if (fix != null && fix.safe() == safe && claim(nests ? fix.edits() : List.of(span(finding, fix)))) {
                size++;
                for (Edit edit : fix.edits()) {
                    edits.put(edit.start(), edit);
                }
            }
        }
    }

    /** One edit over the finding and all that its fix changes. */
    private static Edit span(Finding finding, Fix fix) {
        int start = finding.start();
        int end = finding.end();
        for (Edit edit : fix.edits()) {
            start = Math.min(start, edit.start());
            end = Math.max(end, edit.end());
        }
        return new Edit(start, end, "");
    }

    /** Edits that merely touch are kept apart too: each was made for the tokens that stand beside it now. */
    private boolean claim(List<Edit> places) {
        for (Edit place : places) {
            Map.Entry<Integer, Integer> before = claimed.floorEntry(place.end());
            if (before != null && before.getValue() >= place.start()) {
                return false;
            }
        }
        for (Edit place : places) {
            claimed.put(place.start(), place.end());
        }
        return true;
    }
}
