package dev.orifmt.internal.lint.types;

import dev.orifmt.internal.lint.names.Namespace;
import dev.orifmt.internal.lint.names.Symbol;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the fields and methods of types, as one file sees them: in the type's own module, and in that file. */
final class Members {
    /** The functions of one name in one impl or trait. */
    private record Candidate(List<Part.Item> clauses, TypeScope scope, boolean isInherent) {}

    private static final class Table {
        final Map<String, Meaning> fields = new HashMap<>();
        final Map<String, List<Candidate>> functions = new HashMap<>();
        final Map<String, Meaning> resolved = new HashMap<>();
    }

    private final Namespace file;
    private final IdentityHashMap<Symbol, Table> declaredTables = new IdentityHashMap<>();
    private final Map<String, Table> builtInTables = new HashMap<>();

    Members(Namespace file) {
        this.file = file;
    }

    /** The {@code m} of {@code value.m}. */
    Meaning ofValue(KnownType type, String name) {
        Table table = table(type);
        if (table == null) {
            return Meaning.Unknown.ANY;
        }
        Meaning field = table.fields.get(name);
        if (field != null) {
            return table.functions.containsKey(name) ? Meaning.Unknown.ANY : field;
        }
        return function(table, name, Signature.Kind.METHOD);
    }

    /** The {@code f} of {@code Type.f}. */
    Meaning ofType(KnownType type, String name) {
        Table table = table(type);
        return table == null ? Meaning.Unknown.ANY : function(table, name, Signature.Kind.ASSOCIATED);
    }

    /** The {@code get} of {@code Http.get}. */
    Meaning ofTrait(Symbol.Trait trait, String name) {
        Table table = declaredTables.get(trait);
        if (table == null) {
            table = new Table();
            add(table, functionsOf(trait.declaration().members(), trait.home()), scopeOf(trait), true);
            declaredTables.put(trait, table);
        }
        return function(table, name, Signature.Kind.ASSOCIATED);
    }

    private static Meaning function(Table table, String name, Signature.Kind kind) {
        Meaning meaning = table.resolved.get(name);
        if (meaning == null) {
            Candidate chosen = choose(table.functions.getOrDefault(name, List.of()));
            Signature signature = chosen == null ? null : Signatures.ofClauses(chosen.clauses(), chosen.scope(), true);
            meaning = signature == null ? Meaning.Unknown.ANY : new Meaning.Callable(signature, false);
            table.resolved.put(name, meaning);
        }
        return meaning instanceof Meaning.Callable callable
                        && callable.signature().kind() == kind
                ? meaning
                : Meaning.Unknown.ANY;
    }

    /** An inherent method wins over those of traits. Among equals the compiler chooses by type, which is not known. */
    private static @Nullable Candidate choose(List<Candidate> candidates) {
        List<Candidate> inherent = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (candidate.isInherent()) {
                inherent.add(candidate);
            }
        }
        List<Candidate> best = inherent.isEmpty() ? candidates : inherent;
        return best.size() == 1 ? best.get(0) : null;
    }

    private @Nullable Table table(KnownType type) {
        Symbol.TypeName symbol = type.symbol();
        if (symbol == null && type.kind() != KnownType.Kind.BUILT_IN) {
            return null;
        }
        Table table = symbol == null ? builtInTables.get(type.name()) : declaredTables.get(symbol);
        if (table != null) {
            return table;
        }
        table = new Table();
        addImpls(table, type, file);
        if (symbol == null) {
            builtInTables.put(type.name(), table);
            return table;
        }
        if (!symbol.home().equals(file)) {
            addImpls(table, type, symbol.home());
        }
        addFields(table, symbol);
        declaredTables.put(symbol, table);
        return table;
    }

    private static void addFields(Table table, Symbol.TypeName type) {
        if (type.definition().body() instanceof Part.StructBody struct) {
            TypeScope scope = TypeScope.of(type.home()).with(type.definition().generics());
            for (Part.Field field : struct.fields()) {
                table.fields.put(
                        type.home().tokens().text(field.first()), new Meaning.Value(scope.resolve(field.type()), null));
            }
        }
    }

    private static void addImpls(Table table, KnownType type, Namespace home) {
        for (Declaration.Impl impl : home.impls(type.name())) {
            TypeScope scope = TypeScope.of(home, impl);
            if (!scope.self().hasSameOrigin(type)) {
                continue;
            }
            Map<String, List<Part.Item>> functions = functionsOf(impl.members(), home);
            if (impl.trait() instanceof Type.Named name
                    && name.first() == name.name()
                    && home.lookUp(home.tokens().text(name.name())) instanceof Symbol.Trait trait) {
                addInherited(table, functions, trait);
            }
            add(table, functions, scope, impl.kind() == Declaration.ImplKind.INHERENT);
        }
    }

    /** Adds what an impl leaves to its trait. A function whose defaults only the trait has gets two candidates. */
    private static void addInherited(Table table, Map<String, List<Part.Item>> own, Symbol.Trait trait) {
        Map<String, List<Part.Item>> inherited = functionsOf(trait.declaration().members(), trait.home());
        inherited
                .entrySet()
                .removeIf(entry -> own.containsKey(entry.getKey())
                        && (!hasDefaults(entry.getValue())
                                || hasDefaults(own.getOrDefault(entry.getKey(), List.of()))));
        add(table, inherited, scopeOf(trait), false);
    }

    private static boolean hasDefaults(List<Part.Item> clauses) {
        for (Part.Item clause : clauses) {
            for (Part.Parameter parameter : ((Declaration.Function) clause.declaration()).parameters()) {
                if (parameter.defaultValue() != null) {
                    return true;
                }
            }
        }
        return false;
    }

    private static void add(Table table, Map<String, List<Part.Item>> functions, TypeScope scope, boolean isInherent) {
        for (Map.Entry<String, List<Part.Item>> function : functions.entrySet()) {
            table.functions
                    .computeIfAbsent(function.getKey(), name -> new ArrayList<>())
                    .add(new Candidate(function.getValue(), scope, isInherent));
        }
    }

    private static TypeScope scopeOf(Symbol.Trait trait) {
        return TypeScope.of(trait.home()).with(trait.declaration().generics());
    }

    private static Map<String, List<Part.Item>> functionsOf(Part.Members members, Namespace home) {
        Map<String, List<Part.Item>> functions = new HashMap<>();
        for (Part.Item item : members.items()) {
            if (item.declaration() instanceof Declaration.Function function) {
                functions
                        .computeIfAbsent(home.tokens().text(function.name()), name -> new ArrayList<>())
                        .add(item);
            }
        }
        return functions;
    }
}
