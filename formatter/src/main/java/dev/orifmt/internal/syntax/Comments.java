package dev.orifmt.internal.syntax;

import dev.orifmt.internal.text.CompactText;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's comments, by index, in source order. Each runs from its {@code //} to the end of its line. */
public final class Comments {
    private static final int BEFORE_BLANK_LINE = 4;
    private static final int FIELDS = 3;

    private final CompactText source;
    private int[] records = new int[16 * FIELDS];
    private int count;
    private volatile @Nullable List<Directive> directives;

    Comments(CompactText source) {
        this.source = source;
    }

    /** Whether a character of a comment counts as white space. */
    public static boolean isSpace(char c) {
        return c == ' '
                || ((c < ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85));
    }

    public int count() {
        return count;
    }

    public int start(int comment) {
        return records[comment * FIELDS];
    }

    public int end(int comment) {
        return records[comment * FIELDS + 1];
    }

    /**
     * Whether only white space stands before the comment on its line. A comment behind a {@code |>} that starts its
     * line counts too: it describes the step below, so the layout gives it a line of its own.
     */
    public boolean startsLine(int comment) {
        return has(comment, Tokens.AFTER_LINE_BREAK);
    }

    public boolean followsBlankLine(int comment) {
        return has(comment, Tokens.AFTER_BLANK_LINE);
    }

    public boolean precedesBlankLine(int comment) {
        return has(comment, BEFORE_BLANK_LINE);
    }

    /** The file's directives, in source order. Those with an unknown word are among them. */
    public List<Directive> directives() {
        List<Directive> known = directives;
        if (known == null) {
            known = DirectiveReader.read(source, this);
            directives = known;
        }
        return known;
    }

    /** The directives of one comment. */
    public List<Directive> directivesIn(int comment) {
        List<Directive> all = directives();
        return all.isEmpty() ? all : all.subList(directivesBefore(comment), directivesBefore(comment + 1));
    }

    public boolean holds(int comment, Directive.Kind kind) {
        for (Directive directive : directivesIn(comment)) {
            if (directive.kind() == kind) {
                return true;
            }
        }
        return false;
    }

    /** Whether any comment holds a directive. In most files none does. */
    public boolean addressOrifmt() {
        return !directives().isEmpty();
    }

    private int directivesBefore(int comment) {
        List<Directive> all = directives();
        int low = 0;
        int high = all.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (all.get(middle).comment() < comment) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    void add(int start, int end, int flags) {
        int at = count++ * FIELDS;
        if (at == records.length) {
            records = Arrays.copyOf(records, at * 2);
        }
        records[at] = start;
        records[at + 1] = end;
        records[at + 2] = flags;
    }

    void markBlankLineAfterLast() {
        records[count * FIELDS - 1] |= BEFORE_BLANK_LINE;
    }

    private boolean has(int comment, int flag) {
        return (records[comment * FIELDS + 2] & flag) != 0;
    }
}
