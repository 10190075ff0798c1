package dev.orifmt.internal.doc;

import dev.orifmt.internal.text.CompactText;
import org.jspecify.annotations.Nullable;

/** Decides each group of a {@link Document}, outermost first, and writes the text in the same single pass. */
final class DocumentPrinter {
    // Enough for `),` or ` {`. More than that is no reason to break what stands before it.
    private static final int SHORT_TAIL = 2;

    private final Document document;
    private final int width;
    private final Output out;

    private int[] operations = {};
    private Group[] groups = {};
    private int column;
    private int lineIndent;
    private int indentBeforeContinuation;
    private int markedColumn;

    DocumentPrinter(Document document, int expectedLength, Page page) {
        this.document = document;
        width = page.width();
        column = page.column();
        lineIndent = page.indent();
        indentBeforeContinuation = page.indent();
        out = new Output(document.source, expectedLength, page.lineEnding().equals("\r\n"));
    }

    /** Prints the operations that the document holds now. */
    void print() {
        operations = document.operations;
        groups = document.groups;
        for (int at = 0; at < document.size; ) {
            at = perform(at);
        }
    }

    @Nullable
    CompactText textIfChanged() {
        return out.textIfChanged();
    }

    int firstDifference() {
        return out.firstDifference();
    }

    /** Returns the operation to go on at. */
    private int perform(int at) {
        int first = operations[at + 1];
        int second = operations[at + 2];
        switch (operations[at]) {
            case Document.SLICE -> {
                out.slice(first, second);
                column += operations[at + 3];
            }
            case Document.CHARACTER -> append((char) first, operations[at + 3]);
            case Document.CHARACTER_IF_BROKEN -> {
                if (groups[second].broken) {
                    append((char) first, 1);
                }
            }
            case Document.OPEN -> {
                return open(groups[first]);
            }
            case Document.BREAK -> lineBreak(at, first, second);
            case Document.LAST_RESORT -> {
                if (overflows(at, first, second != 0)) {
                    newLine(Indent.CONTINUATION, 0, false);
                }
            }
            case Document.MARK -> markedColumn = column + first;
            case Document.PAD -> {
                while (column < markedColumn) {
                    append(' ', 1);
                }
            }
            default -> column = 0;
        }
        return at + Document.FIELDS;
    }

    private int open(Group group) {
        if (fitsOnItsLine(group)) {
            printFlat(group);
            return group.end;
        }
        decide(group);
        Tie tie = group.tie;
        if (tie != null && tie.owner == group) {
            tie.length = out.length();
            tie.column = column;
            tie.lineIndent = lineIndent;
            tie.indentBeforeContinuation = indentBeforeContinuation;
        } else if (tie != null && group.broken && !tie.broken) {
            tie.breakAll(groups);
            if (group != tie.members.get(0)) {
                return backTo(tie);
            }
        }
        return group.start + Document.FIELDS;
    }

    private int backTo(Tie tie) {
        out.truncate(tie.length);
        column = tie.column;
        lineIndent = tie.lineIndent;
        indentBeforeContinuation = tie.indentBeforeContinuation;
        for (int id = tie.owner.id + 1; id < document.groupCount && groups[id].start < tie.owner.end; id++) {
            groups[id].broken = false;
        }
        return tie.owner.start + Document.FIELDS;
    }

    private boolean fitsOnItsLine(Group group) {
        return !group.holdsForcedBreak && widthToNextBreak(group.flatStart, group.end, group.id - 1) <= width - column;
    }

    /** Prints a group with nothing in it to decide. */
    private void printFlat(Group group) {
        int[] flat = operations;
        for (int at = group.start; at < group.end; at += Document.FIELDS) {
            int code = flat[at];
            if (code == Document.SLICE) {
                out.slice(flat[at + 1], flat[at + 2]);
                column += flat[at + 3];
            } else if (code == Document.CHARACTER) {
                append((char) flat[at + 1], flat[at + 3]);
            } else if (code == Document.BREAK && !BreakStyle.isTight(flat[at + 1])) {
                append(' ', 1);
            } else if (code == Document.MARK) {
                markedColumn = column + flat[at + 1];
            }
        }
    }

    private void decide(Group group) {
        group.base = lineIndent;
        group.startsLine = column == lineIndent;
        boolean fitsBelow = group.fit == Fit.HEAD_OR_NEXT_LINE
                && !group.tailHoldsForcedBreak
                && widthToNextBreak(group.lastBreakColumn + 1, group.end, group.id - 1)
                        <= width - lineIndent - Document.LEVEL;
        group.broken = group.fit == Fit.WHOLE
                || group.ownsForcedBreak
                || group.headHoldsForcedBreak
                || fitsBelow
                || widthToNextBreak(group.flatStart, group.headEnd, group.id) > width - column;
    }

    /**
     * The width from a flat column to the first place at or after an operation where the line can still end. Groups up
     * to {@code lastDecided} are settled, so their breaks count only if they are broken.
     */
    private int widthToNextBreak(int flatStart, int from, int lastDecided) {
        int extra = 0;
        for (int at = from; at < document.size; at += Document.FIELDS) {
            int code = operations[at];
            int group = operations[at + 2];
            if (code == Document.CHARACTER_IF_BROKEN && groups[group].broken) {
                extra++;
            } else if (code == Document.BREAK || code == Document.OPEN || code == Document.LINE_END_IN_TEXT) {
                int reached = operations[at + 3] - flatStart + extra;
                boolean endsLine = code == Document.LINE_END_IN_TEXT
                        || (code == Document.BREAK && (group > lastDecided || groups[group].broken));
                // Giving up past the width keeps a long run without breaks linear.
                if (endsLine || reached > width) {
                    return reached;
                }
            }
        }
        return document.flatColumn - flatStart + extra;
    }

    private void lineBreak(int at, int style, int group) {
        Break kind = BreakStyle.kind(style);
        boolean taken = groups[group].broken
                && (kind != Break.FILL
                        || widthToNextBreak(operations[at + 3], at + Document.FIELDS, group) > width - column);
        if (taken) {
            newLine(BreakStyle.indent(style), group, BreakStyle.isBlank(style));
        } else if (kind != Break.TIGHT) {
            append(' ', 1);
        }
    }

    private boolean overflows(int at, int needed, boolean countsTail) {
        int room = width - column;
        if (needed + SHORT_TAIL <= room || column <= indentBeforeContinuation + Document.LEVEL) {
            return false;
        }
        return needed > room || (countsTail && widthToNextBreak(operations[at + 3], at, -1) > room);
    }

    private void newLine(Indent indent, int group, boolean blank) {
        lineIndent = switch (indent) {
            case BASE -> groups[group].base;
            case INNER -> groups[group].base + Document.LEVEL;
            case HANGING -> groups[group].base + (groups[group].startsLine ? 0 : Document.LEVEL);
            case UNCHANGED, NONE -> lineIndent;
            case CONTINUATION -> indentBeforeContinuation + Document.LEVEL;
            case AFTER_CONTINUATION -> indentBeforeContinuation;
        };
        if (indent != Indent.CONTINUATION) {
            indentBeforeContinuation = lineIndent;
        }
        column = indent == Indent.NONE ? 0 : lineIndent;
        if (blank) {
            out.newLine(0);
        }
        out.newLine(column);
    }

    private void append(char c, int columns) {
        out.character(c);
        column += columns;
    }
}
