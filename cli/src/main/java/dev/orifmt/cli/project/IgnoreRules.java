package dev.orifmt.cli.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Applies {@code .gitignore} and {@code .orifmtignore}. An instance reads each such file once, and is thread-safe. */
public final class IgnoreRules {
    private final Chain git = new Chain(".gitignore");
    private final Chain orifmt = new Chain(".orifmtignore");
    private final @Nullable Path searchedFolder;

    /** Rules by which only {@code .orifmtignore} covers what is named. */
    public IgnoreRules() {
        this(null);
    }

    /** Rules that also cover what is named wherever a search of this folder would skip it. */
    public IgnoreRules(@Nullable Path searchedFolder) {
        this.searchedFolder = searchedFolder;
    }

    /** Whether a search skips a name, whatever the ignore files say. */
    static boolean skipsName(String name) {
        return name.startsWith(".") || name.equals("target") || name.equals("node_modules");
    }

    /** Whether a file or folder that was named is covered, or a folder above it. Takes an absolute path. */
    public boolean coversNamed(Path path, boolean isFolder) throws FileProblem {
        if (searchedFolder == null || !path.startsWith(searchedFolder)) {
            return orifmt.covers(path, isFolder);
        }
        for (Path name : searchedFolder.relativize(path)) {
            if (skipsName(FileNames.text(name))) {
                return true;
            }
        }
        return orifmt.covers(path, isFolder) || git.covers(path, isFolder);
    }

    /** Whether a named path is covered, as it was spelled or where its links lead. */
    public boolean coversNamed(Path path, Path realPath, boolean isFolder) throws FileProblem {
        return coversNamed(realPath, isFolder) || (!path.equals(realPath) && coversNamed(path.normalize(), isFolder));
    }

    /** The rules for the entries of a folder that is being searched. */
    Search search(Path folder, boolean hasHiddenFiles) throws FileProblem {
        return new Search(git.at(folder, hasHiddenFiles), orifmt.at(folder, hasHiddenFiles));
    }

    record Search(Level git, Level orifmt) {
        boolean skips(String name, boolean isFolder) {
            return git.excludes(name, isFolder) || orifmt.excludes(name, isFolder);
        }
    }

    /**
     * What holds in one folder.
     *
     * @param prefix the folder's path below the repository's root, as bytes, with a slash after each name
     * @param covered whether this folder or one above it is excluded
     */
    record Level(String prefix, @Nullable IgnoreFile patterns, boolean covered) {
        boolean excludes(String name, boolean isFolder) {
            return patterns != null && patterns.excludes(prefix + bytesOf(name), isFolder);
        }
    }

    /** The ignore files of one name. The two names do not override each other. */
    private static final class Chain {
        private final String fileName;
        private final Map<Path, Level> levels = new ConcurrentHashMap<>();

        Chain(String fileName) {
            this.fileName = fileName;
        }

        boolean covers(Path path, boolean isFolder) throws FileProblem {
            Path parent = path.getParent();
            if (parent == null) {
                return false;
            }
            if (isFolder) {
                return at(path).covered;
            }
            Level level = at(parent);
            return level.covered || level.excludes(FileNames.text(path.getFileName()), false);
        }

        Level at(Path folder) throws FileProblem {
            return at(folder, true);
        }

        Level at(Path folder, boolean mayHaveHiddenFiles) throws FileProblem {
            Level level = levels.get(folder);
            if (level == null) {
                level = read(folder, mayHaveHiddenFiles);
                levels.put(folder, level);
            }
            return level;
        }

        private Level read(Path folder, boolean mayHaveHiddenFiles) throws FileProblem {
            Path parent = folder.getParent();

            if (parent == null || (mayHaveHiddenFiles && Files.exists(folder.resolve(".git")))) {
                return new Level("", IgnoreFile.read(folder.resolve(fileName), 0, null), false);
            }
            Level above = at(parent);
            String name = FileNames.text(folder.getFileName());
            String prefix = above.prefix + bytesOf(name) + "/";
            return new Level(
                    prefix,
                    mayHaveHiddenFiles
                            ? IgnoreFile.read(folder.resolve(fileName), prefix.length(), above.patterns)
                            : above.patterns,
                    above.covered || above.excludes(name, true));
        }
    }

    private static String bytesOf(String name) {
        return FileNames.isAscii(name) ? name : new String(FileNames.encode(name), ISO_8859_1);
    }
}
