package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.syntax.Declaration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds methods in traits and in the traits that those require. */
final class Traits {
    private Traits() {}

    /** The trait's own methods by name; none if the type is no trait. */
    static Map<String, Method> methodsOf(KnownType type) {
        Symbol.Trait trait = type.trait();
        return trait == null ? Map.of() : ModuleIndex.methodsOf(trait);
    }

    /** The method of a type that has those traits, if exactly one of them gives it. */
    static @Nullable Signature find(KnownType owner, List<KnownType> bounds, String name) {
        List<KnownType> pending = new ArrayList<>(bounds);
        IdentityHashMap<Symbol.Trait, KnownType> seen = new IdentityHashMap<>();
        List<Optional<Signature>> found = new ArrayList<>(1);
        while (!pending.isEmpty()) {
            KnownType bound = pending.remove(pending.size() - 1);
            Symbol.Trait trait = bound.trait();
            if (trait == null) {
                pending.addAll(bound.is(KnownType.ALL_OF) ? bound.arguments() : List.of());
                continue;
            }
            Method method = methodsOf(bound).get(name);
            KnownType earlier = seen.put(trait, bound);
            // With `Into<int> + Into<str>`, one trait gives the method twice.
            if (method != null && (earlier == null || !bound.arguments().isEmpty())) {
                found.add(Optional.ofNullable(method.on(owner, bound)));
            } else if (earlier == null) {
                Declaration.Trait declaration = trait.declaration();
                pending.add(Substitution.of(declaration.generics(), bound.arguments())
                        .apply(TypeScope.of(trait).resolve(declaration.bounds())));
            }
        }
        return found.size() == 1 ? found.get(0).orElse(null) : null;
    }
}
