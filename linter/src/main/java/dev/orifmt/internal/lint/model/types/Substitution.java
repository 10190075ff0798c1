package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the type parameters of a declaration stand for in one use of it. */
final class Substitution {
    /** A list, the newest first. A declaration has few type parameters, and a copy shares the list. */
    private record Value(
            Node declaration, KnownType type, @Nullable Value earlier) {}

    private @Nullable Value values;

    /** The arguments of a declared type or trait, for its parameters. */
    static Substitution of(Part.@Nullable Generics generics, List<KnownType> arguments) {
        Substitution substitution = new Substitution();
        substitution.bind(generics, arguments);
        return substitution;
    }

    Substitution copy() {
        Substitution copy = new Substitution();
        copy.values = values;
        return copy;
    }

    void bind(Part.@Nullable Generics generics, List<KnownType> arguments) {
        for (int i = 0; generics != null && i < Math.min(generics.parameters().size(), arguments.size()); i++) {
            bind(generics.parameters().get(i), arguments.get(i));
        }
    }

    /** What is already known of the parameter stays. */
    void bind(Node declaration, KnownType value) {
        values = new Value(declaration, valueOf(declaration).completedBy(value), values);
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
            return valueOf(parameter.declaration());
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

    private KnownType valueOf(Node declaration) {
        Value value = values;
        while (value != null && !Shapes.same(value.declaration, declaration)) {
            value = value.earlier;
        }
        return value == null ? KnownType.UNKNOWN : value.type;
    }
}
