package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.ProvidedNames;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.scopes.Damage;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What an editor asks of names and types apart from any expression: where they are declared, and what they offer. */
public final class Lookup {
    /** How well a value suits a parameter, best first. */
    public enum Fit {
        /** The parameter has the value's type, but perhaps for type parameters inside it. */
        SAME,
        /** The parameter asks for traits that the value seems to have, and that many types lack. */
        BOUNDED,
        /** The parameter takes any type, or any with traits as common as {@code Clone}. */
        GENERIC,
        UNKNOWN,
        OTHER
    }

    private final Resolver resolver;

    Lookup(Resolver resolver) {
        this.resolver = resolver;
    }

    /** Looks names up as another module sees them. */
    public static Lookup in(Namespace module) {
        return new Lookup(new Resolver(module));
    }

    public static boolean isBuiltIn(Namespace module) {
        return module.equals(BuiltIns.module());
    }

    public static Symbol.@Nullable TypeName declarationOf(KnownType type) {
        return type.symbol();
    }

    /** The module that an alias stands for. */
    public static @Nullable Namespace moduleOf(Meaning meaning) {
        return meaning instanceof Meaning.Container container && container.symbol instanceof Symbol.Alias alias
                ? alias.target()
                : null;
    }

    private static Symbol.@Nullable Trait trait(Namespace home, Type written) {
        return TypeScope.of(home).resolve(written).trait();
    }

    /** The traits of a bound such as {@code A + B}, as far as they are found. */
    public static List<Symbol.Trait> traits(Namespace home, @Nullable Type written) {
        return traitsIn(TypeScope.of(home).resolve(written));
    }

    public static KnownType targetOf(Namespace home, Declaration.Impl impl) {
        return TypeScope.of(home, impl).self();
    }

    /** The functions and values that every file knows without a library. */
    public static Set<String> builtInNames() {
        Set<String> names = new TreeSet<>(BuiltIns.module().namesInScope());
        names.removeIf(name -> BuiltIns.function(name) == null);
        names.add("None");
        return names;
    }

    public static Set<String> builtInTypes() {
        return new TreeSet<>(TypeScope.BUILT_IN);
    }

    /** What a name that is no local stands for. */
    public Meaning global(String name) {
        return resolver.global(name);
    }

    /** What {@code owner.name} stands for. */
    public Meaning member(Meaning owner, String name) {
        return resolver.operation(owner, name);
    }

    public Symbol.@Nullable Variant variant(KnownType type, String name) {
        return resolver.members().variant(type, name);
    }

    /** What a module exports under the name, or the variant of a type. */
    public @Nullable Symbol inside(@Nullable Symbol outer, String name) {
        if (outer instanceof Symbol.Alias alias) {
            return alias.target().export(name);
        }
        return outer instanceof Symbol.TypeName type ? variant(KnownType.declared(type, List.of()), name) : null;
    }

    /** The names that may follow the owner and a dot, in alphabetical order. */
    public List<String> memberNames(Meaning owner) {
        Namespace module = moduleOf(owner);
        Set<String> names = new TreeSet<>(module == null ? Set.of() : module.exportedNames());
        if (module == null) {
            KnownType type = owner instanceof Meaning.TypeName named ? named.type() : owner.valueType();
            addCandidates(type, names);
            if (owner instanceof Meaning.Container container && container.symbol instanceof Symbol.Trait trait) {
                addMethods(trait.home(), names);
            }
        }
        names.removeIf(name -> !has(owner, name));
        return new ArrayList<>(names);
    }

    /** Whether the type has a field, a method or an associated function of that name. */
    public boolean hasMember(KnownType type, String name) {
        return has(Meaning.of(type), name) || has(new Meaning.TypeName(type), name);
    }

    /** How well a value of the type suits the parameter. */
    public Fit fit(Parameter parameter, KnownType type) {
        return type.isKnown() ? fit(parameter.declaredType(), type) : Fit.UNKNOWN;
    }

    public boolean fitsExactly(KnownType declared, KnownType type) {
        return declared.hasSameOrigin(type) && fit(declared, type).compareTo(Fit.GENERIC) <= 0;
    }

    private boolean has(Meaning owner, String name) {
        return (!(owner instanceof Meaning.Value value) || value.type().isKnown())
                && !(member(owner, name) instanceof Meaning.Unknown);
    }

    /** Adds every name that a member of the type could have, and many more. */
    private void addCandidates(KnownType type, Set<String> names) {
        addMethods(resolver.file(), names);
        addMethods(BuiltIns.module(), names);
        Symbol.TypeName symbol = type.symbol();
        if (symbol != null) {
            addMethods(symbol.home(), names);
            symbol.definition().body().forEachChild(part -> {
                if (part instanceof Part.Field || part instanceof Part.Variant) {
                    names.add(symbol.home().tokens().text(part.first()));
                }
            });
        }
        for (int i = 0; type.is(KnownType.TUPLE) && i < type.arguments().size(); i++) {
            names.add(Integer.toString(i));
        }
        TypeParameter parameter = type.parameter();
        for (KnownType bound :
                parameter == null ? List.of(type) : parameter.bounds().get()) {
            for (Symbol.Trait trait : traitsIn(bound)) {
                addMethods(trait.home(), names);
            }
        }
    }

    private static void addMethods(Namespace module, Set<String> names) {
        for (Part.Item item : module.items()) {
            Declaration declaration = item.declaration();
            addMethods(Damage.membersOf(declaration), module, names);
            if (declaration instanceof Declaration.Import use && use.isExtension()) {
                use.names().forEach(name -> names.add(module.tokens().text(name.end() - 1)));
            } else if (declaration instanceof Declaration.Impl impl && impl.trait() != null) {
                Symbol.Trait trait = trait(module, impl.trait());
                if (trait != null) {
                    addMethods(trait.declaration().members(), trait.home(), names);
                }
            }
        }
    }

    private static void addMethods(Part.@Nullable Members members, Namespace home, Set<String> names) {
        for (int i = 0; members != null && i < members.items().size(); i++) {
            if (members.items().get(i).declaration() instanceof Declaration.Function function) {
                names.add(home.tokens().text(function.name()));
            }
        }
    }

    private Fit fit(KnownType declared, KnownType actual) {
        TypeParameter parameter = declared.parameter();
        if (parameter != null || declared.kind() == KnownType.Kind.TRAIT) {
            Fit fit = Fit.GENERIC;
            for (KnownType bound :
                    parameter == null ? List.of(declared) : parameter.bounds().get()) {
                Set<String> methods = methodsOf(bound);
                // A type seems to meet a bound if it has the methods.
                if ((bound.isKnown() && methods.isEmpty())
                        || !methods.stream().allMatch(method -> has(Meaning.of(actual), method))) {
                    return Fit.UNKNOWN;
                }
                fit = methods.stream().allMatch(ProvidedNames::isMethodOfAnyType) ? fit : Fit.BOUNDED;
            }
            return fit;
        }
        if (!declared.isKnown() || !actual.isKnown()) {
            return Fit.UNKNOWN;
        }
        boolean isSameName = declared.name().equals(actual.name())
                && (declared.kind() == KnownType.Kind.UNRESOLVED || actual.kind() == KnownType.Kind.UNRESOLVED);
        if (!isSameName && !declared.hasSameOrigin(actual)) {
            return Fit.OTHER;
        }
        for (int i = 0; i < declared.arguments().size(); i++) {
            if (fit(declared.argument(i), actual.argument(i)) == Fit.OTHER) {
                return Fit.OTHER;
            }
        }
        return Fit.SAME;
    }

    private static Set<String> methodsOf(KnownType bound) {
        Set<String> methods = new HashSet<>();
        for (Symbol.Trait trait : traitsIn(bound)) {
            addMethods(trait.declaration().members(), trait.home(), methods);
        }
        return methods;
    }

    private static List<Symbol.Trait> traitsIn(KnownType bound) {
        List<Symbol.Trait> traits = new ArrayList<>(1);
        for (KnownType part : bound.is(KnownType.ALL_OF) ? bound.arguments() : List.of(bound)) {
            Symbol.Trait trait = part.trait();
            if (trait != null) {
                traits.add(trait);
            }
        }
        return traits;
    }
}
