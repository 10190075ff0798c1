package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.syntax.Precedence;
import dev.orifmt.internal.syntax.TokenKind;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The types that operators, indexing and iteration give. */
final class Operators {
    /** The trait and the method that give a declared type an operator. */
    record Overload(String trait, String method) {}

    private static final Set<String> SEQUENCES =
            Set.of(KnownType.LIST, KnownType.FIXED_LIST, "Set", "Range", "Iterator", "DoubleEndedIterator");

    private final Members members;

    Operators(Members members) {
        this.members = members;
    }

    KnownType prefix(TokenKind operator, KnownType operand) {
        if (operand.kind() == KnownType.Kind.BUILT_IN) {
            return operand;
        }
        Overload overload = overloadOfPrefix(operator);
        return members.resultThroughTrait(operand, overload.trait, overload.method);
    }

    /** For an operator that joins from the left, given by its first token. */
    KnownType infix(Precedence level, TokenKind operator, KnownType left, KnownType right) {
        if (level == Precedence.OR
                || level == Precedence.AND
                || level == Precedence.EQUALITY
                || level == Precedence.COMPARISON) {
            return KnownType.BOOL;
        }
        if (left.kind() == KnownType.Kind.BUILT_IN && right.kind() == KnownType.Kind.BUILT_IN) {
            return ofBuiltIns(operator, left, right);
        }
        Overload overload = overloadOf(operator);
        // A number has an operator of its own besides those that impls give it.
        boolean mayBeBuiltIn = left.kind() == KnownType.Kind.BUILT_IN && !right.isKnown();
        return overload == null || mayBeBuiltIn
                ? KnownType.UNKNOWN
                : members.resultThroughTrait(left, overload.trait, overload.method);
    }

    /** For an arithmetic or bitwise operator, given by its first token. */
    static @Nullable Overload overloadOf(TokenKind operator) {
        return switch (operator) {
            case PLUS -> new Overload("Add", "add");
            case MINUS -> new Overload("Sub", "subtract");
            case STAR -> new Overload("Mul", "multiply");
            case SLASH -> new Overload("Div", "divide");
            case DIV -> new Overload("FloorDiv", "floor_divide");
            case PERCENT -> new Overload("Rem", "remainder");
            case AMPERSAND -> new Overload("BitAnd", "bit_and");
            case BAR -> new Overload("BitOr", "bit_or");
            case CARET -> new Overload("BitXor", "bit_xor");
            case SHIFT_LEFT -> new Overload("Shl", "shift_left");
            case GREATER -> new Overload("Shr", "shift_right");
            case POWER -> new Overload("Pow", "power");
            case AT -> new Overload("MatMul", "matrix_multiply");
            default -> null;
        };
    }

    static Overload overloadOfPrefix(TokenKind operator) {
        return switch (operator) {
            case MINUS -> new Overload("Neg", "negate");
            case BANG -> new Overload("Not", "not");
            default -> new Overload("BitNot", "bit_not");
        };
    }

    /** {@code a ?? b} has the type of {@code b}, which may also be another {@code Option}. */
    static KnownType coalesce(KnownType left, KnownType right) {
        return right.isSurelyInfallible() ? right.completedBy(left.payload()) : KnownType.UNKNOWN;
    }

    KnownType index(KnownType owner, KnownType index) {
        if (owner.is(KnownType.MAP)) {
            return KnownType.builtIn("Option", owner.argument(1));
        }
        if (owner.kind() != KnownType.Kind.BUILT_IN) {
            return members.resultThroughTrait(owner, "Index", "index");
        }
        if (index.isKnown() && !index.is("int")) {
            return KnownType.UNKNOWN;
        }
        if (owner.is(KnownType.LIST) || owner.is(KnownType.FIXED_LIST)) {
            return owner.argument(0);
        }
        return owner.is("str") ? owner : KnownType.UNKNOWN;
    }

    /** What a {@code for} takes from a value of that type. */
    KnownType element(KnownType source) {
        if (source.kind() == KnownType.Kind.DECLARED) {
            KnownType next = members.resultThroughTrait(source, "Iterator", "next");
            KnownType iterator = members.resultThroughTrait(source, "Iterable", "iter");
            return next.is(KnownType.TUPLE) ? next.argument(0).payload() : elementOfBuiltIn(iterator);
        }
        return elementOfBuiltIn(source);
    }

    private static KnownType elementOfBuiltIn(KnownType source) {
        if (source.is(KnownType.MAP)) {
            return KnownType.tuple(source.arguments());
        }
        if (source.is("str")) {
            return KnownType.builtIn("char");
        }
        boolean isSequence = source.kind() == KnownType.Kind.BUILT_IN && SEQUENCES.contains(source.name());
        return isSequence || source.is("Option") ? source.argument(0) : KnownType.UNKNOWN;
    }

    private static KnownType ofBuiltIns(TokenKind operator, KnownType left, KnownType right) {
        if (left.hasSameOrigin(right)) {
            // Releases disagree on whether a time divided by a time is a number.
            boolean isRatio = isMeasure(left) && operator != TokenKind.PLUS && operator != TokenKind.MINUS;
            return isRatio || operator == TokenKind.AT ? KnownType.UNKNOWN : left.completedBy(right);
        }
        if (right.is("int") && (isMeasure(left) || operator == TokenKind.POWER)) {
            return left;
        }
        return left.is("int") && isMeasure(right) && operator == TokenKind.STAR ? right : KnownType.UNKNOWN;
    }

    private static boolean isMeasure(KnownType type) {
        return type.is("Duration") || type.is("Size");
    }
}
