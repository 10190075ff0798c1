package dev.orifmt.cli.git;

import dev.orifmt.cli.report.LineDiff;
import dev.orifmt.cli.report.LineDiff.Change;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Tells which lines of a text are new, as its author would. A shortest diff is not enough for that: it may call the
 * closing brace of an old function new, and that of a new function old, and the old function would then be formatted.
 */
final class AddedLines {
    private static final Pattern CLOSES = Pattern.compile("\\s*[})\\]]");
    private static final Pattern OPENS = Pattern.compile("[{(\\[]\\s*$");
    // An attribute, a comment and an opening fence belong to the line below.
    private static final Pattern LEADS_IN = Pattern.compile("\\s*(#|//|(`{3,}+|~{3,}+) *\\S)");
    private static final int REPEATED = -1;

    private AddedLines() {}

    /** The indexes of the lines in {@code after} that were added or altered. */
    static BitSet between(List<String> before, List<String> after) {
        List<Change> changes = changes(before, after);
        BitSet added = new BitSet();
        for (int i = 0; i < changes.size(); i++) {
            Change change = changes.get(i);
            int size = change.newEnd() - change.newStart();
            int limit = i + 1 < changes.size() ? changes.get(i + 1).newStart() : after.size();
            int start = change.oldStart() == change.oldEnd()
                    ? bestStart(after, change.newStart(), size, added.length(), limit)
                    : change.newStart();
            added.set(start, start + size);
        }
        return added;
    }

    /** A patience diff: lines that each text has just once are paired first, and what lies between is compared alone. */
    static List<Change> changes(List<String> before, List<String> after) {
        List<Change> changes = new ArrayList<>();
        List<int[]> anchors = anchors(before, after);
        anchors.add(new int[] {before.size(), after.size()});
        int i = 0;
        int j = 0;
        for (int[] anchor : anchors) {
            if (i < anchor[0] || j < anchor[1]) {
                for (Change part : LineDiff.between(before.subList(i, anchor[0]), after.subList(j, anchor[1]))) {
                    changes.add(
                            new Change(i + part.oldStart(), i + part.oldEnd(), j + part.newStart(), j + part.newEnd()));
                }
            }
            i = anchor[0] + 1;
            j = anchor[1] + 1;
        }
        return changes;
    }

    /** The longest run of unique lines that both texts have in the same order, as pairs of indexes. */
    private static List<int[]> anchors(List<String> before, List<String> after) {
        Map<String, Integer> oldIndexes = indexes(before);
        Map<String, Integer> newIndexes = indexes(after);
        // For each length, the run of that length that ends earliest in the old text.
        int[] oldEnds = new int[after.size()];
        int[] newEnds = new int[after.size()];
        int[][] previous = new int[after.size()][];
        int longest = 0;
        for (int j = 0; j < after.size(); j++) {
            String line = after.get(j);
            int i = oldIndexes.getOrDefault(line, REPEATED);
            // A brace or a blank line is unique by chance.
            if (i != REPEATED
                    && newIndexes.getOrDefault(line, REPEATED) == j
                    && line.strip().length() > 2) {
                int length = -Arrays.binarySearch(oldEnds, 0, longest, i) - 1;
                previous[j] = new int[] {i, length == 0 ? -1 : newEnds[length - 1]};
                oldEnds[length] = i;
                newEnds[length] = j;
                longest = Math.max(longest, length + 1);
            }
        }
        List<int[]> anchors = new ArrayList<>();
        for (int j = longest == 0 ? -1 : newEnds[longest - 1]; j >= 0; j = previous[j][1]) {
            anchors.add(new int[] {previous[j][0], j});
        }
        Collections.reverse(anchors);
        return anchors;
    }

    private static Map<String, Integer> indexes(List<String> lines) {
        Map<String, Integer> indexes = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            indexes.merge(lines.get(i), i, (first, second) -> REPEATED);
        }
        return indexes;
    }

    /** Inserted lines can slide along lines that equal their own first or last. Finds where they look most complete. */
    private static int bestStart(List<String> lines, int given, int size, int from, int to) {
        int start = given;
        while (start > from && lines.get(start - 1).equals(lines.get(start + size - 1))) {
            start--;
        }
        int best = start;
        while (start + size < to && lines.get(start).equals(lines.get(start + size))) {
            start++;
            if (oddness(lines, start, start + size) <= oddness(lines, best, best + size)) {
                best = start;
            }
        }
        return best;
    }

    /** How unlikely it is that just these lines were written. Whole constructs between blank lines are the likeliest. */
    private static int oddness(List<String> lines, int start, int end) {
        String first = lines.get(start).isBlank() && start + 1 < end ? lines.get(start + 1) : lines.get(start);
        boolean isCut = CLOSES.matcher(first).lookingAt()
                || OPENS.matcher(lines.get(end - 1)).find();
        int indentation = first.length() - first.stripLeading().length();
        return (isCut ? 100 : 0) + indentation + oddnessOfCut(lines, start) + oddnessOfCut(lines, end);
    }

    private static int oddnessOfCut(List<String> lines, int below) {
        if (below == 0
                || below == lines.size()
                || lines.get(below - 1).isBlank()
                || lines.get(below).isBlank()) {
            return 0;
        }
        return LEADS_IN.matcher(lines.get(below - 1)).lookingAt() ? 10 : 1;
    }
}
