package dev.orifmt.internal.lint.model.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/**
 * Names among which many misspellings are looked up. A typo leaves the start or the end of a name intact, so only the
 * word's neighbours in two sorted lists are compared with it. A look-up then costs the same however many names there are.
 */
public final class NearNames {
    private static final int NEIGHBOURS = 16;

    private final List<String> names;
    private final List<String> byStart = new ArrayList<>();
    private final List<String> byEnd = new ArrayList<>();

    public NearNames(Collection<String> names) {
        this.names = List.copyOf(names);
        if (names.size() > 4 * NEIGHBOURS) {
            for (String name : names) {
                byStart.add(name);
                byEnd.add(reversed(name));
            }
            byStart.sort(String.CASE_INSENSITIVE_ORDER);
            byEnd.sort(String.CASE_INSENSITIVE_ORDER);
        }
    }

    /** The names worth giving to {@link Spelling} for the word. */
    public List<String> around(String word) {
        if (byStart.isEmpty()) {
            return names;
        }
        List<String> candidates = new ArrayList<>(neighbours(word, byStart));
        for (String name : neighbours(reversed(word), byEnd)) {
            candidates.add(reversed(name));
        }
        return candidates;
    }

    private static List<String> neighbours(String word, List<String> sorted) {
        int found = Collections.binarySearch(sorted, word, String.CASE_INSENSITIVE_ORDER);
        int place = found < 0 ? -found - 1 : found;
        return sorted.subList(Math.max(0, place - NEIGHBOURS), Math.min(sorted.size(), place + NEIGHBOURS));
    }

    private static String reversed(String name) {
        return new StringBuilder(name).reverse().toString();
    }
}
