package dev.orifmt.internal.format;

import java.util.BitSet;

/** Follows the chosen lines of a text while stretches of it are replaced, from top to bottom. */
final class MovedLines {
    private final BitSet chosen;
    private final BitSet moved = new BitSet();
    private int next = 1;
    private int shift;

    MovedLines(BitSet chosen) {
        this.chosen = chosen;
    }

    /** The old lines from {@code first} to {@code last} become {@code count} new ones, which are all chosen. */
    void replace(int first, int last, int count) {
        carryUpTo(first);
        moved.set(first + shift, first + shift + count);
        shift += count - (last - first + 1);
        next = last + 1;
    }

    /** The chosen lines of the new text. */
    BitSet finish() {
        carryUpTo(chosen.length());
        return moved;
    }

    private void carryUpTo(int end) {
        for (int line = chosen.nextSetBit(next); line >= 0 && line < end; line = chosen.nextSetBit(line + 1)) {
            moved.set(line + shift);
        }
    }
}
