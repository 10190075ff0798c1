package dev.orifmt.cli.lsp;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.RealPaths;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.project.DiskModules;
import dev.orifmt.linter.ModuleSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads imported modules, from the editor where they are open, and can tell later whether any has changed. */
final class Imports implements ModuleSource {
    private record Observation(Function<DiskModules, ?> question, Object answer) {}

    private final Environment environment;
    private final Map<Path, Buffer> buffers;
    private final ProjectListings projects;
    // It remembers its answers, so a check for changes needs a new one.
    private final DiskModules disk;
    private final List<Observation> observations = new ArrayList<>();
    private Map<Path, ProjectListings.SavedFile> listed = Map.of();

    /** Takes a live view of the open buffers, by real path. */
    Imports(Environment environment, Map<Path, Buffer> buffers, ProjectListings projects) {
        this.projects = projects;
        this.buffers = buffers;
        this.environment = environment;
        disk = new DiskModules(environment);
    }

    /** Whether every look-up so far would end the same way now, those that found nothing included. */
    boolean areUnchanged() {
        DiskModules now = new DiskModules(environment);
        return observations.stream().allMatch(seen -> seen.answer.equals(seen.question.apply(now)));
    }

    @Override
    public Optional<String> findBeside(String importer, List<String> candidates) {
        return observe(files -> firstBeside(files, importer, candidates));
    }

    @Override
    public Optional<String> findInLibrary(String importer, List<String> candidates) {
        return observe(files -> files.findInLibrary(importer, candidates));
    }

    @Override
    public Optional<String> read(String location) {
        Path path = path(location);
        ProjectListings.SavedFile saved = listed.get(path);
        if (saved != null && !buffers.containsKey(path)) {
            // The listing is observed, which costs far less than observing each of its files.
            return saved.text(() -> disk.read(location));
        }
        return observe(files -> state(path)) instanceof Snapshot open
                ? Optional.of(open.source())
                : disk.read(location);
    }

    @Override
    public Optional<String> findProject(String location) {
        return observe(files -> projects.rootOf(path(location))).map(FileNames::text);
    }

    @Override
    public Optional<List<String>> listProject(String project) {
        Path root = path(project);
        return observe(files -> projects.filesOf(root)).map(saved -> {
            listed = saved;
            Set<Path> all = new LinkedHashSet<>(saved.keySet());
            all.addAll(observe(files -> openIn(root)));
            return all.stream().map(FileNames::text).toList();
        });
    }

    private List<Path> openIn(Path root) {
        return buffers.keySet().stream()
                .filter(file -> file.startsWith(root) && file.toString().endsWith(".ori"))
                .sorted()
                .toList();
    }

    /** A buffer counts even if it has never been saved. */
    private Optional<String> firstBeside(DiskModules files, String importer, List<String> candidates) {
        for (String candidate : candidates) {
            Optional<String> found =
                    files.findBeside(importer, List.of(candidate)).or(() -> unsaved(importer + "/../" + candidate));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<String> unsaved(String name) {
        try {
            Path real = RealPaths.of(path(name).normalize());
            return buffers.containsKey(real) ? Optional.of(FileNames.text(real)) : Optional.empty();
        } catch (IllegalArgumentException notAPath) {
            return Optional.empty();
        }
    }

    private Path path(String location) {
        return FileNames.resolve(environment.workingFolder(), location);
    }

    private <T> T observe(Function<DiskModules, T> question) {
        T answer = question.apply(disk);
        observations.add(new Observation(question, answer));
        return answer;
    }

    /** Something that is equal for as long as the module's text is. */
    private Object state(Path path) {
        Buffer buffer = buffers.get(path);
        if (buffer != null) {
            return buffer.snapshot();
        }
        try {
            return ProjectListings.stamp(Files.readAttributes(path, BasicFileAttributes.class));
        } catch (IOException e) {
            return List.of();
        }
    }
}
