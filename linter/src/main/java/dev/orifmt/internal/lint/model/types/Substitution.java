package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the type parameters of a declaration stand for in one use of it. */
final class Substitution {
    private final IdentityHashMap<Node, KnownType> values = new IdentityHashMap<>(2);

    /** The arguments of a declared type or trait, for its parameters. */
    static Substitution of(Part.@Nullable Generics generics, List<KnownType> arguments) {
        Substitution substitution = new Substitution();
        substitution.bind(generics, arguments);
        return substitution;
    }

    Substitution copy() {
        Substitution copy = new Substitution();
        copy.values.putAll(values);
        return copy;
    }

    void bind(Part.@Nullable Generics generics, List<KnownType> arguments) {
        for (int i = 0; generics != null && i < Math.min(generics.parameters().size(), arguments.size()); i++) {
            bind(generics.parameters().get(i), arguments.get(i));
        }
    }

    /** What is already known of the parameter stays. */
    void bind(Node declaration, KnownType value) {
        values.put(
                declaration, values.getOrDefault(declaration, KnownType.UNKNOWN).completedBy(value));
    }

    /** Learns the parameters in a declared type from the type of a value that stands there. */
    void match(KnownType declared, KnownType actual) {
        TypeParameter parameter = declared.parameter();
        if (parameter != null) {
            bind(parameter.declaration(), actual);
        } else if (declared.hasSameOrigin(actual)) {
            for (int i = 0; i < declared.arguments().size(); i++) {
                match(declared.argument(i), actual.argument(i));
            }
        }
    }

    /** The declared type with each parameter replaced. One that nothing has settled becomes unknown. */
    KnownType apply(KnownType declared) {
        TypeParameter parameter = declared.parameter();
        if (parameter != null) {
            return values.getOrDefault(parameter.declaration(), KnownType.UNKNOWN);
        }
        if (declared.arguments().isEmpty()) {
            return declared;
        }
        List<KnownType> arguments = new ArrayList<>();
        for (KnownType argument : declared.arguments()) {
            arguments.add(apply(argument));
        }
        return declared.withArguments(arguments);
    }
}
