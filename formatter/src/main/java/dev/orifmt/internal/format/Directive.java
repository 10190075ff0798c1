package dev.orifmt.internal.format;

import dev.orifmt.internal.syntax.Comments;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.text.CompactText;

/** The comments that opt out of formatting, and back in. */
enum Directive {
    SKIP("skip"),
    OFF("off"),
    ON("on");

    private final String word;

    Directive(String word) {
        this.word = word;
    }

    /** Whether the comment is one of these, or any other that is meant for orifmt. */
    static boolean isAddressed(Tokens tokens, int comment) {
        return afterAddress(tokens, comment) >= 0;
    }

    boolean isAt(Tokens tokens, int comment) {
        CompactText source = tokens.characters();
        int end = tokens.comments().end(comment);
        int at = after(source, afterAddress(tokens, comment), end, word);
        return at == end || (at >= 0 && CommentText.isSpace(source.charAt(at)));
    }

    private static int afterAddress(Tokens tokens, int comment) {
        Comments comments = tokens.comments();
        return after(tokens.characters(), comments.start(comment) + 2, comments.end(comment), Comments.ADDRESS);
    }

    /** The offset after any spaces and then the word, or -1. */
    private static int after(CompactText source, int from, int end, String word) {
        int at = from;
        while (at >= 0 && at < end && (source.charAt(at) == ' ' || source.charAt(at) == '\t')) {
            at++;
        }
        for (int i = 0; i < word.length(); i++) {
            if (at < 0 || at + i == end || source.charAt(at + i) != word.charAt(i)) {
                return -1;
            }
        }
        return at + word.length();
    }
}
