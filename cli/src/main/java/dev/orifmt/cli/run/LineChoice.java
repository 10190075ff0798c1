package dev.orifmt.cli.run;

import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.git.Changes;
import dev.orifmt.formatter.LineRange;
import dev.orifmt.internal.facade.EditedFile;
import dev.orifmt.internal.facade.Lines;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which lines of a file count: those of {@code --lines}, those of {@code --changed-since}, or all. */
public record LineChoice(List<LineRange> ranges, @Nullable Changes changes) {
    /** Null where the file counts whole, or only ranges are given. */
    public @Nullable EditedFile editOf(Source source) throws FileProblem {
        return changes == null ? null : editOf(source.original());
    }

    @Nullable
    EditedFile editOf(Original original) throws FileProblem {
        // git cannot tell the lines of UTF-16.
        return changes == null || original.encoding().isUtf16()
                ? null
                : changes.editOf(original.file().path(), original.lines().text());
    }

    /** The lines of the ranges. Null if there are no ranges, or they cover the whole text. */
    @Nullable
    BitSet rangesIn(Lines lines) {
        BitSet chosen = new BitSet();
        for (LineRange range : ranges) {
            chosen.set(Math.min(range.first(), lines.count() + 1), Math.min(range.last(), lines.count()) + 1);
        }
        int lastLine = lines.line(Math.max(0, lines.text().length() - 1));
        return ranges.isEmpty() || chosen.nextClearBit(1) > lastLine ? null : chosen;
    }

    /** The command that formats these lines, as a message names it. */
    String command() {
        if (changes != null) {
            return "`orifmt --changed-since " + changes.revision() + "`";
        }
        StringBuilder flags = new StringBuilder();
        ranges.forEach(range -> flags.append(" --lines " + range.first() + ":" + range.last()));
        return ranges.isEmpty() ? "orifmt" : "`orifmt" + flags + "`";
    }
}
