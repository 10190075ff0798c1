package dev.orifmt.internal.lint.model.definitions;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.scopes.Positions;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.model.types.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every name in some items with what it stands for, in source order. */
public final class Occurrences {
    private final List<Occurrence> all;
    private final Positions tokens = new Positions();
    private final Map<Definition.Key, List<Occurrence>> byKey = new HashMap<>();

    public Occurrences(Namespace file, Scopes scopes, Types types) {
        all = new OccurrenceFinder(file, scopes, types).find();
        all.sort(Comparator.comparingInt(Occurrence::token).thenComparing(Occurrence::pun));
        for (Occurrence occurrence : all) {
            tokens.add(occurrence.token());
            Definition definition = occurrence.definition();
            if (definition != null) {
                byKey.computeIfAbsent(definition.key(), key -> new ArrayList<>(2))
                        .add(occurrence);
            }
        }
    }

    public List<Occurrence> all() {
        return all;
    }

    /** What the token stands for, or null if it is no name. For a pun, that is its value. */
    public @Nullable Occurrence at(int token) {
        int last = tokens.indexFrom(token + 1) - 1;
        return last >= 0 && tokens.get(last) == token ? all.get(last) : null;
    }

    /** The declarations and uses of one thing. */
    public List<Occurrence> of(Definition.Key key) {
        return byKey.getOrDefault(key, List.of());
    }
}
