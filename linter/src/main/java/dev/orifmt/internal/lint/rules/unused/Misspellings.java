package dev.orifmt.internal.lint.rules.unused;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.scopes.Reference;
import dev.orifmt.internal.lint.rewrite.UnknownName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The names that look unused only because their use is misspelled. The typo is the one mistake, and removing or renaming
 * such a name would turn the typo's fix into a second one.
 */
final class Misspellings {
    private final Supplier<Model> model;
    // For each name that was meant, the tokens that misspell it.
    private @Nullable Map<String, List<Integer>> meant;

    /** The model is asked for only when a name looks unused. */
    Misspellings(Supplier<Model> model) {
        this.model = model;
    }

    boolean mayMean(String name) {
        return meant().containsKey(name);
    }

    boolean mayMean(Binding local) {
        List<Integer> typos = meant().getOrDefault(model.get().tokens().text(local.token()), List.of());
        int next = -Collections.binarySearch(typos, local.token()) - 1;
        return next < typos.size() && model.get().scopes().reaches(local, typos.get(next));
    }

    private Map<String, List<Integer>> meant() {
        if (meant == null) {
            Map<String, List<Integer>> found = new HashMap<>();
            Model known = model.get();
            for (Reference reference : known.references().all()) {
                if (reference.role() == Reference.Role.VALUE && UnknownName.isUnbound(known, reference.token())) {
                    String name = UnknownName.of(known, reference.token(), null).meant();
                    if (name != null) {
                        found.computeIfAbsent(name, key -> new ArrayList<>()).add(reference.token());
                    }
                }
            }
            found.values().forEach(Collections::sort);
            meant = found;
        }
        return meant;
    }
}
