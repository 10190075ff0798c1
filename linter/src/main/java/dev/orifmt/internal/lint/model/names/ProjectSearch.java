package dev.orifmt.internal.lint.model.names;

import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.linter.ModuleSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds where the other files of a project name a module's declarations. One instance serves one run. Thread-safe. */
public final class ProjectSearch {
    /** A file of the project. Its tree may have syntax errors. */
    public record Match(String location, SyntaxTree tree) {}

    private final ModuleSource source;
    private final Map<String, Optional<PrivateUses>> usesByProject = new HashMap<>();
    // A file belongs to each project around it, and is read for the first.
    private final Map<String, List<PrivateUses.Use>> usesByFile = new HashMap<>();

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

    private synchronized Optional<PrivateUses> privateUsesIn(String project) {
        Optional<PrivateUses> known = usesByProject.get(project);
        if (known == null) {
            known = source.listProject(project).map(this::search);
            usesByProject.put(project, known);
        }
        return known;
    }

    private PrivateUses search(List<String> files) {
        PrivateUses uses = new PrivateUses();
        for (String file : files) {
            uses.add(file, usesByFile.computeIfAbsent(file, key -> PrivateUses.in(key, source)));
        }
        return uses;
    }
}
