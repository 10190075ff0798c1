package dev.orifmt.internal.syntax;

/**
 * Tells, without parsing, that other text parses just as an item did. The parser sees only the tokens, and the spacing
 * of those few that it asks about. Where both are the same, so is the tree.
 */
final class SameParse {
    private SameParse() {}

    /** Whether the tokens of {@code other} from {@code first} are sure to parse as this item. False means "unknown". */
    static boolean holds(Tokens tokens, Part.Item item, Tokens other, int first) {
        int shift = first - item.first();
        if (item.end() + shift >= other.count()) {
            return false;
        }
        for (int token = item.first(); token < item.end(); token++) {
            if (!tokens.readsSame(token, other, token + shift)) {
                return false;
            }
            if (tokens.kind(token) == TokenKind.TEMPLATE_HEAD) {
                // The space inside a template's interpolations is part of its text.
                int closer = tokens.closer(token);
                int length = tokens.end(closer) - tokens.start(token);
                if (!tokens.characters()
                        .matches(tokens.start(token), other.characters(), other.start(token + shift), length)) {
                    return false;
                }
            }
        }
        return endsItem(other, item.end() + shift);
    }

    /** Whether nothing from this token on can continue the item before it. */
    private static boolean endsItem(Tokens tokens, int next) {
        TokenKind last = tokens.kind(next - 1);
        if (last != TokenKind.CLOSE_BRACE) {
            return last == TokenKind.SEMICOLON;
        }
        return switch (tokens.kind(next)) {
            case END_OF_FILE -> true;
            // Any other `@` may be a product.
            case AT -> tokens.kind(next + 1).isWord() && tokens.touchesPrevious(next + 1) && tokens.startsLine(next);
            default -> Lookahead.startsItem(tokens, next);
        };
    }
}
