package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.syntax.Node;
import org.jspecify.annotations.Nullable;

/**
 * A value that surely does not fit its place.
 *
 * @param value an expression, a pun, a pattern, or the suffix with which the value ends
 * @param found the value's type, or the part of it that does not fit
 * @param wanted what the place takes in that part's stead
 * @param whole all that the place takes, if {@code found} is only a part of the value's type
 * @param lacksQuestion whether {@code found} is a {@code Result} or an {@code Option} whose payload could stand there
 */
public record Misfit(
        Node value,
        Place place,
        KnownType found,
        KnownType wanted,
        @Nullable KnownType whole,
        boolean lacksQuestion) {}
