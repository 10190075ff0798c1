package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions of one name in one impl, extension or trait. */
final class Method {
    private final List<Part.Item> clauses = new ArrayList<>(1);
    private final TypeScope scope;
    private volatile @Nullable Signature signature;
    private volatile boolean isRead;

    private Method(TypeScope scope) {
        this.scope = scope;
    }

    /** The members by name. */
    static Map<String, Method> in(Part.Members members, TypeScope scope) {
        Map<String, Method> methods = new HashMap<>();
        for (Part.Item item : members.items()) {
            if (item.declaration() instanceof Declaration.Function function) {
                String name = scope.home().tokens().text(function.name());
                methods.computeIfAbsent(name, key -> new Method(scope)).clauses.add(item);
            }
        }
        return methods;
    }

    List<String> parameterNames() {
        List<String> names = new ArrayList<>();
        for (Part.Parameter parameter : ((Declaration.Function) clauses.get(0).declaration()).parameters()) {
            names.add(scope.home().tokens().text(parameter.pattern().end() - 1));
        }
        return names;
    }

    boolean hasDefaults() {
        for (Part.Item clause : clauses) {
            for (Part.Parameter parameter : ((Declaration.Function) clause.declaration()).parameters()) {
                if (parameter.defaultValue() != null) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Its signature as a member of that type, or null if it cannot be known.
     *
     * @param trait for a trait's method, that trait with the arguments that the type gives it
     */
    @Nullable
    Signature on(KnownType owner, KnownType trait) {
        if (!isRead) {
            Signature read = Signatures.ofClauses(clauses, scope, true);
            boolean isBuiltIn = scope.home().equals(BuiltIns.module());
            signature = read != null && isBuiltIn ? read.as(Signature.Kind.BUILT_IN_METHOD) : read;
            isRead = true;
        }
        Symbol.Trait declared = trait.trait();
        Substitution substitution =
                Substitution.of(declared == null ? null : declared.declaration().generics(), trait.arguments());
        substitution.match(scope.self(), owner);
        Signature general = signature;
        return general == null ? null : general.with(substitution);
    }
}
