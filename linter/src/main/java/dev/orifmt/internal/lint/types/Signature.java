package dev.orifmt.internal.lint.types;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * How a function, method or constructor is called.
 *
 * @param parameters without {@code self}
 * @param indexes the parameter for each name that any clause uses
 * @param result resolves the declared result
 */
public record Signature(
        Kind kind,
        List<Parameter> parameters,
        Map<String, Integer> indexes,
        boolean isVariadic,
        Supplier<KnownType> result) {
    public enum Kind {
        FUNCTION,
        /** Its first parameter is {@code self}. */
        METHOD,
        /** A member of a type or trait that takes no {@code self}. */
        ASSOCIATED,
        CONSTRUCTOR,
        CLOSURE,
        BUILT_IN
    }
}
