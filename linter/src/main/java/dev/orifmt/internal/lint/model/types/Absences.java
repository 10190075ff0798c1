package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.ProvidedNames;
import dev.orifmt.internal.lint.model.names.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Says when a type surely lacks a member or a trait, as one file sees it. That takes more than not finding it: no release
 * of Ori and no module in sight may be able to supply it.
 */
final class Absences {
    // No release gives these to Option or Result. `Number` is the bound of the built-in conversions.
    private static final Set<String> NEVER_OF_FALLIBLE = Set.of(
            "Len", "IsEmpty", "Index", "Number", "Add", "Sub", "Mul", "Div", "FloorDiv", "Rem", "Pow", "Neg", "Not");

    private final Namespace file;

    Absences(Namespace file) {
        this.file = file;
    }

    boolean lacksMember(KnownType written, String name) {
        KnownType type = Members.asExtended(written);
        Symbol.TypeName symbol = type.symbol();
        if (!type.isConcrete() || ProvidedNames.isMethodOfAnyType(name) || file.importsExtension(name)) {
            return false;
        }
        if (symbol == null ? mayBeBuiltIn(type, name) : mayBeDeclared(symbol, name)) {
            return false;
        }
        return !mayBeWritten(type, name);
    }

    /** Whether an impl or an extension in sight could give the type that method. */
    boolean mayBeWritten(KnownType type, String name) {
        Symbol.TypeName symbol = type.symbol();
        return inSight(symbol == null ? file : symbol.home()).stream()
                .anyMatch(module ->
                        !module.isComplete() || ModuleIndex.implsOf(module).mayGive(type, name));
    }

    /** For a {@code Result} or an {@code Option}. */
    boolean lacksTrait(KnownType fallible, KnownType trait) {
        if (trait.is(KnownType.ALL_OF)) {
            return trait.arguments().stream().anyMatch(part -> lacksTrait(fallible, part));
        }
        Symbol.Trait declared = trait.trait();
        boolean needsImpl =
                NEVER_OF_FALLIBLE.contains(trait.name()) || (declared != null && !ProvidedNames.isType(trait.name()));
        return needsImpl
                && inSight(declared == null ? file : declared.home()).stream()
                        .allMatch(module -> module.isComplete()
                                && !ModuleIndex.implsOf(module).mayImplement(fallible, trait));
    }

    /** Whether the file imports what may be a trait from a module that cannot be read. */
    boolean mayMissTraits() {
        return file.imports().mayBringUnknownTypes();
    }

    /** The members of the type that are worth comparing with a misspelled name. */
    List<String> membersAround(KnownType written, String word) {
        KnownType type = Members.asExtended(written);
        Symbol.TypeName symbol = type.symbol();
        List<String> names = new ArrayList<>(
                symbol == null ? List.of() : ModuleIndex.fieldNamesOf(symbol).around(word));
        for (Namespace module : inSight(symbol == null ? BuiltIns.module() : symbol.home())) {
            names.addAll(ModuleIndex.implsOf(module).namesOf(type).around(word));
        }
        names.addAll(List.of("clone", "to_str", "compare", "equals", "debug"));
        return names;
    }

    private static boolean mayBeBuiltIn(KnownType type, String name) {
        Impls builtIn = ModuleIndex.implsOf(BuiltIns.module());
        // Methods move between lists, ranges and iterators from release to release.
        return ProvidedNames.mayBeMethodOf(type.name(), name)
                || (type.isFallible() ? builtIn.mayGive(type, name) : builtIn.givesToSomeType(name))
                || (type.is(KnownType.TUPLE) && Character.isDigit(name.charAt(0)));
    }

    private static boolean mayBeDeclared(Symbol.TypeName type, String name) {
        // The compiler adds methods to the types that the prelude declares, and so does a derive.
        return ModuleIndex.fieldsOf(type).containsKey(name)
                || ProvidedNames.isType(
                        type.home().tokens().text(type.definition().name()))
                || type.derives().stream().anyMatch(trait -> BuiltIns.trait(trait) == null && !trait.equals("Default"));
    }

    private List<Namespace> inSight(Namespace home) {
        List<Namespace> modules = new ArrayList<>(List.of(file, home));
        modules.addAll(file.imports().modules());
        return modules;
    }
}
