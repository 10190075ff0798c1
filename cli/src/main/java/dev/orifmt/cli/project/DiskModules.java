package dev.orifmt.cli.project;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.files.RealPaths;
import dev.orifmt.cli.files.SourceReader;
import dev.orifmt.cli.files.SourceText;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.linter.ModuleSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds imports, the standard library and projects on disk. A location is {@link FileNames#text} of a real path. An instance
 * looks each module up once for each folder, and is thread-safe.
 */
public final class DiskModules implements ModuleSource {
    private static final String STD = "std/";

    private final Path workingFolder;
    private final ProjectFolders projects;
    private final @Nullable Path namedLibrary;
    private final @Nullable Path homeLibrary;
    private final Map<Path, List<Path>> librariesByFolder = new ConcurrentHashMap<>();
    private final Map<List<Object>, Optional<String>> lookups = new ConcurrentHashMap<>();

    /** A view that has looked nothing up yet. */
    public DiskModules(Environment environment) {
        workingFolder = environment.workingFolder();
        projects = new ProjectFolders(workingFolder);
        String oriStdlib = environment.variables().get("ORI_STDLIB");
        String home = environment.variables().get("HOME");
        home = home != null ? home : environment.variables().get("USERPROFILE");
        namedLibrary = oriStdlib == null || oriStdlib.isEmpty() ? null : resolve(workingFolder, oriStdlib);
        homeLibrary =
                home == null || home.isEmpty() ? null : resolve(workingFolder, home + "/.local/share/ori/library");
    }

    @Override
    public Optional<String> findBeside(String importer, List<String> candidates) {
        return find(folderOf(importer), candidates);
    }

    @Override
    public Optional<String> findInLibrary(String importer, List<String> candidates) {
        Optional<String> found = findInNamedLibrary(candidates);
        for (Path library : librariesOf(folderOf(importer))) {
            found = found.isPresent() ? found : find(library, candidates);
        }
        return found.isPresent() ? found : find(homeLibrary, candidates);
    }

    @Override
    public Optional<String> read(String location) {
        try {
            byte[] bytes = SourceReader.readIfPresent(FileNames.resolve(workingFolder, location));
            SourceText source = bytes == null ? null : SourceText.decode(bytes);
            return source == null || source.fault() != null ? Optional.empty() : Optional.of(source.text());
        } catch (FileProblem unreadable) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<String> findProject(String location) {
        return FileNames.resolveIfValid(workingFolder, location)
                .flatMap(projects::rootOf)
                .map(FileNames::text);
    }

    @Override
    public Optional<List<String>> listProject(String project) {
        return ProjectFolders.list(FileNames.resolve(workingFolder, project))
                .map(files -> files.keySet().stream().map(FileNames::text).toList());
    }

    // ORI_STDLIB may name the folder that holds `std`, or `std` itself.
    private Optional<String> findInNamedLibrary(List<String> candidates) {
        Optional<String> found = find(namedLibrary, candidates);
        if (found.isPresent() || namedLibrary == null) {
            return found;
        }
        List<String> withinStd = new ArrayList<>();
        for (String candidate : candidates) {
            if (candidate.startsWith(STD)) {
                withinStd.add(candidate.substring(STD.length()));
            }
        }
        return find(namedLibrary, withinStd);
    }

    private Optional<String> find(@Nullable Path folder, List<String> candidates) {
        if (folder == null) {
            return Optional.empty();
        }
        List<Object> key = List.of(folder, List.copyOf(candidates));
        Optional<String> known = lookups.get(key);
        if (known == null) {
            known = firstFile(folder, candidates);
            lookups.put(key, known);
        }
        return known;
    }

    private static Optional<String> firstFile(Path folder, List<String> candidates) {
        for (String candidate : candidates) {
            Path path = resolve(folder, candidate);
            if (path != null && Files.isRegularFile(path)) {
                return Optional.of(FileNames.text(RealPaths.of(path)));
            }
        }
        return Optional.empty();
    }

    /** The {@code library} folders in this folder and those above it, nearest first. */
    private List<Path> librariesOf(@Nullable Path folder) {
        if (folder == null) {
            return List.of();
        }
        List<Path> libraries = librariesByFolder.get(folder);
        if (libraries == null) {
            libraries = librariesOf(folder.getParent());
            Path own = folder.resolve("library");
            if (Files.isDirectory(own)) {
                libraries = new ArrayList<>(libraries);
                libraries.add(0, own);
            }
            librariesByFolder.put(folder, libraries);
        }
        return libraries;
    }

    private @Nullable Path folderOf(String location) {
        Path file = resolve(workingFolder, location);
        return file == null ? null : file.getParent();
    }

    private static @Nullable Path resolve(Path folder, String path) {
        return FileNames.resolveIfValid(folder, path).orElse(null);
    }
}
