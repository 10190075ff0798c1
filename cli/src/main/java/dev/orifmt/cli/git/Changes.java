package dev.orifmt.cli.git;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.files.RealPaths;
import dev.orifmt.cli.project.Repositories;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What differs between the work tree and the merge base of a revision and {@code HEAD}. An instance asks git once about
 * each repository, and is thread-safe. Files are given by their real paths.
 */
public final class Changes {
    private static final String HEAD = "HEAD";
    private static final String DEEPEN = "fetch the history with `git fetch --unshallow`; in CI, check out with"
            + " `fetch-depth: 0` (GitHub) or `GIT_DEPTH: 0` (GitLab)";

    private record Repository(Set<String> tracked, Map<String, @Nullable BitSet> changed) {}

    private final Repositories repositories = new Repositories();
    private final Map<Path, Repository> byRoot = new HashMap<>();
    private final String revision;
    // Keeps git from comparing, and printing, files that no run would look at.
    private final List<String> pathspecs = new ArrayList<>();

    /** Asks about the repositories of the named paths at once, so that a bad revision stops a run before it starts. */
    public Changes(String revision, List<String> paths, Path workingFolder) throws FileProblem {
        this.revision = revision;
        List<Path> folders = new ArrayList<>();
        boolean namesOtherFile = false;
        for (String path : paths) {
            Path real = RealPaths.of(FileNames.resolve(workingFolder, path));
            if (Files.isDirectory(real)) {
                folders.add(real);
            } else if (Files.exists(real)) {
                folders.add(real.getParent());
                namesOtherFile |= !FileNames.text(real).endsWith(".ori") && !FileNames.isMarkdown(FileNames.text(real));
            }
        }
        if (!namesOtherFile) {
            pathspecs.add("*.ori");
            for (String ending : FileNames.MARKDOWN_ENDINGS) {
                pathspecs.add(":(icase)*" + ending);
            }
        }
        for (Path folder : folders) {
            repository(rootOf(folder));
        }
    }

    public String revision() {
        return revision;
    }

    /** Whether the file is changed or untracked. */
    public boolean touch(Path file) throws FileProblem {
        Path root = rootOf(file.getParent());
        Repository repository = repository(root);
        String name = FileNames.text(root.relativize(file));
        return repository.changed.containsKey(name) || !repository.tracked.contains(name);
    }

    /** The changed lines of a file that is touched, counted as git does, by LF alone. Null if it counts whole. */
    public @Nullable BitSet linesOf(Path file) throws FileProblem {
        Path root = rootOf(file.getParent());
        return repository(root).changed.get(FileNames.text(root.relativize(file)));
    }

    private Path rootOf(@Nullable Path folder) throws FileProblem {
        Path root = repositories.rootOf(folder);
        if (root == null) {
            throw new FileProblem((folder == null ? "/" : FileNames.text(folder))
                    + " is not in a git repository; run orifmt in a clone, or leave the flag out to handle all lines");
        }
        return root;
    }

    private synchronized Repository repository(Path root) throws FileProblem {
        Repository repository = byRoot.get(root);
        if (repository == null) {
            repository = compare(root);
            byRoot.put(root, repository);
        }
        return repository;
    }

    private Repository compare(Path root) throws FileProblem {
        String head = commit(root, HEAD);
        // A commit hook asks for HEAD, also before the first commit and during a merge.
        boolean asksForNextCommit = revision.equals(HEAD);
        if (head.isEmpty() && asksForNextCommit) {
            return new Repository(Set.of(), new HashMap<>());
        }
        String merged = commit(root, "MERGE_HEAD");
        Map<String, @Nullable BitSet> changed = changedSince(root, mergeBase(root, head, merged));
        if (asksForNextCommit && !merged.isEmpty()) {
            keepShared(changed, changedSince(root, merged));
        }
        String names = FileNames.decode(ask(root, "ls-files", "-z"));
        return new Repository(new HashSet<>(Arrays.asList(names.split("\0", -1))), changed);
    }

    private Map<String, @Nullable BitSet> changedSince(Path root, String commit) throws FileProblem {
        // The plumbing command, which no setting for `git diff` affects.
        return Patch.changedLines(ask(
                root,
                "diff-index",
                "--patch",
                "--unified=0",
                "--text",
                "--no-prefix",
                "--find-renames",
                "-l0",
                "--ignore-submodules",
                commit));
    }

    private static void keepShared(Map<String, @Nullable BitSet> changed, Map<String, @Nullable BitSet> others) {
        changed.keySet().retainAll(others.keySet());
        for (Map.Entry<String, @Nullable BitSet> file : changed.entrySet()) {
            BitSet lines = file.getValue();
            BitSet otherLines = others.get(file.getKey());
            if (lines == null) {
                file.setValue(otherLines);
            } else if (otherLines != null) {
                lines.and(otherLines);
            }
        }
    }

    private byte[] ask(Path root, String... question) throws FileProblem {
        List<String> arguments = new ArrayList<>(List.of(question));
        arguments.add("--");
        arguments.addAll(pathspecs);
        return Git.ask(root, arguments);
    }

    private String mergeBase(Path root, String head, String merged) throws FileProblem {
        if (revision.contains("..")) {
            throw new FileProblem("`" + revision + "` is a range; name one revision, such as origin/main");
        }
        if (head.isEmpty()) {
            throw new FileProblem("the branch has no commit yet; leave the flag out, since every line is new");
        }
        String other = revision.startsWith("-") ? "" : commit(root, revision);
        // During a merge the work tree already holds the other side, whose lines are not this branch's.
        String base =
                other.isEmpty() ? "" : Git.askLine(root, "merge-base", other, head, merged.isEmpty() ? head : merged);
        if (!base.isEmpty()) {
            return base;
        }
        boolean isShallow =
                Git.askLine(root, "rev-parse", "--is-shallow-repository").equals("true");
        if (other.isEmpty()) {
            throw new FileProblem("git knows no commit `" + revision + "` in " + FileNames.text(root)
                    + "; check the spelling, or fetch it" + fetchExample()
                    + (isShallow ? ". This clone is shallow, so also " + DEEPEN : ""));
        }
        throw new FileProblem("`" + revision + "` and HEAD have no merge base"
                + (isShallow ? " in this shallow clone; " + DEEPEN : "; name a revision that this branch grew from"));
    }

    private String fetchExample() {
        if (!revision.matches("origin/[\\w./-]+")) {
            return " with `git fetch`. A clone in CI has its branches under origin/, as in origin/main";
        }
        return " with `git fetch origin " + revision.substring("origin/".length()) + ":refs/remotes/" + revision + "`";
    }

    private static String commit(Path root, String name) throws FileProblem {
        // A search of the messages finds only commits, and would take a suffix for more of its text.
        return Git.askLine(root, "rev-parse", "--verify", "--quiet", name.startsWith(":/") ? name : name + "^{commit}");
    }
}
