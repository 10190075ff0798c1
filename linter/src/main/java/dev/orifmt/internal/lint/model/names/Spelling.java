package dev.orifmt.internal.lint.model.names;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what a misspelled name most likely meant. */
public final class Spelling {
    // Longer names are compared by their start, which keeps the cost of a huge one flat.
    private static final int COMPARED_LENGTH = 64;
    private static final int SHORTEST_PART = 3;

    private Spelling() {}

    /**
     * The candidate that is nearest to the word, the first among equals. Near is a name that differs in up to a third of
     * its characters, or that holds the word or is held by it. Null if there is none.
     */
    public static @Nullable String near(String word, List<String> candidates) {
        return nearest(word, candidates, false);
    }

    /**
     * As {@link #near}, but only for a slip of the fingers. Two short names that differ in one letter, such as {@code inc}
     * and {@code int}, are more often two words.
     */
    public static @Nullable String typo(String word, List<String> candidates) {
        return nearest(word, candidates, true);
    }

    private static @Nullable String nearest(String word, List<String> candidates, boolean onlySlips) {
        String typed = comparable(word);
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            String name = comparable(candidate);
            int longer = Math.max(typed.length(), name.length());
            int allowed = Math.min(longer - 1, Math.max(1, longer / (onlySlips ? 4 : 3)));
            boolean isPart = !onlySlips && (isPartOf(typed, name) || isPartOf(name, typed));
            if (!isPart
                    && (Math.abs(typed.length() - name.length()) > allowed
                            || (onlySlips && areShortWords(typed, name)))) {
                continue;
            }
            int distance = distance(typed, name);
            if ((isPart || distance <= allowed) && distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        return nearest;
    }

    private static boolean areShortWords(String one, String other) {
        return one.length() == other.length()
                && one.length() <= SHORTEST_PART
                && !one.chars().allMatch(letter -> other.indexOf(letter) >= 0);
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
    }

    private static boolean isPartOf(String part, String whole) {
        return part.length() >= SHORTEST_PART && whole.contains(part);
    }

    /** Counts the characters to add, drop, replace or swap with a neighbour until both are equal. */
    private static int distance(String left, String right) {
        int[][] edits = new int[left.length() + 1][right.length() + 1];
        for (int row = 0; row <= left.length(); row++) {
            for (int column = 0; column <= right.length(); column++) {
                if (row == 0 || column == 0) {
                    edits[row][column] = row + column;
                    continue;
                }
                boolean same = left.charAt(row - 1) == right.charAt(column - 1);
                int least = Math.min(edits[row - 1][column], edits[row][column - 1]) + 1;
                least = Math.min(least, edits[row - 1][column - 1] + (same ? 0 : 1));
                boolean isSwap = row > 1
                        && column > 1
                        && left.charAt(row - 1) == right.charAt(column - 2)
                        && left.charAt(row - 2) == right.charAt(column - 1);
                edits[row][column] = isSwap ? Math.min(least, edits[row - 2][column - 2] + 1) : least;
            }
        }
        return edits[left.length()][right.length()];
    }
}
