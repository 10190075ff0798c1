package dev.orifmt.cli.run;

import dev.orifmt.cli.report.LineDiff;
import dev.orifmt.cli.report.LineDiff.Change;
import dev.orifmt.internal.facade.FormatSettings;
import dev.orifmt.internal.facade.ParsedSource;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Formats and fixes the changed lines of a source. What that alters counts as changed in the next run, so it goes on
 * until such a run would find nothing to do.
 */
final class ChangedLines {
    // Each round mends at least one level of nesting, and takes a pass to format and one to fix.
    private static final int MAX_PASSES = 4000;

    private final Source source;
    private ParsedSource current;
    private BitSet chosen;
    private int applied;

    ChangedLines(Source source, BitSet chosen) {
        this.source = source;
        this.chosen = chosen;
        current = source.parsed();
    }

    /** Without a {@code fixer}, only formats. */
    ParsedSource.Fixed rewrite(FormatSettings style, @Nullable Linting fixer) {
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            String formatted = current.formatChanges(style, chosen);
            if (formatted.equals(current.text())) {
                String whole = current.format(style);
                formatted = differsOnlyAtChosenLines(whole) ? whole : formatted;
            }
            if (!formatted.equals(current.text())) {
                moveTo(ParsedSource.parse(formatted));
                continue;
            }
            ParsedSource.Fixed fixed = fixer == null
                    ? new ParsedSource.Fixed(current, 0, List.of())
                    : fixer.fixOnce(source, current, chosen);
            if (fixed.applied() == 0) {
                return new ParsedSource.Fixed(current, applied, fixed.remaining());
            }
            applied += fixed.applied();
            moveTo(fixed.source());
        }
        throw new IllegalStateException("the changes do not come to an end");
    }

    boolean includeFirst() {
        return chosen.get(1);
    }

    /** If so the file was formatted before, and must stay so in what lies between statements too. */
    private boolean differsOnlyAtChosenLines(String whole) {
        List<String> wanted = withEndings(whole);
        for (Change change : LineDiff.between(withEndings(current.text()), wanted)) {
            boolean isChosen = change.oldStart() < change.oldEnd()
                    ? chosen.nextClearBit(change.oldStart() + 1) > change.oldEnd()
                    : chosen.get(change.oldStart()) || chosen.get(change.oldStart() + 1);
            if (!isChosen) {
                return false;
            }
        }
        return true;
    }

    /** Carries the chosen lines over to a new text, and adds those that are new in it. */
    private void moveTo(ParsedSource next) {
        List<Change> changes = LineDiff.between(
                current.text().lines().toList(), next.text().lines().toList());
        BitSet moved = new BitSet();
        int passed = 0;
        int shift = 0;
        for (int line = chosen.nextSetBit(0); line >= 0; line = chosen.nextSetBit(line + 1)) {
            for (; passed < changes.size() && changes.get(passed).oldEnd() < line; passed++) {
                shift = changes.get(passed).newEnd() - changes.get(passed).oldEnd();
            }
            if (passed == changes.size() || line <= changes.get(passed).oldStart()) {
                moved.set(line + shift);
            }
        }
        for (Change change : changes) {
            moved.set(change.newStart() + 1, change.newEnd() + 1);
        }
        chosen = moved;
        current = next;
    }

    private static List<String> withEndings(String text) {
        return List.of(text.split("(?<=\n)|(?<=\r)(?!\n)", -1));
    }
}
