package dev.orifmt.internal.syntax;

import java.util.Set;

/** The compiler's own functions for reflection, which parse as ordinary calls. */
public final class Intrinsics {
    private static final Set<String> TAKE_A_TYPE = Set.of(
            "fields_of",
            "variants_of",
            "name_of",
            "is_struct",
            "is_enum",
            "is_primitive",
            "is_collection",
            "is_option",
            "is_result",
            "is_tuple");

    private Intrinsics() {}

    public static boolean takesAType(String name) {
        return TAKE_A_TYPE.contains(name);
    }
}
