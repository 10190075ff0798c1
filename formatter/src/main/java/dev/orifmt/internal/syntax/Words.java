package dev.orifmt.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/** An automaton that finds where a word ends and which keyword it is, with one look-up for each character. */
final class Words {
    // A state is the offset of its row in the table, which has a column for each ASCII character.
    private static final int ROW = 128;

    /** The state behind a character that is no part of a word. */
    static final int ENDED = 0;

    private static final int NAME = ROW;
    static final int START = 2 * ROW;

    private static final char[] NEXT;
    private static final TokenKind[] KINDS;

    static {
        // What has been read in each state. The first two stand for no text in particular.
        List<String> prefixes = new ArrayList<>(List.of("ended ", "name ", ""));
        for (TokenKind kind : TokenKind.values()) {
            for (int length = 1; kind.isKeyword() && length <= kind.spelling().length(); length++) {
                String prefix = kind.spelling().substring(0, length);
                if (!prefixes.contains(prefix)) {
                    prefixes.add(prefix);
                }
            }
        }
        NEXT = new char[prefixes.size() * ROW];
        KINDS = new TokenKind[prefixes.size()];
        for (char c = 0; c < ROW; c++) {
            NEXT[NAME + c] = (char) (Character.isLetterOrDigit(c) || c == '_' ? NAME : ENDED);
        }
        KINDS[NAME / ROW] = TokenKind.NAME;
        for (int row = START / ROW; row < prefixes.size(); row++) {
            System.arraycopy(NEXT, NAME, NEXT, row * ROW, ROW);
            KINDS[row] = TokenKind.NAME;
            String prefix = prefixes.get(row);
            if (!prefix.isEmpty()) {
                int last = prefix.length() - 1;
                NEXT[prefixes.indexOf(prefix.substring(0, last)) * ROW + prefix.charAt(last)] = (char) (row * ROW);
            }
        }
        for (char digit = '0'; digit <= '9'; digit++) {
            NEXT[START + digit] = ENDED;
        }
        for (TokenKind kind : TokenKind.values()) {
            if (kind.isKeyword()) {
                KINDS[prefixes.indexOf(kind.spelling())] = kind;
            }
        }
    }

    private Words() {}

    /** A wide character takes the column of DEL, which ends a word too. */
    static int next(int state, byte c) {
        return NEXT[state + (c & (ROW - 1))];
    }

    /** The kind of a word that ends in this state. */
    static TokenKind kind(int state) {
        return KINDS[state / ROW];
    }

    static boolean isPart(byte c) {
        return next(NAME, c) != ENDED;
    }
}
