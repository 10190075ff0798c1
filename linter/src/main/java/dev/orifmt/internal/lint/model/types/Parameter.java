package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.syntax.Type;
import org.jspecify.annotations.Nullable;

/** A parameter of a {@link Signature}. */
public final class Parameter {
    /** What happens when a call leaves the parameter out. */
    public enum Default {
        NONE,
        /** A value without effects is passed. */
        INERT,
        /** An expression runs, in the parameter's turn. */
        COMPUTED
    }

    private final int index;
    private final @Nullable String name;
    private final Default fallback;
    private final TypeScope scope;
    private final @Nullable Type type;
    // Threads may race to set it, which is harmless since a type is immutable.
    private @Nullable KnownType declaredType;

    Parameter(int index, @Nullable String name, Default fallback, TypeScope scope, @Nullable Type type) {
        this.index = index;
        this.name = name;
        this.fallback = fallback;
        this.scope = scope;
        this.type = type;
    }

    /** The place among the parameters, {@code self} not counted. */
    public int index() {
        return index;
    }

    /** Null for one that only a position reaches. */
    public @Nullable String name() {
        return name;
    }

    public Default fallback() {
        return fallback;
    }

    KnownType declaredType() {
        KnownType known = declaredType;
        if (known == null) {
            known = scope.resolve(type);
            declaredType = known;
        }
        return known;
    }

    /** How a message refers to it. */
    public String label() {
        return name == null ? "parameter " + (index + 1) : "`" + name + "`";
    }
}
