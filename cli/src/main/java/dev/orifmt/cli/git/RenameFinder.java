package dev.orifmt.cli.git;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the deleted file that an added one was made from. git compares lines for that, so formatting a small file makes
 * it lose a rename. This compares words, which formatting never changes.
 */
final class RenameFinder {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+");
    private static final double MIN_LIKENESS = 0.5;

    private final List<String> deleted;
    private final List<int[]> wordsOfDeleted = new ArrayList<>();

    RenameFinder(List<String> deleted) {
        this.deleted = deleted;
    }

    /** The text of the deleted file that is most like this one, or null if none shares half of the words. */
    @Nullable
    String originOf(String added) {
        int[] words = wordsOf(added);
        List<int[]> candidates = wordsOfDeleted();
        String origin = null;
        double best = Math.nextDown(MIN_LIKENESS);
        for (int i = 0; i < candidates.size(); i++) {
            double likeness = likeness(words, candidates.get(i));
            if (likeness > best) {
                best = likeness;
                origin = deleted.get(i);
            }
        }
        return origin;
    }

    private synchronized List<int[]> wordsOfDeleted() {
        while (wordsOfDeleted.size() < deleted.size()) {
            wordsOfDeleted.add(wordsOf(deleted.get(wordsOfDeleted.size())));
        }
        return wordsOfDeleted;
    }

    /** The share of the words of both texts that have a partner in the other. */
    private static double likeness(int[] one, int[] other) {
        int shared = 0;
        int i = 0;
        int j = 0;
        while (i < one.length && j < other.length) {
            int order = Integer.compare(one[i], other[j]);
            shared += order == 0 ? 2 : 0;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return (double) shared / Math.max(1, one.length + other.length);
    }

    /** The hash codes of the words, sorted. */
    private static int[] wordsOf(String text) {
        int[] words = WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .mapToInt(String::hashCode)
                .toArray();
        Arrays.sort(words);
        return words;
    }
}
