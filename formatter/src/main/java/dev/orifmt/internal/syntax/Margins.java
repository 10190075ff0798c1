package dev.orifmt.internal.syntax;

/** Reads indentation. It means nothing in Ori, but in broken code it shows what the author had in mind. */
final class Margins {
    private static final int TAB = 4;

    private Margins() {}

    /** The column, from 0, of a token that starts its line. */
    private static int column(Tokens tokens, int token) {
        byte[] text = tokens.characters().bytes();
        int column = 0;
        for (int at = tokens.start(token) - 1; at >= 0 && (text[at] == ' ' || text[at] == '\t'); at--) {
            column += text[at] == ' ' ? 1 : TAB;
        }
        return column;
    }

    /** For each token, the indentation of its line. */
    static int[] ofLines(Tokens tokens) {
        int[] margins = new int[tokens.count()];
        for (int token = 0; token < margins.length; token++) {
            margins[token] = token == 0 || tokens.startsLine(token) ? column(tokens, token) : margins[token - 1];
        }
        return margins;
    }
}
