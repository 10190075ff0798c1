package dev.orifmt.cli.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.orifmt.cli.files.FileNames;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads which lines a patch without context adds or alters. Text is bytes, as the characters of Latin-1 strings. */
final class Patch {
    private static final String NEW_NAME = "+++ ";

    private Patch() {}

    /** The lines of each file by its new path; empty for one that only lost lines, and null for one that is new. */
    static Map<String, @Nullable BitSet> changedLines(byte[] patch) {
        Map<String, @Nullable BitSet> files = new HashMap<>();
        BitSet lines = new BitSet();
        // A line of a hunk may look like a line of the header, but never like the start of either.
        boolean inHeader = false;
        boolean isNew = false;
        for (String line : new String(patch, ISO_8859_1).split("\n", -1)) {
            if (line.startsWith("diff ")) {
                inHeader = true;
                isNew = false;
                lines = new BitSet();
            } else if (line.startsWith("@@ ")) {
                inHeader = false;
                addHunk(line, lines);
            } else if (inHeader && line.equals("--- /dev/null")) {
                isNew = true;
            } else if (inHeader && line.startsWith(NEW_NAME)) {
                files.put(path(line.substring(NEW_NAME.length())), isNew ? null : lines);
            }
        }
        return files;
    }

    // @@ -3,2 +4,5 @@
    private static void addHunk(String header, BitSet lines) {
        int start = header.indexOf('+') + 1;
        String[] numbers = header.substring(start, header.indexOf(' ', start)).split(",", -1);
        int first = Integer.parseInt(numbers[0]);
        lines.set(first, first + (numbers.length == 1 ? 1 : Integer.parseInt(numbers[1])));
    }

    /** git closes a name that has a space with a tab, and quotes one with odd bytes as C does. */
    private static String path(String label) {
        String name = label.endsWith("\t") ? label.substring(0, label.length() - 1) : label;
        return FileNames.decode((name.startsWith("\"") ? unquoted(name) : name).getBytes(ISO_8859_1));
    }

    private static String unquoted(String quoted) {
        StringBuilder name = new StringBuilder();
        int at = 1;
        while (at < quoted.length() - 1) {
            char c = quoted.charAt(at++);
            if (c != '\\') {
                name.append(c);
            } else if (Character.isDigit(quoted.charAt(at))) {
                name.append((char) Integer.parseInt(quoted, at, at + 3, 8));
                at += 3;
            } else {
                name.append("\007\b\t\n\013\f\r\"\\".charAt("abtnvfr\"\\".indexOf(quoted.charAt(at++))));
            }
        }
        return name.toString();
    }
}
