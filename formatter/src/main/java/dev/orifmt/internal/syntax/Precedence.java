package dev.orifmt.internal.syntax;

/** The binding-power table: each level of infix operator, loosest first. */
public enum Precedence {
    /** Not an infix operator. */
    NONE,
    ASSIGNMENT,
    PIPE,
    COALESCE,
    OR,
    AND,
    BIT_OR,
    BIT_XOR,
    BIT_AND,
    EQUALITY,
    COMPARISON,
    RANGE,
    SHIFT,
    SUM,
    PRODUCT,
    /** Binds tighter than the prefix operators. */
    POWER;

    @SuppressWarnings("EnumOrdinal") // The order of the constants is the table.
    public boolean isTighterThan(Precedence other) {
        return ordinal() > other.ordinal();
    }

    /** The level of a one-token operator. */
    public static Precedence of(TokenKind operator) {
        return switch (operator) {
            case ASSIGN, COMPOUND_ASSIGN -> ASSIGNMENT;
            case PIPE -> PIPE;
            case COALESCE -> COALESCE;
            case OR -> OR;
            case AND -> AND;
            case BAR -> BIT_OR;
            case CARET -> BIT_XOR;
            case AMPERSAND -> BIT_AND;
            case EQUAL, NOT_EQUAL -> EQUALITY;
            case LESS, LESS_EQUAL, GREATER -> COMPARISON;
            case RANGE, RANGE_INCLUSIVE -> RANGE;
            case SHIFT_LEFT -> SHIFT;
            case PLUS, MINUS -> SUM;
            case STAR, SLASH, PERCENT, DIV, AT -> PRODUCT;
            case POWER -> POWER;
            default -> NONE;
        };
    }
}
