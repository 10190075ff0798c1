package dev.orifmt.cli.run;

import dev.orifmt.cli.report.LineDiff;
import dev.orifmt.cli.report.LineDiff.Change;
import dev.orifmt.internal.door.FormatSettings;
import dev.orifmt.internal.door.Lines;
import dev.orifmt.internal.door.ParsedSource;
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
            String formatted = current.formatLines(style, chosen);
            if (formatted.equals(current.text())) {
                formatted = current.tidyLines(style, chosen);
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

    /** Carries the chosen lines over to a new text, and adds those that are new in it. */
    private void moveTo(ParsedSource next) {
        List<Change> changes = LineDiff.between(split(current.lines()), split(next.lines()));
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

    private static List<String> split(Lines lines) {
        return lines.text().lines().toList();
    }
}
