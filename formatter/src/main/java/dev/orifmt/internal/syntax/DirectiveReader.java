package dev.orifmt.internal.syntax;

import dev.orifmt.internal.syntax.Directive.Kind;
import dev.orifmt.internal.syntax.Directive.Word;
import dev.orifmt.internal.text.CompactText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the directives of one comment. The first follows the comment's {@code //}, or a further {@code //} behind some
 * prose. Others follow a space, a comma or a semicolon, and need not repeat {@code orifmt:}.
 */
final class DirectiveReader {
    private static final String ADDRESS = "orifmt:";

    /** For each ASCII character, how far it stands from the end of the address; 0 if it is not in it. */
    private static final byte[] FROM_END = new byte[128];

    static {
        for (int i = 0; i < ADDRESS.length(); i++) {
            FROM_END[ADDRESS.charAt(i)] = (byte) (ADDRESS.length() - i);
        }
    }

    private final int comment;
    private final int offset;
    private final String text;
    private final boolean startsLine;
    private final List<Directive> found = new ArrayList<>();

    private DirectiveReader(CompactText source, Comments comments, int comment) {
        this.comment = comment;
        offset = comments.start(comment);
        text = source.subSequence(offset, comments.end(comment));
        startsLine = comments.startsLine(comment);
    }

    static List<Directive> read(CompactText source, Comments comments) {
        List<Directive> all = new ArrayList<>(0);
        for (int comment = 0; comment < comments.count(); comment++) {
            if (holdsAddress(source.bytes(), comments.start(comment) + 2, comments.end(comment))) {
                all.addAll(new DirectiveReader(source, comments, comment).directives());
            }
        }
        return List.copyOf(all);
    }

    /** Every file's comments come through here, so it looks at one character in seven. The address must cover one. */
    private static boolean holdsAddress(byte[] source, int start, int end) {
        for (int probe = start + ADDRESS.length() - 1; probe < end; probe += ADDRESS.length()) {
            int after = probe + (source[probe] < 0 ? 0 : FROM_END[source[probe]]);
            if (after > probe
                    && after <= end
                    && source[after - 1] == ':'
                    && Tokens.spells(source, after - ADDRESS.length(), ADDRESS)) {
                return true;
            }
        }
        return false;
    }

    private List<Directive> directives() {
        int address = text.indexOf(ADDRESS);
        while (address >= 0) {
            int next = address + ADDRESS.length();
            int start = leadIn(address);
            if (start >= 0) {
                next = add(start, afterSpace(next), true);
                for (int word; (word = nextWithoutAddress(next)) >= 0; ) {
                    next = add(next, word, false);
                }
            }
            address = text.indexOf(ADDRESS, next);
        }
        return found;
    }

    /** Where the directive with this address starts, or -1 if the comment only mentions it. */
    private int leadIn(int address) {
        int before = beforeSpace(address);
        if (before == 2) {
            return 0;
        }
        if (text.startsWith("//", before - 2)) {
            int proseEnd = beforeSpace(before - 2);
            return proseEnd < before - 2 && !(found.isEmpty() && isCommentedOut(proseEnd)) ? proseEnd : -1;
        }
        if (found.isEmpty()) {
            return -1;
        }
        return isSeparator(before - 1) ? before - 1 : before < address ? before : -1;
    }

    /** Whether the text before a further {@code //} shows that a whole line was commented out, with its directive. */
    private boolean isCommentedOut(int proseEnd) {
        return proseEnd == 2
                || (startsLine
                        && (isSeparator(proseEnd - 1)
                                || text.charAt(proseEnd - 1) == '{'
                                || text.startsWith("|>", afterSpace(2))));
    }

    /** The word of a further directive at this place, or -1. A reason such as "on purpose" is none. */
    private int nextWithoutAddress(int from) {
        int separator = afterSpace(from);
        int word = isSeparator(separator) ? afterSpace(separator + 1) : separator;
        int end = afterWord(word);
        Kind kind = Kind.of(text.substring(word, end));
        int rest = afterSpace(end);
        boolean isDirective = kind.isAllow()
                ? text.startsWith("(", rest)
                : kind != Kind.UNKNOWN && (rest == text.length() || isSeparator(rest) || text.startsWith("//", rest));
        return isDirective ? word : -1;
    }

    /** Adds the directive whose word starts at {@code word}, and returns the place after it. */
    private int add(int start, int word, boolean hasAddress) {
        int wordEnd = afterWord(word);
        Word name = new Word(text.substring(word, wordEnd), offset + word);
        int open = afterSpace(wordEnd);
        int close = text.startsWith("(", open) ? text.indexOf(')', open) : -1;
        if (!found.isEmpty()) {
            found.add(found.remove(found.size() - 1).endingAt(offset + start));
        }
        found.add(new Directive(
                comment,
                Kind.of(name.text()),
                name,
                arguments(open, close),
                offset + start,
                offset + text.length(),
                hasAddress));
        return close < 0 ? wordEnd : close + 1;
    }

    private @Nullable List<Word> arguments(int open, int close) {
        if (close < 0) {
            return null;
        }
        List<Word> arguments = new ArrayList<>();
        int from = open + 1;
        for (int at = from; at <= close; at++) {
            if (at == close || text.charAt(at) == ',') {
                int start = afterSpace(from);
                if (start < at) {
                    arguments.add(new Word(text.substring(start, beforeSpace(at)), offset + start));
                }
                from = at + 1;
            }
        }
        return List.copyOf(arguments);
    }

    private boolean isSeparator(int at) {
        return text.startsWith(",", at) || text.startsWith(";", at);
    }

    private int afterWord(int from) {
        int at = from;
        while (at < text.length()
                && (Character.isLetterOrDigit(text.charAt(at)) || "-_".indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        return at;
    }

    private int afterSpace(int from) {
        int at = from;
        while (at < text.length() && Comments.isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private int beforeSpace(int from) {
        int at = from;
        while (Comments.isSpace(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }
}
