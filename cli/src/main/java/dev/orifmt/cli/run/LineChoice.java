package dev.orifmt.cli.run;

import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.git.Changes;
import dev.orifmt.formatter.LineRange;
import dev.orifmt.internal.facade.Lines;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which lines of a file count: those of {@code --lines}, those of {@code --changed-since}, or all. */
public record LineChoice(List<LineRange> ranges, @Nullable Changes changes) {
    /** Null where the file counts whole. */
    public @Nullable BitSet in(Source source) throws FileProblem {
        return ranges.isEmpty() && changes == null ? null : in(source.original());
    }

    @Nullable
    BitSet in(Original original) throws FileProblem {
        Lines lines = original.lines();
        if (changes != null) {
            BitSet changed = changes.linesOf(original.file().path());
            // git cannot tell the lines of UTF-16.
            return changed == null || original.encoding().isUtf16() ? null : renumbered(changed, lines);
        }
        BitSet chosen = new BitSet();
        for (LineRange range : ranges) {
            chosen.set(Math.min(range.first(), lines.count() + 1), Math.min(range.last(), lines.count()) + 1);
        }
        return ranges.isEmpty() ? null : chosen;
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

    /** For git, a CR by itself ends no line. */
    private static BitSet renumbered(BitSet changed, Lines lines) {
        BitSet chosen = new BitSet();
        int gitLine = 1;
        for (int line = 1; line <= lines.count(); line++) {
            if (line > 1 && lines.text().charAt(lines.lineStart(line) - 1) == '\n') {
                gitLine++;
            }
            chosen.set(line, changed.get(gitLine));
        }
        return chosen;
    }
}
