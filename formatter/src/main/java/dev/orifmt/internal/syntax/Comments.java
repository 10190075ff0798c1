package dev.orifmt.internal.syntax;

import java.util.Arrays;

/** A file's comments, by index, in source order. Each runs from its {@code //} to the end of its line. */
public final class Comments {
    /** What a comment that is meant for orifmt starts with. */
    public static final String ADDRESS = "orifmt:";

    private static final int BEFORE_BLANK_LINE = 4;
    private static final int FIELDS = 3;

    private int[] records = new int[16 * FIELDS];
    private int count;
    private boolean addressOrifmt;

    Comments() {}

    public int count() {
        return count;
    }

    public int start(int comment) {
        return records[comment * FIELDS];
    }

    public int end(int comment) {
        return records[comment * FIELDS + 1];
    }

    /** Whether only white space stands before the comment on its line. */
    public boolean startsLine(int comment) {
        return has(comment, Tokens.AFTER_LINE_BREAK);
    }

    public boolean followsBlankLine(int comment) {
        return has(comment, Tokens.AFTER_BLANK_LINE);
    }

    public boolean precedesBlankLine(int comment) {
        return has(comment, BEFORE_BLANK_LINE);
    }

    /** Whether any comment may start with {@link #ADDRESS}. Most files have none, and need no search for directives. */
    public boolean addressOrifmt() {
        return addressOrifmt;
    }

    void markAddressed() {
        addressOrifmt = true;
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
