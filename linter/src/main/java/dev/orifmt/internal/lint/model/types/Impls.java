package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.syntax.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The methods that the impls and extensions of one module give to types. */
final class Impls {
    /**
     * @param target the type as the impl names it
     * @param trait the trait of the impl; unknown if it has none
     */
    record Entry(Method method, Declaration.Impl impl, KnownType target, KnownType trait) {
        @Nullable
        Signature on(KnownType owner) {
            Substitution substitution = new Substitution();
            substitution.match(target, owner);
            return method.on(owner, substitution.apply(trait));
        }
    }

    private final Map<String, List<Entry>> entries = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> forManyTypes = new HashSet<>();

    Impls(Namespace home) {
        for (Declaration.Impl impl : home.impls()) {
            TypeScope scope = TypeScope.of(home, impl);
            KnownType target = scope.self();
            Map<String, Method> own = Method.in(impl.members(), scope);
            KnownType trait = scope.resolve(impl.trait());
            for (Map.Entry<String, Method> method : own.entrySet()) {
                add(method.getKey(), new Entry(method.getValue(), impl, target, trait));
            }
            for (Map.Entry<String, Method> method : Traits.methodsOf(trait).entrySet()) {
                Method override = own.get(method.getKey());
                // A method whose defaults only the trait has gets two entries, which makes it unknown.
                if (override == null || (method.getValue().hasDefaults() && !override.hasDefaults())) {
                    add(method.getKey(), new Entry(method.getValue(), impl, target, trait));
                }
            }
        }
    }

    List<Entry> find(KnownType type, String name) {
        List<Entry> found = new ArrayList<>(1);
        for (Entry entry : entries.getOrDefault(key(type, name), List.of())) {
            if (entry.target().hasSameOrigin(type)) {
                found.add(entry);
            }
        }
        return found;
    }

    /** Whether an impl for a type parameter, or an extension of a trait or of an unknown type, has that method. */
    boolean mayGiveToAnyType(String name) {
        return forManyTypes.contains(name);
    }

    boolean givesToSomeType(String name) {
        return names.contains(name);
    }

    private void add(String name, Entry entry) {
        names.add(name);
        KnownType.Kind kind = entry.target().kind();
        boolean isVague =
                kind == KnownType.Kind.TRAIT || kind == KnownType.Kind.UNRESOLVED || kind == KnownType.Kind.UNKNOWN;
        if (kind == KnownType.Kind.PARAMETER || (isVague && entry.impl().kind() == Declaration.ImplKind.EXTEND)) {
            forManyTypes.add(name);
        } else {
            entries.computeIfAbsent(key(entry.target(), name), key -> new ArrayList<>(1))
                    .add(entry);
        }
    }

    private static String key(KnownType type, String name) {
        return type.name() + "." + name;
    }
}
