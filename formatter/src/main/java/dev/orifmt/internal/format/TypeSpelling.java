package dev.orifmt.internal.format;

import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Intrinsics;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;

/** Recognises a map type in an expression, where it parses as a literal. Only spacing depends on the answer. */
final class TypeSpelling {
    private TypeSpelling() {}

    /** Whether these are the braces of {@code {str: int}.from_iter(…)} or {@code name_of({K: V})}, or lie in such. */
    static boolean isMapType(Tokens tokens, Expr.MapLiteral map) {
        if (map.entries().size() != 1 || !isSpelledAsType(tokens, map.first() + 1, map.end() - 1)) {
            return false;
        }
        int before = map.first() - 1;
        boolean isArgument =
                tokens.kind(before) == TokenKind.OPEN_PAREN && Intrinsics.takesAType(tokens.text(before - 1));
        // `{ str: Red }` may be a map with the key "str", but a built-in type is no value.
        boolean holdsPrimitive = false;
        for (int token = map.first() + 2; token < map.end(); token++) {
            holdsPrimitive |= tokens.isPrimitiveType(token);
        }
        return isArgument
                || (tokens.isPrimitiveType(map.first() + 1)
                        && (holdsPrimitive || tokens.kind(map.end()) == TokenKind.DOT));
    }

    private static boolean isSpelledAsType(Tokens tokens, int first, int end) {
        for (int token = first; token < end; token++) {
            boolean fits =
                    switch (tokens.kind(token)) {
                        case OPEN_PAREN -> !tokens.kind(token - 1).isWord();
                        case OPEN_BRACE ->
                            token > first && !tokens.kind(token - 1).isWord();
                        case CLOSE_PAREN,
                                OPEN_BRACKET,
                                CLOSE_BRACKET,
                                CLOSE_BRACE,
                                LESS,
                                GREATER,
                                COLON,
                                COMMA,
                                ARROW -> true;
                        default -> tokens.looksLikeType(token);
                    };
            if (!fits) {
                return false;
            }
        }
        return true;
    }
}
