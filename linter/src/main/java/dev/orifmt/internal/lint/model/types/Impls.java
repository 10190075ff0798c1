package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.NearNames;
import dev.orifmt.internal.lint.model.names.ProvidedNames;
import dev.orifmt.internal.syntax.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The methods that the impls and extensions of one module give to types. */
final class Impls {
    /**
     * @param target the type as the impl names it
     * @param trait the trait of the impl; unknown if it has none
     * @param renames whether the impl may call the parameters otherwise than its trait does
     */
    record Entry(Method method, Declaration.Impl impl, KnownType target, KnownType trait, boolean renames) {
        @Nullable
        Signature on(KnownType owner) {
            Substitution substitution = new Substitution();
            substitution.match(target, owner);
            Signature signature = method.on(owner, substitution.apply(trait));
            return signature != null && renames ? signature.withVaryingNames() : signature;
        }
    }

    private static final String ANY_TYPE = "*";

    // By the name of the method, and then by that of the type.
    private final Map<String, Map<String, List<Entry>>> entries = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> forManyTypes = new HashSet<>();
    private final Map<String, Set<String>> namesByType = new HashMap<>();
    private final Map<String, NearNames> nearNames = new ConcurrentHashMap<>();
    // Keys of a type and a trait; and the types with a trait whose default methods are not known.
    private final Set<String> implemented = new HashSet<>();
    private final Set<String> withUnknownMethods = new HashSet<>();

    Impls(Namespace home) {
        for (Declaration.Impl impl : home.impls()) {
            TypeScope scope = TypeScope.of(home, impl);
            KnownType target = scope.self();
            Map<String, Method> own = Method.in(impl.members(), scope);
            KnownType trait = scope.resolve(impl.trait());
            if (impl.trait() != null) {
                noteTrait(target, trait);
            }
            for (Map.Entry<String, Method> method : own.entrySet()) {
                Method required = Traits.methodsOf(trait).get(method.getKey());
                boolean renames = impl.trait() != null
                        && (required == null
                                || !required.parameterNames()
                                        .equals(method.getValue().parameterNames()));
                add(method.getKey(), new Entry(method.getValue(), impl, target, trait, renames));
            }
            for (Map.Entry<String, Method> method : Traits.methodsOf(trait).entrySet()) {
                Method override = own.get(method.getKey());
                // A method whose defaults only the trait has gets two entries, which makes it unknown.
                if (override == null || (method.getValue().hasDefaults() && !override.hasDefaults())) {
                    add(method.getKey(), new Entry(method.getValue(), impl, target, trait, false));
                }
            }
        }
    }

    List<Entry> find(KnownType type, String name) {
        List<Entry> found = new ArrayList<>(1);
        for (Entry entry : entriesOf(type, name)) {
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

    /** Whether anything here could give the type that method, whichever module's copy of the type it is. */
    boolean mayGive(KnownType type, String name) {
        return mayGiveToAnyType(name)
                || !entriesOf(type, name).isEmpty()
                || withUnknownMethods.contains(type.name())
                || withUnknownMethods.contains(ANY_TYPE);
    }

    boolean mayImplement(KnownType type, KnownType trait) {
        return implemented.contains(key(type, trait.name())) || implemented.contains(ANY_TYPE + "." + trait.name());
    }

    NearNames namesOf(KnownType type) {
        return nearNames.computeIfAbsent(type.name(), name -> new NearNames(namesByType.getOrDefault(name, Set.of())));
    }

    boolean givesToSomeType(String name) {
        return names.contains(name);
    }

    private void noteTrait(KnownType target, KnownType trait) {
        KnownType.Kind kind = target.kind();
        boolean isVague = kind == KnownType.Kind.PARAMETER || kind == KnownType.Kind.TRAIT || !target.isKnown();
        String type = isVague ? ANY_TYPE : target.name();
        implemented.add(type + "." + trait.name());
        // Of Ori's own traits, only those of iteration have default methods.
        if (trait.name().contains("Itera") || (trait.trait() == null && !ProvidedNames.isType(trait.name()))) {
            withUnknownMethods.add(type);
        }
    }

    private void add(String name, Entry entry) {
        names.add(name);
        KnownType.Kind kind = entry.target().kind();
        boolean isVague =
                kind == KnownType.Kind.TRAIT || kind == KnownType.Kind.UNRESOLVED || kind == KnownType.Kind.UNKNOWN;
        if (kind == KnownType.Kind.PARAMETER || (isVague && entry.impl().kind() == Declaration.ImplKind.EXTEND)) {
            forManyTypes.add(name);
        } else {
            namesByType
                    .computeIfAbsent(entry.target().name(), type -> new TreeSet<>())
                    .add(name);
            entries.computeIfAbsent(name, method -> new HashMap<>())
                    .computeIfAbsent(entry.target().name(), type -> new ArrayList<>(1))
                    .add(entry);
        }
    }

    private List<Entry> entriesOf(KnownType type, String name) {
        Map<String, List<Entry>> byType = entries.get(name);
        return byType == null ? List.of() : byType.getOrDefault(type.name(), List.of());
    }

    private static String key(KnownType type, String name) {
        return type.name() + "." + name;
    }
}
