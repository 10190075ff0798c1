package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** What an expression, or the start of a postfix expression, stands for. */
public sealed interface Meaning {
    /** A name or member that was not found. It may be a function, a method or a field. */
    record Unknown() implements Meaning {
        static final Meaning ANY = new Unknown();
    }

    /** Surely a value, and no declared function. With {@code lambda}, it is that lambda of this file. */
    record Value(KnownType type, Expr.@Nullable Lambda lambda) implements Meaning {
        public static final Meaning ANY = new Value(KnownType.UNKNOWN, null);
    }

    /**
     * A function, a constructor, or a method with its receiver.
     *
     * @param ignoresNames whether the compiler passes this call's arguments by position, whatever they are called
     */
    record Callable(Signature signature, boolean ignoresNames) implements Meaning {}

    /** A type's name, as in {@code Point.new}. */
    record TypeName(KnownType type) implements Meaning {}

    /** A module's alias, or a trait's name as in {@code Http.get}. */
    final class Container implements Meaning {
        final Symbol symbol;

        Container(Symbol symbol) {
            this.symbol = symbol;
        }
    }

    /** A value of that type. */
    static Meaning of(KnownType type) {
        return new Value(type, null);
    }

    /** The signature with which it is called, if that is known. */
    default @Nullable Signature signature() {
        return this instanceof TypeName name ? Signatures.ofNewtype(name.type()) : null;
    }

    /** The type of the value that it is. */
    default KnownType valueType() {
        return this instanceof Value value ? value.type() : KnownType.UNKNOWN;
    }
}
