package dev.orifmt.cli.git;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.files.RealPaths;
import dev.orifmt.cli.files.SourceReader;
import dev.orifmt.cli.project.Repositories;
import dev.orifmt.internal.facade.EditedFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
    // More than the largest file that orifmt reads can have.
    private static final int ALL_LINES = 100_000_000;
    private static final String DEEPEN = "fetch the history with `git fetch --unshallow`; in CI, check out with"
            + " `fetch-depth: 0` (GitHub) or `GIT_DEPTH: 0` (GitLab)";

    /** How the work tree differs from one commit. */
    private record Comparison(Map<String, Patch.Sides> files, RenameFinder renames) {}

    private record Repository(Set<String> tracked, List<Comparison> comparisons) {
        boolean isChanged(String name) {
            return comparisons.stream().allMatch(comparison -> comparison.files.containsKey(name));
        }
    }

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
        return repository.isChanged(name) || !repository.tracked.contains(name);
    }

    /** What was edited in a file that holds this text. Null if the file is new, and so counts whole. */
    public @Nullable EditedFile editOf(Path file, String text) throws FileProblem {
        Path root = rootOf(file.getParent());
        String name = FileNames.text(root.relativize(file));
        List<String> originals = new ArrayList<>();
        String stored = text;
        for (Comparison comparison : repository(root).comparisons) {
            Patch.Sides sides = comparison.files.get(name);
            if (sides != null) {
                stored = sides.after();
                String before = sides.before() != null ? sides.before() : comparison.renames.originOf(stored);
                if (before != null) {
                    originals.add(before);
                }
            }
        }
        return originals.isEmpty() ? null : new ChangedLines(originals, stored, text);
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
            return new Repository(Set.of(), List.of());
        }
        // During a merge the work tree already holds the other sides, whose lines are not this commit's.
        List<String> sides = new ArrayList<>(List.of(head));
        sides.addAll(beingMerged(root));
        List<Comparison> comparisons = new ArrayList<>();
        for (String commit : asksForNextCommit ? sides : mergeBases(root, sides)) {
            comparisons.add(compareWith(root, commit));
        }
        String names = FileNames.decode(ask(root, "ls-files", "-z"));
        return new Repository(new HashSet<>(Arrays.asList(names.split("\0", -1))), comparisons);
    }

    /** The file is read because rev-parse gives only the first of the commits in it. */
    private static List<String> beingMerged(Path root) throws FileProblem {
        Path file = FileNames.resolve(root, Git.askLine(root, "rev-parse", "--git-path", "MERGE_HEAD"));
        byte[] commits = SourceReader.readIfPresent(file);
        return commits == null ? List.of() : FileNames.decode(commits).lines().toList();
    }

    private Comparison compareWith(Path root, String commit) throws FileProblem {
        // The plumbing command, which most settings for `git diff` do not affect.
        Patch patch = Patch.read(ask(
                root,
                "diff-index",
                "--patch",
                "--unified=" + ALL_LINES,
                "--text",
                "--no-prefix",
                "--find-renames=100%",
                "--ignore-submodules",
                commit));
        return new Comparison(patch.files(), new RenameFinder(patch.deleted()));
    }

    private byte[] ask(Path root, String... question) throws FileProblem {
        List<String> arguments = new ArrayList<>(List.of(question));
        arguments.add("--");
        arguments.addAll(pathspecs);
        return Git.ask(root, arguments);
    }

    /** There are several where two branches have merged each other. */
    private List<String> mergeBases(Path root, List<String> sides) throws FileProblem {
        if (revision.contains("..")) {
            throw new FileProblem("`" + revision + "` is a range; name one revision, such as origin/main");
        }
        if (sides.get(0).isEmpty()) {
            throw new FileProblem("the branch has no commit yet; leave the flag out, since every line is new");
        }
        String other = revision.startsWith("-") ? "" : commit(root, revision);
        List<String> question = new ArrayList<>(List.of("merge-base", "--all", other));
        question.addAll(sides);
        String bases = other.isEmpty() ? "" : Git.askLine(root, question.toArray(String[]::new));
        if (!bases.isEmpty()) {
            return bases.lines().toList();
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
