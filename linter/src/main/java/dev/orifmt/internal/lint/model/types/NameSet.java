package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.syntax.Tokens;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set of names that rules most tokens out by their first letter and their length, without making a string. */
final class NameSet {
    private static final int INITIALS = 64;

    private final @Nullable NameSet base;
    private final Set<String> added = new HashSet<>();
    // For each first letter, a bit for each length. Both wrap around.
    private final int[] lengths;

    NameSet() {
        base = null;
        lengths = new int[INITIALS];
    }

    /** Starts with the words of another set, which must not change afterwards. */
    NameSet(NameSet base) {
        this.base = base;
        lengths = base.lengths.clone();
    }

    void add(String word) {
        added.add(word);
        lengths[word.charAt(0) & (INITIALS - 1)] |= 1 << word.length();
    }

    boolean include(Tokens tokens, int token) {
        boolean isRuledOut = tokens.isPlain(token)
                && (lengths[tokens.initial(token) & (INITIALS - 1)] & (1 << tokens.plainLength(token))) == 0;
        return !isRuledOut && include(tokens.text(token));
    }

    private boolean include(String word) {
        return added.contains(word) || (base != null && base.include(word));
    }
}
