package dev.orifmt.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An instruction to orifmt in a comment, such as {@code // orifmt: skip} or {@code // orifmt: allow(a, b)}. A comment
 * may hold several. {@link Comments#directives} lists those of a file.
 *
 * @param comment the index of its comment
 * @param word the word after {@code orifmt:}, which may be unknown or empty
 * @param arguments what stands in the parentheses after the word, or null if there are none or they are never closed
 * @param start the offset of the {@code //} or the separator that leads in the directive
 * @param end the offset of the comment's next directive, or else of the comment's end; so a reason is included
 * @param hasAddress false if it shares the {@code orifmt:} of the directive before it, as in {@code skip, allow(a)}
 */
public record Directive(
        int comment, Kind kind, Word word, @Nullable List<Word> arguments, int start, int end, boolean hasAddress) {
    /** What a directive asks for. */
    public enum Kind {
        SKIP("skip"),
        OFF("off"),
        ON("on"),
        ALLOW("allow"),
        ALLOW_FILE("allow-file"),
        UNKNOWN("");

        private final String spelling;

        Kind(String spelling) {
            this.spelling = spelling;
        }

        public String spelling() {
            return spelling;
        }

        /** Whether it silences rules, which it names in parentheses. */
        public boolean isAllow() {
            return this == ALLOW || this == ALLOW_FILE;
        }

        static Kind of(String word) {
            for (Kind kind : values()) {
                if (kind.spelling.equals(word)) {
                    return kind;
                }
            }
            return UNKNOWN;
        }
    }

    /** A piece of the comment's text, and its offset in the file. */
    public record Word(String text, int start) {
        public int end() {
            return start + text.length();
        }
    }

    Directive endingAt(int offset) {
        return new Directive(comment, kind, word, arguments, start, offset, hasAddress);
    }
}
