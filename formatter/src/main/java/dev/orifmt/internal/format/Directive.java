package dev.orifmt.internal.format;

import dev.orifmt.internal.syntax.Tokens;

/** The comments that opt out of formatting, and back in. */
enum Directive {
    SKIP("skip"),
    OFF("off"),
    ON("on");

    private static final String PREFIX = "orifmt:";

    private final String word;

    Directive(String word) {
        this.word = word;
    }

    /** Whether any comment of the file is addressed to orifmt. Most files have none, and need no further look. */
    static boolean mayBeIn(Tokens tokens) {
        for (int comment = 0; comment < tokens.comments().count(); comment++) {
            if (afterPrefix(tokens, comment) >= 0) {
                return true;
            }
        }
        return false;
    }

    boolean isAt(Tokens tokens, int comment) {
        char[] source = tokens.characters();
        int end = tokens.comments().end(comment);
        int at = after(source, afterPrefix(tokens, comment), end, word);
        return at == end || (at >= 0 && CommentText.isSpace(source[at]));
    }

    private static int afterPrefix(Tokens tokens, int comment) {
        return after(
                tokens.characters(),
                tokens.comments().start(comment) + 2,
                tokens.comments().end(comment),
                PREFIX);
    }

    /** The offset after any spaces and then the word, or -1. */
    private static int after(char[] source, int from, int end, String word) {
        int at = from;
        while (at >= 0 && at < end && (source[at] == ' ' || source[at] == '\t')) {
            at++;
        }
        for (int i = 0; i < word.length(); i++) {
            if (at < 0 || at + i == end || source[at + i] != word.charAt(i)) {
                return -1;
            }
        }
        return at + word.length();
    }
}
