package dev.orifmt.internal.syntax;

import java.util.Arrays;

/** Answers the grammar's questions about tokens further on, without parsing them. */
final class Lookahead {
    private static final int UNKNOWN = 0;

    private final Tokens tokens;
    // What is known of the `<` tokens from firstKnown up to endOfKnown.
    private int[] angleClosers = new int[0];
    private int firstKnown;
    private int endOfKnown;

    Lookahead(Tokens tokens) {
        this.tokens = tokens;
    }

    static boolean startsItem(Tokens tokens, int token) {
        return switch (tokens.kind(token)) {
            case AT, HASH, DOLLAR, PUB, LET, USE, EXTENSION, TYPE, TRAIT, IMPL, DEF, EXTEND, EXTERN -> true;
            default -> tokens.isName(token, "capset");
        };
    }

    /** Whether the token starts what can only be a function's signature, and no product. */
    boolean startsSignature(int token) {
        if (tokens.kind(token) != TokenKind.AT || !tokens.kind(token + 1).isWord()) {
            return false;
        }
        int next = token + 2;
        if (tokens.kind(next) == TokenKind.LESS) {
            next = afterGenerics(next);
        }
        if (tokens.kind(next) == TokenKind.OPEN_PAREN && tokens.closer(next) != Tokens.NONE) {
            TokenKind after = tokens.kind(tokens.closer(next) + 1);
            return after == TokenKind.ARROW || after == TokenKind.ASSIGN;
        }
        return tokens.kind(next) == TokenKind.TESTS;
    }

    private int afterGenerics(int less) {
        int closer = angleCloser(less);
        return closer == Tokens.NONE ? less : closer + 1;
    }

    /** Whether {@code ->} follows the parentheses that open at the token. */
    boolean opensLambda(int paren) {
        int closer = tokens.closer(paren);
        return closer != Tokens.NONE && tokens.kind(closer + 1) == TokenKind.ARROW;
    }

    /** Whether the brace opens a map, and no block. */
    boolean opensMap(int brace) {
        int key = brace + 1;
        TokenKind kind = tokens.kind(key);
        if (kind == TokenKind.CLOSE_BRACE || kind == TokenKind.ELLIPSIS) {
            return true;
        }
        if (kind == TokenKind.OPEN_BRACKET) {
            return tokens.closer(key) != Tokens.NONE && tokens.kind(tokens.closer(key) + 1) == TokenKind.COLON;
        }
        if (tokens.kind(key + 1) != TokenKind.COLON) {
            return false;
        }
        if (!mayHaveLabel(key)) {
            return kind.isWord() || kind.isLiteral();
        }
        // The compiler lets a space follow a label's colon, so there the rest has to decide.
        boolean spacedLabel = kind != TokenKind.NAME && !tokens.looksLikeType(key + 2) && continuesLabelled(key);
        return !(tokens.parsesAsTouching(key + 1) && (tokens.parsesAsTouching(key + 2) || spacedLabel));
    }

    /** Whether an argument that starts like {@code name: value} is a labelled expression. */
    boolean startsLabelled(int keyword) {
        return mayHaveLabel(keyword)
                && tokens.parsesAsTouching(keyword + 1)
                && tokens.parsesAsTouching(keyword + 2)
                && continuesLabelled(keyword);
    }

    private boolean mayHaveLabel(int keyword) {
        return tokens.takesLabel(keyword)
                && tokens.kind(keyword + 1) == TokenKind.COLON
                && tokens.kind(keyword + 2) == TokenKind.NAME;
    }

    /** Whether what follows {@code keyword:name} suits a label, and not a value that starts with the name. */
    private boolean continuesLabelled(int keyword) {
        TokenKind next = tokens.kind(keyword + 3);
        boolean startsOperand = next == TokenKind.NAME || next == TokenKind.DOLLAR || next.isLiteral();
        return switch (tokens.kind(keyword)) {
            case FOR, WHILE -> startsOperand || next == TokenKind.BANG || tokens.parsesAsTouching(keyword + 2);
            case BREAK, CONTINUE ->
                startsOperand || next == TokenKind.SEMICOLON || tokens.parsesAsTouching(keyword + 2);
            default -> next == TokenKind.OPEN_BRACE;
        };
    }

    /** Whether an {@code if} has its own {@code then}, and so is no filter or guard. */
    boolean startsConditional(int ifToken) {
        for (int token = ifToken + 1; ; token = tokens.afterBracket(token)) {
            switch (tokens.kind(token)) {
                case THEN -> {
                    return true;
                }
                case DO, YIELD, FOR, IF, COMMA, SEMICOLON, CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE, END_OF_FILE -> {
                    return false;
                }
                default -> {}
            }
        }
    }

    /** Whether a {@code do} or {@code yield} comes before the end of the statement. */
    boolean reachesLoopBody(int first) {
        for (int token = first; ; token = tokens.afterBracket(token)) {
            TokenKind kind = tokens.kind(token);
            if (kind == TokenKind.DO || kind == TokenKind.YIELD) {
                return true;
            }
            if (kind == TokenKind.SEMICOLON || kind == TokenKind.END_OF_FILE || kind.isCloser()) {
                return false;
            }
        }
    }

    /** The token after the type that seems to start here, or {@link Tokens#NONE}. Brackets are not looked into. */
    int afterType(int first) {
        int token = first;
        while (true) {
            TokenKind kind = tokens.kind(token);
            if (kind == TokenKind.IMPL || (kind == TokenKind.DOLLAR && tokens.namesMetaType(token + 1))) {
                token++;
            } else if (kind.startsTypeName()) {
                token = tokens.kind(token + 1) == TokenKind.LESS ? afterGenerics(token + 1) : token + 1;
                TokenKind joint = tokens.kind(token);
                boolean joins = joint == TokenKind.DOT || joint == TokenKind.DOUBLE_COLON || joint == TokenKind.PLUS;
                if (!joins || !tokens.kind(token + 1).startsTypeName()) {
                    return token;
                }
                token++;
            } else if (!kind.startsType() || tokens.closer(token) == Tokens.NONE) {
                return Tokens.NONE;
            } else if (kind != TokenKind.OPEN_PAREN || !opensLambda(token)) {
                return tokens.closer(token) + 1;
            } else if (holdsTypedParameter(token)) {
                return Tokens.NONE;
            } else {
                token = tokens.closer(token) + 2;
            }
        }
    }

    private boolean holdsTypedParameter(int paren) {
        for (int token = paren + 1; token < tokens.closer(paren); token = tokens.afterBracket(token)) {
            if (tokens.kind(token) == TokenKind.COLON) {
                return true;
            }
        }
        return false;
    }

    TokenKind kindAfterType(int first) {
        int after = afterType(first);
        return after == Tokens.NONE ? TokenKind.INVALID : tokens.kind(after);
    }

    /** Whether a {@code <} after a name in an expression opens type arguments, and is no comparison. */
    boolean opensTypeArguments(int less) {
        int closer = angleCloser(less);
        if (closer == Tokens.NONE || closer == less + 1) {
            return false;
        }
        TokenKind after = tokens.kind(closer + 1);
        if (after != TokenKind.OPEN_PAREN) {
            // No comparison ends in `>`, so before a comma or a closer this is a type, as in `name_of(Option<str>)`.
            return after == TokenKind.DOT || after == TokenKind.COMMA || after.isCloser();
        }
        boolean onlyCallsLookSo = tokens.kind(closer + 2) == TokenKind.CLOSE_PAREN
                || (tokens.kind(closer + 2).isWord() && tokens.kind(closer + 3) == TokenKind.COLON);
        if (onlyCallsLookSo) {
            return true;
        }
        // What is left may be two comparisons in a list, as in `f(a < b, c > (d))`.
        boolean afterMember = less > 1 && tokens.kind(less - 2) == TokenKind.DOT;
        boolean hasComma = false;
        for (int token = less + 1; token < closer - 1; token = tokens.afterBracket(token)) {
            hasComma |= tokens.kind(token) == TokenKind.COMMA;
            token = tokens.kind(token) == TokenKind.LESS ? Math.max(token, angleCloser(token)) : token;
        }
        return !hasComma || (afterMember && !namesValue(less + 1, closer));
    }

    /** Whether the tokens hold, outside brackets, a name that is spelled like a value and not like a type. */
    boolean namesValue(int first, int end) {
        for (int token = first; token < end; token = tokens.afterBracket(token)) {
            boolean qualifies = tokens.kind(token + 1) == TokenKind.DOT || tokens.kind(token - 1) == TokenKind.DOLLAR;
            if (tokens.kind(token) == TokenKind.NAME && !qualifies && !tokens.looksLikeType(token)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the {@code >} at the token starts a shift although it stands in generics, as in {@code A<$N >> 1>}. */
    boolean isShiftInAngles(int greater) {
        TokenKind operand = tokens.kind(greater + 2);
        boolean afterConstant = tokens.kind(greater - 1) == TokenKind.NUMBER
                || (greater > 1 && tokens.kind(greater - 2) == TokenKind.DOLLAR);
        return tokens.kind(greater + 1) == TokenKind.GREATER
                && tokens.parsesAsTouching(greater + 1)
                && (operand == TokenKind.NUMBER || (operand == TokenKind.DOLLAR && afterConstant));
    }

    /** The {@code >} that would close generics opened at this {@code <}, or {@link Tokens#NONE}. */
    int angleCloser(int less) {
        if (less >= endOfKnown || angleClosers[less - firstKnown] == UNKNOWN) {
            pairAngles(less);
        }
        return angleClosers[less - firstKnown];
    }

    /** Starts a top-level item. Nothing before it is asked about again, so a large file needs no large table. */
    void startItem(int first) {
        if (first >= endOfKnown || first < firstKnown) {
            Arrays.fill(angleClosers, 0, endOfKnown - firstKnown, UNKNOWN);
            firstKnown = first;
            endOfKnown = first;
        }
    }

    private void settle(int less, int closer) {
        if (less - firstKnown >= angleClosers.length) {
            angleClosers = Arrays.copyOf(angleClosers, 2 * (less - firstKnown + 1));
        }
        angleClosers[less - firstKnown] = closer;
        endOfKnown = Math.max(endOfKnown, less + 1);
    }

    /** Remembers that this {@code <} opens no generics, so that it is not tried twice. */
    void ruleOutGenerics(int less) {
        settle(less, Tokens.NONE);
    }

    /** Settles every {@code <} on the way too, so that a long run of comparisons is scanned once. */
    private void pairAngles(int less) {
        int[] open = {less, 0, 0, 0};
        int depth = 1;
        for (int token = less + 1; depth > 0 && mayStandInAngles(token); token++) {
            TokenKind kind = tokens.kind(token);
            if (kind == TokenKind.LESS) {
                open = depth == open.length ? Arrays.copyOf(open, depth * 2) : open;
                open[depth++] = token;
            } else if (kind != TokenKind.GREATER) {
                token = Math.max(token, tokens.closer(token));
            } else if (isShiftInAngles(token)) {
                token++;
            } else {
                settle(open[--depth], token);
            }
        }
        while (depth > 0) {
            settle(open[--depth], Tokens.NONE);
        }
    }

    private boolean mayStandInAngles(int token) {
        return switch (tokens.kind(token)) {
            case OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE -> tokens.closer(token) != Tokens.NONE;
            case NAME,
                    SELF_TYPE,
                    VOID,
                    IMPL,
                    WHERE,
                    NUMBER,
                    STRING,
                    CHARACTER,
                    TRUE,
                    FALSE,
                    DOLLAR,
                    DOT,
                    DOUBLE_COLON,
                    COMMA,
                    COLON,
                    ASSIGN,
                    ARROW,
                    EQUAL,
                    LESS,
                    GREATER,
                    PLUS,
                    MINUS,
                    STAR,
                    SLASH,
                    PERCENT,
                    DIV,
                    POWER,
                    SHIFT_LEFT,
                    BANG,
                    TILDE -> true;
            default -> false;
        };
    }
}
