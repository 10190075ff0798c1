package dev.orifmt.internal.lint.model.types;

import static dev.orifmt.internal.lint.model.types.ModuleIndex.fieldsOf;
import static dev.orifmt.internal.lint.model.types.ModuleIndex.implsOf;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.syntax.Declaration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fields and methods of types as one file sees them: in the type's own module, in that file, in the
 * extensions that it imports, and among the built-in ones.
 */
final class Members {
    private final Namespace file;

    Members(Namespace file) {
        this.file = file;
    }

    /** The {@code m} of {@code value.m}. */
    Meaning ofValue(KnownType type, String name) {
        if (type.is(KnownType.TUPLE) && Character.isDigit(name.charAt(0))) {
            boolean isIndex = name.length() <= 2 && Character.isDigit(name.charAt(name.length() - 1));
            return Meaning.of(isIndex ? type.argument(Integer.parseInt(name)) : KnownType.UNKNOWN);
        }
        Symbol.TypeName symbol = type.symbol();
        if (symbol != null && fieldsOf(symbol).containsKey(name)) {
            return entries(type, name).isEmpty() ? Meaning.of(field(type, name)) : Meaning.Unknown.ANY;
        }
        return function(type, name, true);
    }

    /** The {@code f} of {@code Type.f} or {@code Trait.f}. */
    Meaning ofType(KnownType type, String name) {
        return function(type, name, false);
    }

    boolean isBuiltInMethod(String name) {
        return implsOf(BuiltIns.module()).givesToSomeType(name);
    }

    KnownType field(KnownType type, String name) {
        Symbol.TypeName symbol = type.symbol();
        return symbol == null
                ? KnownType.UNKNOWN
                : Substitution.of(symbol.definition().generics(), type.arguments())
                        .apply(declaredField(symbol, name));
    }

    /** The type of a struct's field, with the struct's type parameters in it. */
    KnownType declaredField(Symbol.TypeName struct, String name) {
        return fieldsOf(struct).getOrDefault(name, KnownType.UNKNOWN);
    }

    Symbol.@Nullable Variant variant(KnownType type, String name) {
        Symbol.TypeName symbol = type.symbol();
        return symbol == null ? null : ModuleIndex.variantsOf(symbol).get(name);
    }

    /** The method of the type's only impl of that trait, such as {@code add} of {@code Add} for {@code +}. */
    @Nullable
    Signature throughTrait(KnownType type, String trait, String method) {
        List<Impls.Entry> found = type.isKnown() ? entries(type, method) : List.of();
        return found.size() == 1 && found.get(0).trait().name().equals(trait)
                ? found.get(0).on(type)
                : null;
    }

    /** What that method gives. */
    KnownType resultThroughTrait(KnownType type, String trait, String method) {
        Signature signature = throughTrait(type, trait, method);
        return signature == null ? KnownType.UNKNOWN : signature.asType().result();
    }

    private Meaning function(KnownType type, String name, boolean takesSelf) {
        Signature signature = signature(type, name);
        return signature != null && signature.isMethod() == takesSelf
                ? new Meaning.Callable(signature, true)
                : Meaning.Unknown.ANY;
    }

    private @Nullable Signature signature(KnownType type, String name) {
        TypeParameter parameter = type.parameter();
        if (parameter != null || type.kind() == KnownType.Kind.TRAIT) {
            return Traits.find(
                    type, parameter == null ? List.of(type) : parameter.bounds().get(), name);
        }
        Symbol.TypeName symbol = type.symbol();
        if (symbol == null && type.kind() != KnownType.Kind.BUILT_IN && !type.isFallible()) {
            return null;
        }
        List<Impls.Entry> written = entries(type, name);
        if (symbol != null) {
            return written.isEmpty() ? Traits.find(type, derivedBy(symbol), name) : choose(written, type);
        }
        Signature builtIn = builtIn(type, name);
        if (builtIn == null) {
            return choose(written, type);
        }
        // Which of the two the compiler calls differs between its releases.
        boolean isContested = !written.isEmpty()
                || file.importsExtension(name)
                || implsOf(file).mayGiveToAnyType(name);
        return isContested ? null : builtIn;
    }

    private @Nullable Signature builtIn(KnownType type, String name) {
        List<Impls.Entry> found = implsOf(BuiltIns.module()).find(asExtended(type), name);
        return found.isEmpty()
                ? Traits.find(type, BuiltIns.commonTraits(), name)
                : found.get(0).on(asExtended(type));
    }

    private List<Impls.Entry> entries(KnownType written, String name) {
        KnownType type = asExtended(written);
        List<Impls.Entry> found = implsOf(file).find(type, name);
        Symbol.TypeName symbol = type.symbol();
        Namespace home = symbol == null ? file : symbol.home();
        if (!home.equals(file)) {
            found.addAll(implsOf(home).find(type, name));
        }
        for (Namespace module : file.extensionModules(name)) {
            if (!module.equals(home)) {
                found.addAll(implsOf(module).find(type, name));
            }
        }
        return found;
    }

    /** Both kinds of iterator share their methods. */
    static KnownType asExtended(KnownType type) {
        return type.is("DoubleEndedIterator") ? KnownType.builtIn("Iterator", type.arguments()) : type;
    }

    /** An inherent method wins over those of traits. Among equals the compiler chooses by type, which is not known. */
    private static @Nullable Signature choose(List<Impls.Entry> entries, KnownType type) {
        List<Impls.Entry> inherent = new ArrayList<>(1);
        for (Impls.Entry entry : entries) {
            if (entry.impl().kind() == Declaration.ImplKind.INHERENT) {
                inherent.add(entry);
            }
        }
        List<Impls.Entry> best = inherent.isEmpty() ? entries : inherent;
        return best.size() == 1 ? best.get(0).on(asExtended(type)) : null;
    }

    private static List<KnownType> derivedBy(Symbol.TypeName type) {
        List<KnownType> derived = new ArrayList<>();
        for (String name : type.derives()) {
            Symbol.Trait trait = type.home().declares(name) ? null : BuiltIns.trait(name);
            if (trait != null) {
                derived.add(KnownType.trait(trait, List.of()));
            }
        }
        return derived;
    }
}
