package dev.orifmt.internal.doc;

import org.jspecify.annotations.Nullable;

/**
 * Breaks that are taken together: what the {@link Document} measured of them, and what the {@link DocumentPrinter} decided. Each
 * object serves again once its group is printed.
 */
final class Group {
    final int id;
    Fit fit = Fit.WHOLE;
    int outer;

    // The operation that opens the group, the one after its head, and the one after its end.
    int start;
    int headEnd;
    int end;

    int flatStart;
    int lastBreakColumn;
    int forcedBreaksBefore;
    int forcedBreaksThroughLastBreak;

    boolean holdsForcedBreak;
    boolean headHoldsForcedBreak;
    boolean tailHoldsForcedBreak;
    boolean ownsForcedBreak;

    /** Its base, where forced breaks alone settle that; else negative. */
    int knownBase;

    @Nullable
    Tie tie;

    boolean broken;
    boolean startsLine;
    int base;

    Group(int id) {
        this.id = id;
    }

    /** Forgets the last use. The fields that it leaves are written before they are read. */
    void reset() {
        headEnd = -1;
        ownsForcedBreak = false;
        broken = false;
        tie = null;
    }
}
