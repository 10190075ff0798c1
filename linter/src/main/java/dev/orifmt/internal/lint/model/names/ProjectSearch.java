package dev.orifmt.internal.lint.model.names;

import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.linter.ModuleSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds where the other files of a project name a module's declarations. One instance serves one run. Thread-safe. */
public final class ProjectSearch {
    /** A file of the project. Its tree may have syntax errors. */
    public record Match(String location, SyntaxTree tree) {}

    private final ModuleSource source;
    private final Map<String, Optional<Search>> searches = new HashMap<>();
    // A file belongs to each project around it, and is read for the first.
    private final Map<String, List<PrivateUses.Use>> usesByFile = new ConcurrentHashMap<>();

    private final Map<String, SyntaxTree> trees = new HashMap<>();
    private Map<String, SyntaxTree> earlierTrees = Map.of();

    ProjectSearch(ModuleSource source) {
        this.source = source;
    }

    /**
     * The other files of a module's project whose text holds the word. Each call looks through all of the project, so
     * it suits a request from an editor and not a rule.
     *
     * @return null if the project cannot be listed
     */
    public @Nullable List<Match> filesWith(String word, String location) {
        List<String> files =
                source.findProject(location).flatMap(source::listProject).orElse(null);
        if (files == null) {
            return null;
        }
        List<Match> matches = new ArrayList<>();
        for (String file : files) {
            if (!file.equals(location)) {
                source.read(file)
                        .filter(text -> text.contains(word))
                        .ifPresent(text -> matches.add(new Match(file, parse(file, text))));
            }
        }
        return matches;
    }

    /** Takes over the trees of a search that has ended, so that {@link #filesWith} parses only what has changed. */
    public synchronized void follow(ProjectSearch earlier) {
        earlierTrees = earlier.trees.isEmpty() ? earlier.earlierTrees : earlier.trees;
    }

    private synchronized SyntaxTree parse(String file, String text) {
        SyntaxTree known = trees.getOrDefault(file, earlierTrees.get(file));
        SyntaxTree tree = known != null && known.source().equals(text) ? known : Parser.parse(text);
        trees.put(file, tree);
        return tree;
    }

    /**
     * The private names that are used from outside their modules, in the project around a file. The project is searched
     * for the first file that asks.
     *
     * @return null if the project cannot be listed
     */
    public @Nullable PrivateUses privateUsesAround(String location) {
        return source.findProject(location).flatMap(this::privateUsesIn).orElse(null);
    }

    private Optional<PrivateUses> privateUsesIn(String project) {
        return searchOf(project).map(Search::finish);
    }

    private synchronized Optional<Search> searchOf(String project) {
        return searches.computeIfAbsent(
                project, root -> source.listProject(root).map(Search::new));
    }

    private List<PrivateUses.Use> usesIn(String file) {
        return usesByFile.computeIfAbsent(file, key -> PrivateUses.in(key, source));
    }

    /** The search of one project. Each thread that needs the answer reads a share of the files, and none just waits. */
    private final class Search {
        private final List<String> files;
        private int taken;
        private @Nullable PrivateUses uses;

        Search(List<String> files) {
            this.files = files;
        }

        PrivateUses finish() {
            for (String file = take(); file != null; file = take()) {
                usesIn(file);
            }
            return gather();
        }

        private synchronized @Nullable String take() {
            return taken < files.size() ? files.get(taken++) : null;
        }

        private synchronized PrivateUses gather() {
            if (uses == null) {
                PrivateUses all = new PrivateUses();
                files.forEach(file -> all.add(file, usesIn(file)));
                uses = all;
            }
            return uses;
        }
    }
}
