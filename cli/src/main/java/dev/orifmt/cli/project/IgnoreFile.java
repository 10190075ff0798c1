package dev.orifmt.cli.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orifmt.cli.files.Encoding;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.files.SourceReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The patterns of one file in git's ignore syntax, chained to the files of that name in the folders above. */
final class IgnoreFile {
    private record Pattern(Wildmatch glob, boolean negated, boolean foldersOnly, boolean anchored) {}

    private final List<Pattern> patterns = new ArrayList<>();
    private final int folderLength;
    private final @Nullable IgnoreFile above;

    private IgnoreFile(int folderLength, @Nullable IgnoreFile above) {
        this.folderLength = folderLength;
        this.above = above;
    }

    /**
     * Puts the file, if it exists, in front of the chain.
     *
     * @param folderLength the length of the part that names this file's folder, in the paths to be matched
     */
    static @Nullable IgnoreFile read(Path file, int folderLength, @Nullable IgnoreFile above) throws FileProblem {
        byte[] bytes = SourceReader.readIfPresent(file);
        if (bytes == null) {
            return above;
        }
        Encoding encoding = Encoding.of(bytes);
        String text = encoding.isUtf16()
                ? new String(encoding.decodeLeniently(bytes).getBytes(UTF_8), ISO_8859_1)
                : new String(bytes, ISO_8859_1).substring(encoding.markLength());
        IgnoreFile result = new IgnoreFile(folderLength, above);
        // For git a CR by itself ends no line, and a .gitignore must mean to orifmt what it means to git.
        for (String line : text.split(file.endsWith(".gitignore") ? "\n" : "[\r\n]", -1)) {
            if (!line.startsWith("#")) {
                result.add(withoutTrailingSpace(line));
            }
        }
        return result;
    }

    /** Whether the path itself is excluded: the nearest file with a match decides, by its last one. */
    boolean excludes(String path, boolean isFolder) {
        int nameStart = path.lastIndexOf('/') + 1;
        for (IgnoreFile file = this; file != null; file = file.above) {
            for (int i = file.patterns.size() - 1; i >= 0; i--) {
                Pattern pattern = file.patterns.get(i);
                if ((isFolder || !pattern.foldersOnly)
                        && pattern.glob.matches(path, pattern.anchored ? file.folderLength : nameStart)) {
                    return !pattern.negated;
                }
            }
        }
        return false;
    }

    private void add(String line) {
        boolean negated = line.startsWith("!");
        boolean foldersOnly = line.endsWith("/");
        String text = line.substring(negated ? 1 : 0, line.length() - (foldersOnly ? 1 : 0));
        Wildmatch glob = text.isEmpty() ? null : Wildmatch.compile(text.startsWith("/") ? text.substring(1) : text);
        if (glob != null) {
            patterns.add(new Pattern(glob, negated, foldersOnly, text.contains("/")));
        }
    }

    private static String withoutTrailingSpace(String line) {
        int length = line.endsWith("\r") ? line.length() - 1 : line.length();
        int end = 0;
        int i = 0;
        while (i < length) {
            char c = line.charAt(i);
            i += c == '\\' ? 2 : 1;
            if (c != ' ') {
                end = Math.min(i, length);
            }
        }
        return line.substring(0, end);
    }
}
