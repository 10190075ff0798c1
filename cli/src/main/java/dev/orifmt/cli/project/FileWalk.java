package dev.orifmt.cli.project;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that a command line means, one at a time and ordered by name, so that work can start and reports can
 * be printed while the search goes on. Not thread-safe.
 */
public final class FileWalk {
    /** Chooses among the files that were found, by their real paths. */
    public interface Filter {
        boolean accepts(Path file) throws FileProblem;
    }

    /**
     * A file to handle, or a path that has a problem.
     *
     * @param name the path as reports show it; a folder's is empty or ends in a slash
     * @param path the real path
     * @param settingsFolder the nearest folder above that may hold settings
     */
    public record Entry(
            String name,
            Path path,
            @Nullable Path settingsFolder,
            long size,
            boolean isFolder,
            @Nullable FileProblem problem)
            implements Comparable<Entry> {
        public Entry(String name, Path path, long size, boolean isFolder, @Nullable FileProblem problem) {
            this(name, path, path.getParent(), size, isFolder, problem);
        }

        @Override
        public int compareTo(Entry other) {
            return name.compareTo(other.name);
        }
    }

    private record Child(Path path, String name) {}

    // A folder's name is a prefix of all that it holds, so always taking the least entry gives a sorted result.
    private final PriorityQueue<Entry> pending = new PriorityQueue<>();
    private final Set<Path> seen = new HashSet<>();
    private final Set<Path> named = new HashSet<>();
    private final Repositories repositories = new Repositories();
    private final boolean mayOverlap;
    private final @Nullable IgnoreRules ignores;
    private boolean findsMarkdown;
    private Filter filter = file -> true;

    /** With no ignore rules, hidden names, build folders and submodules are searched too. */
    public FileWalk(List<String> arguments, Path workingFolder, @Nullable IgnoreRules ignores) {
        this.ignores = ignores;
        mayOverlap = arguments.size() > 1;
        for (String argument : arguments) {
            try {
                addNamed(argument, workingFolder);
            } catch (FileProblem problem) {
                addProblem(argument, workingFolder, problem);
            }
        }
    }

    /** A walk that gives just this entry. */
    public FileWalk(Entry only) {
        this(List.of(), only.path, null);
        pending.add(only);
    }

    /** Leaves a folder, given by its real path, out of the search. */
    public void skip(Path folder) {
        seen.add(folder);
    }

    /** Makes the search find {@code *.md} too. */
    public void findMarkdown() {
        findsMarkdown = true;
    }

    /** Leaves out the files that have not changed. */
    public void limitTo(Filter only) {
        filter = only;
    }

    /** False once {@link #next} is sure to give null. */
    public boolean mayHaveMore() {
        return !pending.isEmpty();
    }

    public @Nullable Entry next() {
        for (Entry entry = pending.poll(); entry != null; entry = pending.poll()) {
            if (entry.problem != null) {
                return entry;
            }
            if (mayOverlap ? !seen.add(entry.path) : entry.isFolder && seen.contains(entry.path)) {
                continue;
            }
            try {
                if (entry.isFolder) {
                    search(entry);
                } else if (filter.accepts(entry.path)) {
                    return entry;
                }
            } catch (FileProblem problem) {
                addProblem(entry.name, entry.path, problem);
            }
        }
        return null;
    }

    private void addNamed(String argument, Path workingFolder) throws FileProblem {
        if (argument.isEmpty()) {
            throw new FileProblem("the path is empty");
        }
        try {
            Path path = FileNames.resolve(workingFolder, argument);
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (attributes.isOther()) {
                throw new FileProblem("not a regular file; to read a stream, pipe it to `orifmt -`");
            }
            Path real = path.toRealPath();
            boolean isFolder = attributes.isDirectory();
            if (isFolder) {
                named.add(real);
            }
            if (ignores == null || !ignores.coversNamed(path, real, isFolder)) {
                pending.add(new Entry(tidy(argument, isFolder), real, attributes.size(), isFolder, null));
            }
        } catch (IOException e) {
            throw FileProblem.cannot("read", e);
        } catch (InvalidPathException e) {
            throw new FileProblem("not a valid path: " + e.getReason());
        }
    }

    private void search(Entry folder) {
        String name = folder.name.isEmpty() ? "." : folder.name;
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder.path)) {
            List<Child> children = new ArrayList<>();
            // Settings and ignore rules are hidden files, so a folder with none need not be asked for each.
            boolean hasHidden = false;
            for (Path path : listing) {
                Child child = new Child(path, FileNames.text(path.getFileName()));
                hasHidden |= child.name.startsWith(".");
                children.add(child);
                if (child.name.equals(".git") && isSomeoneElses(folder.path)) {
                    return;
                }
            }
            IgnoreRules.Search rules = ignores == null ? null : ignores.search(folder.path, hasHidden);
            for (Child child : children) {
                addFound(folder, child.path, child.name, hasHidden ? folder.path : folder.settingsFolder, rules);
            }
        } catch (IOException e) {
            addProblem(name, folder.path, FileProblem.cannot("read the folder", e));
        } catch (DirectoryIteratorException e) {
            addProblem(name, folder.path, FileProblem.cannot("read the folder", Objects.requireNonNull(e.getCause())));
        } catch (FileProblem problem) {
            addProblem(name, folder.path, problem);
        }
    }

    /** Whether a repository is to be skipped, as one that lies inside another. */
    private boolean isSomeoneElses(Path root) {
        return ignores != null && !named.contains(root) && repositories.rootOf(root.getParent()) != null;
    }

    private void addFound(
            Entry folder, Path path, String name, @Nullable Path settingsFolder, IgnoreRules.@Nullable Search rules) {
        if (rules == null ? name.equals(".git") : IgnoreRules.skipsName(name)) {
            return;
        }
        try {
            BasicFileAttributes attributes =
                    Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            boolean isFolder = attributes.isDirectory();
            if ((isFolder
                            || (attributes.isRegularFile()
                                    && (name.endsWith(".ori") || (findsMarkdown && FileNames.isMarkdown(name)))))
                    && (rules == null || !rules.skips(name, isFolder))) {
                String shown = isFolder ? folder.name + name + "/" : folder.name + name;
                pending.add(new Entry(shown, path, settingsFolder, attributes.size(), isFolder, null));
            }
        } catch (NoSuchFileException e) {
            // Removed since the folder was listed, so there is nothing to format.
        } catch (IOException e) {
            addProblem(folder.name + name, path, FileProblem.cannot("read", e));
        }
    }

    private void addProblem(String name, Path path, FileProblem problem) {
        pending.add(new Entry(name, path, 0, false, problem));
    }

    /** Drops {@code .} and doubled separators, which would upset the order and {@code git apply}. */
    public static String tidy(String argument, boolean isFolder) {
        String path = FileNames.NAMES_ARE_BYTES ? argument : argument.replace('\\', '/');
        StringBuilder name = new StringBuilder(path.startsWith("/") ? "/" : "");
        for (String part : path.split("/", -1)) {
            if (!part.isEmpty() && !part.equals(".")) {
                name.append(part).append('/');
            }
        }
        return isFolder || name.isEmpty() ? name.toString() : name.substring(0, name.length() - 1);
    }
}
