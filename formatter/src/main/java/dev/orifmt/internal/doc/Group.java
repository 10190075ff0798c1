package dev.orifmt.internal.doc;

import org.jspecify.annotations.Nullable;

/** Breaks that are taken together: what the {@link Document} measured of them, and what the {@link Printer} decided. */
final class Group {
    final Fit fit;
    final int id;
    final @Nullable Group outer;
    final int flatStart;
    final int forcedBreaksBefore;

    // The operation after the group, the one after its head, and the one that opens it.
    int end;
    int headEnd = -1;
    int start;
    int flatEnd;
    // The flat column of its last own break, and the forced breaks through that one.
    int lastBreakColumn;
    int forcedBreaksThroughLast;
    boolean tailHoldsForcedBreak;

    @Nullable
    Tie tie;

    boolean holdsForcedBreak;
    boolean headHoldsForcedBreak;
    boolean ownsForcedBreak;

    boolean broken;
    boolean startsLine;
    int base;

    Group(Fit fit, int id, @Nullable Group outer, int flatStart, int forcedBreaksBefore) {
        this.fit = fit;
        this.id = id;
        this.outer = outer;
        this.flatStart = flatStart;
        this.forcedBreaksBefore = forcedBreaksBefore;
    }
}
