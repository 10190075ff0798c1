package dev.orifmt.internal.lint.rules.readability;

import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;

/** The ways to join the words of a name. Underscores at its start belong to no word. */
enum NameCase {
    PASCAL("PascalCase"),
    SNAKE("snake_case"),
    SNAKE_OR_CAPITALS("snake_case or capitals");

    private final String label;

    NameCase(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** A keyword, such as {@code Self}, always fits. */
    boolean fits(int token, Tokens tokens) {
        byte[] text = tokens.characters().bytes();
        int start = tokens.start(token);
        int end = tokens.end(token);
        while (start < end && text[start] == '_') {
            start++;
        }
        if (start == end || tokens.kind(token) != TokenKind.NAME) {
            return true;
        }
        boolean hasUpper = false;
        boolean hasLower = false;
        boolean hasGap = false;
        for (int at = start; at < end; at++) {
            byte letter = text[at];
            hasUpper |= isUpper(letter);
            hasLower |= isLower(letter);
            // Only an underscore can keep two numbers apart, as in `V1_2`.
            hasGap |= letter == '_' && !(isDigit(text[at - 1]) && at + 1 < end && isDigit(text[at + 1]));
        }
        return switch (this) {
            case PASCAL -> !isLower(text[start]) && !hasGap;
            case SNAKE -> !hasUpper;
            case SNAKE_OR_CAPITALS -> !hasUpper || !hasLower;
        };
    }

    /** The same words in this case. */
    String respell(String name) {
        StringBuilder out = new StringBuilder();
        int start = 0;
        while (name.charAt(start) == '_') {
            out.append(name.charAt(start++));
        }
        for (int at = start; at < name.length(); at++) {
            char letter = name.charAt(at);
            if (letter == '_') {
                continue;
            }
            boolean startsWord = at == start || startsWord(name, at);
            if (startsWord
                    && at > start
                    && (this != PASCAL || (isDigit(letter) && isDigit(out.charAt(out.length() - 1))))) {
                out.append('_');
            }
            out.append(startsWord && this == PASCAL ? Character.toUpperCase(letter) : Character.toLowerCase(letter));
        }
        return out.toString();
    }

    /** In {@code parseHTTPBody}, words start at the {@code H} and at the {@code B}. */
    private static boolean startsWord(String name, int at) {
        char before = name.charAt(at - 1);
        boolean lowerFollows = at + 1 < name.length() && isLower(name.charAt(at + 1));
        return before == '_' || (isUpper(name.charAt(at)) && (!isUpper(before) || lowerFollows));
    }

    private static boolean isUpper(int letter) {
        return letter >= 'A' && letter <= 'Z';
    }

    private static boolean isLower(int letter) {
        return letter >= 'a' && letter <= 'z';
    }

    private static boolean isDigit(int letter) {
        return letter >= '0' && letter <= '9';
    }
}
