package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.NearNames;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The signatures, fields and methods of one module, each worked out once in a run, however many files import the module.
 * Threads share it. Two that ask at the same moment may both do the work, which is cheaper than a lock.
 */
final class ModuleIndex {
    private final Namespace module;
    private volatile @Nullable Impls impls;
    // By the token that declares the function, trait or type.
    private final Map<Integer, Optional<Signature>> signatures = new ConcurrentHashMap<>();
    private final Map<Integer, Map<String, Method>> methods = new ConcurrentHashMap<>();
    private final Map<Integer, Map<String, KnownType>> fields = new ConcurrentHashMap<>();
    private final Map<Integer, Map<String, Symbol.Variant>> variants = new ConcurrentHashMap<>();
    private final Map<Integer, NearNames> fieldNames = new ConcurrentHashMap<>();

    private ModuleIndex(Namespace module) {
        this.module = module;
    }

    static Impls implsOf(Namespace module) {
        ModuleIndex index = of(module);
        Impls found = index.impls;
        if (found == null) {
            found = new Impls(index.module);
            index.impls = found;
        }
        return found;
    }

    static @Nullable Signature signatureOf(Symbol.Function function) {
        return once(
                        of(function.home()).signatures,
                        function.clauses().get(0),
                        () -> Optional.ofNullable(
                                Signatures.ofClauses(function.clauses(), TypeScope.of(function.home()), false)))
                .orElse(null);
    }

    static Map<String, Method> methodsOf(Symbol.Trait trait) {
        Declaration.Trait declaration = trait.declaration();
        return once(of(trait.home()).methods, declaration, () -> Method.in(declaration.members(), TypeScope.of(trait)));
    }

    /** The fields' types have the struct's type parameters in them. */
    static Map<String, KnownType> fieldsOf(Symbol.TypeName type) {
        if (!(type.definition().body() instanceof Part.StructBody struct)) {
            return Map.of();
        }
        return once(of(type.home()).fields, struct, () -> {
            Map<String, KnownType> byName = new LinkedHashMap<>();
            TypeScope scope = TypeScope.of(type);
            for (Part.Field field : struct.fields()) {
                byName.put(type.home().tokens().text(field.first()), scope.resolve(field.type()));
            }
            return byName;
        });
    }

    static NearNames fieldNamesOf(Symbol.TypeName type) {
        return once(
                of(type.home()).fieldNames,
                type.definition(),
                () -> new NearNames(fieldsOf(type).keySet()));
    }

    static Map<String, Symbol.Variant> variantsOf(Symbol.TypeName type) {
        if (!(type.definition().body() instanceof Part.SumBody sum)) {
            return Map.of();
        }
        return once(of(type.home()).variants, sum, () -> {
            Map<String, Symbol.Variant> byName = new LinkedHashMap<>();
            for (Part.Variant variant : sum.variants()) {
                byName.put(type.home().tokens().text(variant.first()), new Symbol.Variant(type, variant));
            }
            return byName;
        });
    }

    private static ModuleIndex of(Namespace module) {
        return module.index(ModuleIndex.class, ModuleIndex::new);
    }

    /** Unlike {@code computeIfAbsent}, this holds no lock while it works, and so may load other modules. */
    private static <T> T once(Map<Integer, T> known, Node declaration, Supplier<T> work) {
        T found = known.get(declaration.first());
        if (found == null) {
            found = work.get();
            known.put(declaration.first(), found);
        }
        return found;
    }
}
