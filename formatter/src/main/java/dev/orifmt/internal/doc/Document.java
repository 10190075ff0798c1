package dev.orifmt.internal.doc;

import dev.orifmt.internal.text.CompactText;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Text with the places where it may break, in nested groups. It is built front to back, as a flat list of operations
 * on slices of one character array. Each operation records its column in a layout without breaks, so any width is one
 * subtraction.
 */
public final class Document {
    /** The columns of one level of indentation. */
    public static final int LEVEL = 4;

    // An operation is FIELDS ints: its code, then what the code's comment lists.
    static final int FIELDS = 4;
    /** Start, end, width. */
    static final int SLICE = 0;
    /** Character, unused, width. */
    static final int CHARACTER = 1;
    /** Character, group. */
    static final int CHARACTER_IF_BROKEN = 2;
    /** Group, unused, flat column. */
    static final int OPEN = 3;
    /** Style, group, flat column. */
    static final int BREAK = 4;
    /** Unused, unused, flat column: the next slice begins with a line end of its own. */
    static final int LINE_END_IN_TEXT = 5;

    /** Offset: notes the column that {@link #PAD} goes to. */
    static final int MARK = 6;
    /** Spaces up to the marked column. */
    static final int PAD = 7;

    /** Width, whether a tail counts, flat column. */
    static final int LAST_RESORT = 8;

    private static final int UNKNOWN = -1;

    final CompactText source;
    private final int pageWidth;
    private final byte[] sourceBytes;
    private final DocumentPrinter printer;
    Group[] groups = new Group[16];
    int groupCount = 1;
    private int groupsMade = 1;
    int[] operations = new int[64 * FIELDS];
    int size;
    int flatColumn;
    private int forcedBreaks;
    private boolean lineMayBeVerbatim;

    // The indentation of the current line, where forced breaks alone settle it, and the flat column at its start.
    private int knownIndent;
    private int lineStart;

    // A line on trial takes no breaks and opens no groups. These say where it started.
    private boolean isOnTrial;
    private int sizeBeforeTrial;
    private int forcedBreaksBeforeTrial;

    // The last slice is not yet an operation, since text that adjoins it only makes it longer.
    private int sliceStart;
    private int sliceEnd = -1;
    private int sliceColumn;
    private Group group = new Group(0);

    /** Starts a document whose text is cut from {@code source}. Breaks outside every group are taken. */
    public Document(CompactText source, int expectedLength, Page page) {
        this.source = source;
        sourceBytes = source.bytes();
        printer = new DocumentPrinter(this, expectedLength, page);
        group.broken = true;
        group.base = page.indent();
        group.knownBase = page.indent();
        groups[0] = group;
        pageWidth = page.width();
        knownIndent = page.column() == page.indent() ? page.indent() : UNKNOWN;
    }

    /** Adds a slice of the source that holds no line end. */
    public void text(int start, int end, int width) {
        if (start != sliceEnd) {
            startSlice(start);
        }
        sliceEnd = end;
        flatColumn += width;
    }

    /** Adds ASCII text, behind a space or not, if the source has it so behind the last slice. Returns whether it has. */
    public boolean extend(boolean afterSpace, int start, int length) {
        int from = sliceEnd;
        if (afterSpace ? from < 0 || from != start - 1 || sourceBytes[from] != ' ' : from != start) {
            return false;
        }
        sliceEnd = start + length;
        flatColumn += start + length - from;
        return true;
    }

    /** Adds a slice of the source whose width is to be measured. Its own line ends are kept, and force a break. */
    public void measuredText(int start, int end) {
        int firstLineEnd = start;
        while (firstLineEnd < end && !isLineEnd(firstLineEnd)) {
            firstLineEnd++;
        }
        text(start, firstLineEnd, measure(start, firstLineEnd));
        if (firstLineEnd < end) {
            int lastLineStart = end;
            while (!isLineEnd(lastLineStart - 1)) {
                lastLineStart--;
            }
            forcedBreaks++;
            lineMayBeVerbatim = true;
            add(LINE_END_IN_TEXT, 0, 0, flatColumn);
            text(firstLineEnd, end, measure(lastLineStart, end));
        }
    }

    /** Adds an ASCII character of the given width. Where the source goes on with it, the last slice just grows. */
    public void character(char c, int width) {
        int next = sliceEnd;
        if (next >= 0 && next < source.length() && sourceBytes[next] == c) {
            text(next, next + 1, width);
        } else {
            add(CHARACTER, c, 0, width);
            flatColumn += width;
        }
    }

    /** Adds a character that shows only if the current group breaks. */
    public void characterIfBroken(char c) {
        if (!isOnTrial) {
            add(CHARACTER_IF_BROKEN, c, group.id, 0);
        }
    }

    /** Adds a break to the current group. If it is taken and {@code blank} is set, it leaves a blank line. */
    public void lineBreak(Break kind, Indent indent, boolean blank) {
        if (!isOnTrial) {
            addBreak(kind, indent, blank);
        } else if (kind == Break.FORCED) {
            forcedBreaks++;
        } else if (kind != Break.TIGHT) {
            character(' ', 1);
        }
    }

    private void addBreak(Break kind, Indent indent, boolean blank) {
        knownIndent = kind == Break.FORCED ? indentAfter(indent) : UNKNOWN;
        lineStart = flatColumn;
        add(BREAK, BreakStyle.pack(kind, indent, blank), group.id, flatColumn);
        group.lastBreakColumn = flatColumn;
        if (kind == Break.FORCED) {
            forcedBreaks++;
            group.ownsForcedBreak = true;
            lineMayBeVerbatim = indent == Indent.NONE;
        } else {
            flatColumn += kind == Break.TIGHT ? 0 : 1;
            // Such a group takes this break for sure.
            lineMayBeVerbatim &= !group.ownsForcedBreak || kind == Break.FILL;
        }
        group.forcedBreaksThroughLastBreak = forcedBreaks;
        if (group.id == 0 && kind != Break.FILL) {
            printSoFar();
        }
    }

    private int indentAfter(Indent indent) {
        if (group.knownBase == UNKNOWN || (indent != Indent.BASE && indent != Indent.INNER)) {
            return UNKNOWN;
        }
        return group.knownBase + (indent == Indent.INNER ? LEVEL : 0);
    }

    /**
     * Starts a line that probably fits, if one of that width would. Its groups and breaks are then left out, which is
     * most of the work. A forced break must come before it and after it.
     */
    public boolean beginTrial(int likelyWidth) {
        if (isOnTrial || knownIndent == UNKNOWN || flatColumn != lineStart || likelyWidth > pageWidth - knownIndent) {
            return false;
        }
        endSlice();
        isOnTrial = true;
        sizeBeforeTrial = size;
        forcedBreaksBeforeTrial = forcedBreaks;
        return true;
    }

    /** Returns whether the line fits. If not, it is taken back. */
    public boolean endTrial() {
        isOnTrial = false;
        if (forcedBreaks == forcedBreaksBeforeTrial && flatColumn - lineStart <= pageWidth - knownIndent) {
            return true;
        }
        size = sizeBeforeTrial;
        sliceEnd = -1;
        flatColumn = lineStart;
        forcedBreaks = forcedBreaksBeforeTrial;
        lineMayBeVerbatim = false;
        return false;
    }

    /** Nothing after a break outside every group bears on what is before it, so the operations need not pile up. */
    private void printSoFar() {
        printer.print();
        size = 0;
        groupCount = 1;
    }

    /**
     * Adds a place where the line is continued if the next {@code width} columns do not fit, or the short tail behind
     * them. No group counts on it, so it is taken only where their breaks did not help.
     */
    public void lastResortBreak(int width, boolean isLast) {
        if (!isOnTrial) {
            add(LAST_RESORT, width, isLast ? 1 : 0, flatColumn);
            knownIndent = UNKNOWN;
        }
    }

    /** Whether the current line may have started inside text that brings its own indentation. */
    public boolean lineMayBeVerbatim() {
        return lineMayBeVerbatim;
    }

    /** Notes the column that lies {@code offset} to the right of the text so far, for {@link #padToMark}. */
    public void mark(int offset) {
        add(MARK, offset, 0, 0);
    }

    /** Adds spaces up to the column of the last {@link #mark}, if the line has not passed it. */
    public void padToMark() {
        add(PAD, 0, 0, 0);
    }

    /** Opens a group, and returns its number. */
    public int open(Fit fit) {
        return isOnTrial ? 0 : openGroup(fit);
    }

    private int openGroup(Fit fit) {
        int id = groupCount++;
        Group opened = id < groupsMade ? groups[id] : makeGroup();
        opened.reset();
        opened.fit = fit;
        opened.knownBase = knownIndent;
        opened.outer = group.id;
        opened.flatStart = flatColumn;
        opened.forcedBreaksBefore = forcedBreaks;
        add(OPEN, id, 0, flatColumn);
        opened.start = size - FIELDS;
        group = opened;
        return id;
    }

    private Group makeGroup() {
        if (groupsMade == groups.length) {
            groups = Arrays.copyOf(groups, groupsMade * 2);
        }
        groups[groupsMade] = new Group(groupsMade);
        return groups[groupsMade++];
    }

    /** Ties the current group to the others of an open group: if one of them breaks, all do. */
    public void tieTo(int owner) {
        if (isOnTrial) {
            return;
        }
        Tie tie = groups[owner].tie;
        if (tie == null) {
            tie = new Tie(groups[owner]);
            groups[owner].tie = tie;
        }
        tie.members.add(group);
        group.tie = tie;
    }

    /** Lets the current group's head run up to the next break. Without this call it is the whole group. */
    public void endHeadAtNextBreak() {
        endHeadAtNextBreak(group.id);
    }

    /** The same for any open group. */
    public void endHeadAtNextBreak(int open) {
        if (!isOnTrial) {
            groups[open].headEnd = size;
            groups[open].headHoldsForcedBreak = forcedBreaks > groups[open].forcedBreaksBefore;
        }
    }

    public void close() {
        if (!isOnTrial) {
            closeGroup();
        }
    }

    private void closeGroup() {
        if (group.headEnd < 0) {
            endHeadAtNextBreak();
        }
        group.end = size;
        group.tailHoldsForcedBreak = forcedBreaks > group.forcedBreaksThroughLastBreak;
        group.holdsForcedBreak = forcedBreaks > group.forcedBreaksBefore;
        group = groups[group.outer];
    }

    /** Ends the document and gives its text; null if that is exactly the source, which spares a copy. */
    public @Nullable CompactText finish() {
        endSlice();
        printSoFar();
        return printer.textIfChanged();
    }

    /** The offset at which the text that is settled so far first differs from the source, or -1. */
    public int firstDifference() {
        return printer.firstDifference();
    }

    private void startSlice(int start) {
        endSlice();
        sliceStart = start;
        sliceColumn = flatColumn;
    }

    private void endSlice() {
        if (sliceEnd >= 0) {
            append(SLICE, sliceStart, sliceEnd, flatColumn - sliceColumn);
            sliceEnd = -1;
        }
    }

    private boolean isLineEnd(int offset) {
        return sourceBytes[offset] == '\n' || sourceBytes[offset] == '\r';
    }

    private int measure(int start, int end) {
        for (int offset = start; offset < end; offset++) {
            if (sourceBytes[offset] < ' ' || sourceBytes[offset] > '~') {
                return TextWidth.of(source.subSequence(start, end));
            }
        }
        return end - start;
    }

    private void add(int code, int first, int second, int third) {
        endSlice();
        append(code, first, second, third);
    }

    private void append(int code, int first, int second, int third) {
        if (size == operations.length) {
            operations = Arrays.copyOf(operations, size + size / (2 * FIELDS) * FIELDS);
        }
        int[] into = operations;
        int at = size;
        into[at] = code;
        into[at + 1] = first;
        into[at + 2] = second;
        into[at + 3] = third;
        size = at + FIELDS;
    }
}
