package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.syntax.Node;
import org.jspecify.annotations.Nullable;

/**
 * A place in the code that takes a value.
 *
 * @param owner the construct that makes the demand, such as a call, a step or a {@code let}; or the value to agree with
 * @param name the parameter, field or member, if the place has one
 */
public record Place(Kind kind, Node owner, @Nullable String name) {
    Place(Kind kind, Node owner) {
        this(kind, owner, null);
    }

    public enum Kind {
        /** The parameter that a step fills. */
        PIPED,
        ARGUMENT,
        FIELD,
        RESULT,
        LET,
        ASSIGNED,
        CONDITION,
        INDEX,
        /** Beside another element, branch, operand or argument, whose type it must share. */
        PEER,
        OPERAND,
        RECEIVER,
        INDEXED,
        CAST,
        WALKED,
        SPREAD,
        PATTERN
    }
}
