package dev.orifmt.cli.git;

import dev.orifmt.cli.report.LineDiff.Change;
import dev.orifmt.internal.facade.EditedFile;
import dev.orifmt.internal.facade.Lines;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Compares a file with its originals: the version at the merge base, or during a merge that of each side. A line is
 * changed if no original has it. Any later text of the file can be compared too, so one run can tell what the next run
 * would find.
 */
final class ChangedLines implements EditedFile {
    private static final String MARK = "\uFEFF";

    private final List<String> originals = new ArrayList<>();
    private final boolean convertsLineEnds;
    private final boolean changesMark;

    /** Lines that git's filters drop or alter, but that nobody edited. */
    private final Set<String> filtered = new HashSet<>();

    /**
     * @param stored the file as git would store it
     * @param onDisk the file as it is, without a byte-order mark
     */
    ChangedLines(List<String> versions, String stored, String onDisk) {
        convertsLineEnds = onDisk.contains("\r\n") && !stored.contains("\r\n");
        changesMark = versions.stream().allMatch(version -> version.startsWith(MARK) != stored.startsWith(MARK));
        for (String version : versions) {
            String text = withoutMark(version);
            originals.add(convertsLineEnds ? text.replaceAll("\r?\n", "\r\n") : text);
        }
        if (!withoutMark(stored).equals(onDisk)) {
            findFiltered(split(withoutMark(stored)), split(onDisk));
        }
    }

    /** The earlier versions, with the line ends that they would have on disk. */
    @Override
    public List<String> originals() {
        return originals;
    }

    @Override
    public BitSet changedLinesIn(String text) {
        List<String> all = split(text);
        List<String> lines = new ArrayList<>();
        int[] numbers = new int[all.size()];
        for (int i = 0; i < all.size(); i++) {
            if (!filtered.contains(all.get(i))) {
                numbers[lines.size()] = i + 1;
                lines.add(all.get(i));
            }
        }
        BitSet changed = new BitSet();
        changed.set(1, changesMark);
        addedTo(lines).stream().forEach(index -> changed.set(numbers[index]));
        return changed;
    }

    private BitSet addedTo(List<String> lines) {
        BitSet added = new BitSet();
        added.set(0, lines.size());
        for (String original : originals) {
            List<String> before = split(original);
            added.and(AddedLines.between(withFinalLineEnd(before, lines), lines));
        }
        return added;
    }

    private void findFiltered(List<String> stored, List<String> onDisk) {
        BitSet edited = addedTo(stored);
        for (Change change : AddedLines.changes(stored, onDisk)) {
            boolean isLineByLine = change.oldEnd() - change.oldStart() == change.newEnd() - change.newStart();
            boolean hasEdit = !edited.get(change.oldStart(), change.oldEnd()).isEmpty();
            for (int i = change.newStart(); i < change.newEnd(); i++) {
                if (!(isLineByLine ? edited.get(change.oldStart() + i - change.newStart()) : hasEdit)) {
                    filtered.add(onDisk.get(i));
                }
            }
        }
    }

    /** A last line that only gained its line end is not changed, so it is given the ending that it has now. */
    private static List<String> withFinalLineEnd(List<String> before, List<String> after) {
        int last = before.size() - 1;
        if (last >= 0 && !after.isEmpty() && !after.get(after.size() - 1).equals(before.get(last))) {
            for (String ending : List.of("\n", "\r\n", "\r")) {
                if (!before.get(last).endsWith("\r") && after.contains(before.get(last) + ending)) {
                    before.set(last, before.get(last) + ending);
                }
            }
        }
        return before;
    }

    /** The lines with their line ends, which are all LF where git converts them. */
    private List<String> split(String text) {
        String plain = convertsLineEnds ? text.replace("\r\n", "\n") : text;
        Lines index = new Lines(plain);
        List<String> lines = new ArrayList<>();
        for (int line = 1; line <= index.count() && index.lineStart(line) < plain.length(); line++) {
            lines.add(plain.substring(
                    index.lineStart(line), line < index.count() ? index.lineStart(line + 1) : plain.length()));
        }
        return lines;
    }

    private static String withoutMark(String text) {
        return text.startsWith(MARK) ? text.substring(1) : text;
    }
}
