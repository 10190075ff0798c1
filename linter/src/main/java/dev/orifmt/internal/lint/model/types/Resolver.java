package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.ProvidedNames;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says what the top-level names of one file and the members behind a dot stand for. It never guesses. */
final class Resolver {
    private final Namespace file;
    private final Members members;
    private final Absences absences;
    private final Map<String, Meaning> globals = new HashMap<>();

    Resolver(Namespace file) {
        this.file = file;
        members = new Members(file);
        absences = new Absences(file);
    }

    Namespace file() {
        return file;
    }

    Absences absences() {
        return absences;
    }

    Members members() {
        return members;
    }

    /** A name that is no local. */
    Meaning global(String name) {
        Meaning meaning = globals.get(name);
        if (meaning == null) {
            meaning = lookUp(name);
            globals.put(name, meaning);
        }
        return meaning;
    }

    private Meaning lookUp(String name) {
        Symbol symbol = file.lookUpValue(name);
        // The prelude may declare Option and Result, whose variants are still the built-in ones.
        if (symbol == null
                || (symbol instanceof Symbol.Variant variant
                        && !variant.type().home().equals(file))) {
            if (name.equals("None")) {
                return Meaning.of(KnownType.builtIn("Option", KnownType.UNKNOWN));
            }
            Symbol.Function builtIn = BuiltIns.function(name);
            if (builtIn != null) {
                return symbol(builtIn, false);
            }
        }
        // The compiler takes `Equal` for the file's variant or for its own, whichever is expected.
        boolean isContested = symbol instanceof Symbol.Variant variant
                && variant.variant().fields().isEmpty()
                && variant.type().home().equals(file)
                && ProvidedNames.isValue(name);
        return isContested ? Meaning.Value.ANY : symbol(symbol, false);
    }

    Meaning member(Meaning owner, String name) {
        if (owner instanceof Meaning.Value value) {
            return members.ofValue(value.type(), name);
        }
        if (owner instanceof Meaning.TypeName type) {
            Symbol.Variant variant = members.variant(type.type(), name);
            return variant == null ? members.ofType(type.type(), name) : symbol(variant, false);
        }
        if (owner instanceof Meaning.Container container && container.symbol instanceof Symbol.Alias alias) {
            return symbol(alias.target().export(name), true);
        }
        if (owner instanceof Meaning.Container container && container.symbol instanceof Symbol.Trait trait) {
            return members.ofType(KnownType.trait(trait, List.of()), name);
        }
        return Meaning.Unknown.ANY;
    }

    /** As {@link #member}, where the owner is a capability in use, which also supplies {@code self}. */
    Meaning operation(Meaning capability, String name) {
        Meaning function = member(capability, name);
        return function instanceof Meaning.Unknown
                        && capability instanceof Meaning.Container container
                        && container.symbol instanceof Symbol.Trait trait
                ? members.ofValue(KnownType.trait(trait, List.of()), name)
                : function;
    }

    private static Meaning symbol(@Nullable Symbol symbol, boolean throughAlias) {
        if (symbol == null) {
            return Meaning.Unknown.ANY;
        }
        Meaning meaning = read(symbol);
        return throughAlias && meaning instanceof Meaning.Callable callable
                ? new Meaning.Callable(callable.signature(), true)
                : meaning;
    }

    private static Meaning read(Symbol symbol) {
        if (symbol instanceof Symbol.Function function) {
            Signature signature = ModuleIndex.signatureOf(function);
            if (signature != null && function.home().equals(BuiltIns.module())) {
                signature = signature.as(Signature.Kind.BUILT_IN);
            }
            return callable(signature, false);
        }
        if (symbol instanceof Symbol.ExternFunction function) {
            return callable(Signatures.ofExtern(function), false);
        }
        if (symbol instanceof Symbol.Variant variant) {
            return variant.variant().fields().isEmpty()
                    ? Meaning.of(new Substitution()
                            .apply(TypeScope.of(variant.type()).self()))
                    : callable(Signatures.ofVariant(variant), true);
        }
        if (symbol instanceof Symbol.Constant constant) {
            return Meaning.of(typeOf(constant));
        }
        if (symbol instanceof Symbol.TypeName type) {
            return new Meaning.TypeName(KnownType.declared(type, List.of()));
        }
        if (symbol instanceof Symbol.Unresolved unresolved) {
            return unresolved.isConstant() ? Meaning.Value.ANY : Meaning.Unknown.ANY;
        }
        return new Meaning.Container(symbol);
    }

    private static KnownType typeOf(Symbol.Constant constant) {
        TypeScope scope = TypeScope.of(constant.home());
        Declaration.Constant declaration = constant.declaration();
        if (declaration.type() != null) {
            return scope.resolve(declaration.type());
        }
        return declaration.value() instanceof Expr.StructLiteral struct
                        && scope.constructor(struct.first(), struct.open() - 1) instanceof Symbol.TypeName type
                ? KnownType.declared(type, List.of())
                : Literals.typeOf(declaration.value(), constant.home().tokens());
    }

    private static Meaning callable(@Nullable Signature signature, boolean ignoresNames) {
        return signature == null ? Meaning.Unknown.ANY : new Meaning.Callable(signature, ignoresNames);
    }
}
