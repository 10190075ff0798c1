package dev.orifmt.internal.syntax;

/** The kinds of token. Words that are keywords only in their place are {@link #NAME}s. */
public enum TokenKind {
    NAME(""),
    NUMBER(""),
    STRING(""),
    CHARACTER(""),
    /** A template without interpolations. */
    TEMPLATE(""),
    /** From the opening backtick through the brace of the first interpolation. */
    TEMPLATE_HEAD(""),
    TEMPLATE_MIDDLE(""),
    TEMPLATE_TAIL(""),
    /** The {@code :>8.2f} of an interpolation. */
    FORMAT_SPEC(""),
    /** Text that is no token of Ori. */
    INVALID(""),
    END_OF_FILE(""),

    AS("as"),
    BREAK("break"),
    CONTINUE("continue"),
    DEF("def"),
    DIV("div"),
    DO("do"),
    ELSE("else"),
    EXTEND("extend"),
    EXTENSION("extension"),
    EXTERN("extern"),
    FALSE("false"),
    FOR("for"),
    IF("if"),
    IMPL("impl"),
    IN("in"),
    LET("let"),
    LOOP("loop"),
    MATCH("match"),
    PUB("pub"),
    SELF("self"),
    SELF_TYPE("Self"),
    TESTS("tests"),
    THEN("then"),
    TRAIT("trait"),
    TRUE("true"),
    TYPE("type"),
    UNSAFE("unsafe"),
    USE("use"),
    USES("uses"),
    VOID("void"),
    WHERE("where"),
    WHILE("while"),
    WITH("with"),
    YIELD("yield"),

    OPEN_PAREN("("),
    CLOSE_PAREN(")"),
    OPEN_BRACKET("["),
    CLOSE_BRACKET("]"),
    OPEN_BRACE("{"),
    CLOSE_BRACE("}"),
    COMMA(","),
    SEMICOLON(";"),
    COLON(":"),
    DOUBLE_COLON("::"),
    DOT("."),
    RANGE(".."),
    RANGE_INCLUSIVE("..="),
    ELLIPSIS("..."),
    ARROW("->"),
    AT("@"),
    DOLLAR("$"),
    HASH("#"),
    QUESTION("?"),
    COALESCE("??"),
    PIPE("|>"),
    PLUS("+"),
    MINUS("-"),
    STAR("*"),
    POWER("**"),
    SLASH("/"),
    PERCENT("%"),
    BANG("!"),
    TILDE("~"),
    AMPERSAND("&"),
    CARET("^"),
    BAR("|"),
    AND("&&"),
    OR("||"),
    LESS("<"),
    LESS_EQUAL("<="),
    SHIFT_LEFT("<<"),
    /** Always a token of its own, since it also closes generics. The parser joins those that touch. */
    GREATER(">"),
    EQUAL("=="),
    NOT_EQUAL("!="),
    ASSIGN("="),
    /** {@code +=} and its kin, apart from {@code >>=}. */
    COMPOUND_ASSIGN("");

    private final String spelling;
    private final boolean keyword;

    TokenKind(String spelling) {
        this.spelling = spelling;
        keyword = !spelling.isEmpty() && Character.isLetter(spelling.charAt(0));
    }

    /** The token's text, or the empty string for a kind with many spellings. */
    public String spelling() {
        return spelling;
    }

    public boolean isKeyword() {
        return keyword;
    }

    /** A name or a keyword. */
    public boolean isWord() {
        return keyword || this == NAME;
    }

    public boolean isOpener() {
        return this == OPEN_PAREN || this == OPEN_BRACKET || this == OPEN_BRACE || this == TEMPLATE_HEAD;
    }

    public boolean isCloser() {
        return this == CLOSE_PAREN || this == CLOSE_BRACKET || this == CLOSE_BRACE;
    }

    public boolean isRange() {
        return this == RANGE || this == RANGE_INCLUSIVE;
    }

    /** Whether what follows without a space, or on the next line, may be read as more of this token or its operand. */
    public boolean mayRunOn() {
        return this == NUMBER || this == QUESTION || isRange();
    }

    public boolean isPrefixOperator() {
        return this == MINUS || this == BANG || this == TILDE;
    }

    /** A literal that is a single token, templates aside. */
    public boolean isLiteral() {
        return this == NUMBER || this == STRING || this == CHARACTER || this == TRUE || this == FALSE;
    }

    boolean startsExpression() {
        return switch (this) {
            case NAME,
                    NUMBER,
                    STRING,
                    CHARACTER,
                    TEMPLATE,
                    TEMPLATE_HEAD,
                    TRUE,
                    FALSE,
                    SELF,
                    SELF_TYPE,
                    VOID,
                    DOLLAR,
                    HASH,
                    OPEN_PAREN,
                    OPEN_BRACKET,
                    OPEN_BRACE,
                    MINUS,
                    BANG,
                    TILDE,
                    LET,
                    IF,
                    WHILE,
                    FOR,
                    LOOP,
                    MATCH,
                    BREAK,
                    CONTINUE,
                    WITH,
                    UNSAFE -> true;
            default -> false;
        };
    }

    boolean startsTypeName() {
        return this == NAME || this == SELF_TYPE || this == VOID;
    }

    boolean startsType() {
        return startsTypeName() || this == IMPL || this == OPEN_PAREN || this == OPEN_BRACKET || this == OPEN_BRACE;
    }
}
