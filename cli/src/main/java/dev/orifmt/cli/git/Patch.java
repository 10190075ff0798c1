package dev.orifmt.cli.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.report.LineDiff;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Both sides of a patch whose context takes in whole files. Which lines git marks as changed plays no part, since its
 * settings sway that.
 *
 * @param files those that were changed or added, by their paths
 * @param deleted the texts of those that were deleted
 */
record Patch(Map<String, Sides> files, List<String> deleted) {
    private static final String NEW_NAME = "+++ ";
    private static final String NO_FILE = "/dev/null";

    /**
     * One file, as git stores it: after its filters, and with its line ends.
     *
     * @param before null for a file that was added
     */
    record Sides(@Nullable String before, String after) {}

    static Patch read(byte[] output) {
        Patch patch = new Patch(new HashMap<>(), new ArrayList<>());
        // In Latin-1 a character is a byte. Each line of a hunk has a mark in front, so none starts a header.
        for (String file : new String(output, ISO_8859_1).split("(?<=\n)(?=diff )", -1)) {
            int hunk = file.indexOf("\n@@ ");
            if (hunk >= 0) {
                patch.add(file.substring(0, hunk), file.substring(file.indexOf('\n', hunk + 1) + 1));
            }
        }
        return patch;
    }

    private void add(String header, String hunk) {
        String name = header.substring(header.lastIndexOf("\n" + NEW_NAME) + 1 + NEW_NAME.length());
        if (name.equals(NO_FILE)) {
            deleted.add(side(hunk, '-'));
        } else {
            boolean isNew = header.contains("\n--- " + NO_FILE + "\n");
            files.put(path(name), new Sides(isNew ? null : side(hunk, '-'), side(hunk, '+')));
        }
    }

    /** The lines with this mark, and those of the context. */
    private static String side(String hunk, char mark) {
        StringBuilder text = new StringBuilder();
        boolean isTaken = false;
        for (String line : LineDiff.lines(hunk)) {
            char first = line.charAt(0);
            // The line above has no newline.
            if (first == '\\' && isTaken) {
                text.setLength(text.length() - 1);
            }
            // With diff.suppressBlankEmpty, an empty line of the context has no mark.
            isTaken = first == mark || first == ' ' || first == '\n';
            if (isTaken) {
                text.append(line, first == '\n' ? 0 : 1, line.length());
            }
        }
        return new String(text.toString().getBytes(ISO_8859_1), UTF_8);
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
