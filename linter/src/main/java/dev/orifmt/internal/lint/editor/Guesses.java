package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** Tells a token's role from its neighbours alone, so code keeps its colours while it does not parse. */
final class Guesses {
    private final Tokens tokens;

    Guesses(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Punctuation has no role. */
    @Nullable
    Role of(int token) {
        TokenKind kind = tokens.kind(token);
        if (kind.isWord()) {
            return kind.isKeyword() && !isUsedAsName(token) ? keyword(kind) : name(token);
        }
        return switch (kind) {
            case NUMBER -> follows(token, TokenKind.DOT) ? Role.FIELD : Role.NUMBER;
            case STRING, CHARACTER, TEMPLATE, TEMPLATE_HEAD, TEMPLATE_MIDDLE, TEMPLATE_TAIL, FORMAT_SPEC -> Role.STRING;
            case INVALID -> "\"'`}".indexOf(tokens.characters().charAt(tokens.start(token))) >= 0 ? Role.STRING : null;
            case PIPE, QUESTION -> Role.FLOW;
            case DOLLAR -> Role.CONSTANT;
            case AT -> isSigil(token) ? Role.FUNCTION : Role.OPERATOR;
            case HASH -> isSigil(token) ? Role.ATTRIBUTE : Role.OPERATOR;
            case COMMA, SEMICOLON, COLON, DOUBLE_COLON, DOT, END_OF_FILE -> null;
            default -> kind.isOpener() || kind.isCloser() ? null : Role.OPERATOR;
        };
    }

    /** For a name with a capital, as a value or a pattern: {@code Point {}} and {@code Point.new()}, or {@code None}. */
    Role typeOrVariant(int token) {
        TokenKind next = tokens.kind(token + 1);
        return next == TokenKind.DOT || next == TokenKind.DOUBLE_COLON || tokens.isPrimitiveType(token)
                ? Role.TYPE
                : Role.VARIANT;
    }

    boolean isCalled(int token) {
        TokenKind next = tokens.kind(token + 1);
        return next == TokenKind.OPEN_PAREN
                || (follows(token, TokenKind.PIPE) && next != TokenKind.DOT && next != TokenKind.ARROW);
    }

    boolean follows(int token, TokenKind kind) {
        return token > 0 && tokens.kind(token - 1) == kind;
    }

    private static Role keyword(TokenKind kind) {
        return kind == TokenKind.VOID || kind == TokenKind.SELF_TYPE ? Role.TYPE : Role.KEYWORD;
    }

    private boolean isUsedAsName(int keyword) {
        return follows(keyword, TokenKind.DOT) || (follows(keyword, TokenKind.AT) && isSigil(keyword - 1));
    }

    private boolean isSigil(int token) {
        return tokens.kind(token + 1).isWord() && tokens.touchesPrevious(token + 1);
    }

    private Role name(int token) {
        TokenKind next = tokens.kind(token + 1);
        if (follows(token, TokenKind.DOLLAR)) {
            return Role.CONSTANT;
        }
        if (follows(token, TokenKind.AT) && isSigil(token - 1)) {
            return Role.FUNCTION;
        }
        if (follows(token, TokenKind.HASH) && isSigil(token - 1)) {
            return Role.ATTRIBUTE;
        }
        if (follows(token, TokenKind.DOT)
                && !Character.isUpperCase(tokens.characters().charAt(tokens.start(token)))) {
            return next == TokenKind.OPEN_PAREN ? Role.METHOD : Role.FIELD;
        }
        if (tokens.looksLikeType(token)) {
            return isPreludeVariant(token) ? Role.VARIANT : Role.TYPE;
        }
        if (tokens.isName(token, "try") && next == TokenKind.OPEN_BRACE) {
            return Role.KEYWORD;
        }
        if (next == TokenKind.COLON && (follows(token, TokenKind.OPEN_PAREN) || follows(token, TokenKind.COMMA))) {
            return Role.PARAMETER;
        }
        return isCalled(token) ? Role.FUNCTION : Role.VARIABLE;
    }

    private boolean isPreludeVariant(int token) {
        return tokens.isName(token, "Some")
                || tokens.isName(token, "None")
                || tokens.isName(token, "Ok")
                || tokens.isName(token, "Err");
    }
}
