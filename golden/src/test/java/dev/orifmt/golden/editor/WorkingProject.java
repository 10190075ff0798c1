package dev.orifmt.golden.editor;

import dev.orifmt.internal.facade.ParsedSource;
import dev.orifmt.internal.facade.Project;
import dev.orifmt.linter.ModuleSource;
import dev.orifmt.linter.RuleGroup;
import dev.orifmt.linter.RuleSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One of the programs in {@code projects}, in memory, with each file under its path. */
record WorkingProject(String name, Map<String, String> texts) implements ModuleSource {
    static List<WorkingProject> all() throws IOException {
        Map<String, WorkingProject> projects = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(Path.of("projects"))) {
            for (Path file :
                    paths.filter(path -> path.toString().endsWith(".ori")).toList()) {
                projects.computeIfAbsent(file.getName(1).toString(), name -> new WorkingProject(name, new TreeMap<>()))
                        .texts
                        .put(file.toString(), Files.readString(file));
            }
        }
        return List.copyOf(projects.values());
    }

    WorkingProject with(Map<String, String> changed) {
        Map<String, String> all = new TreeMap<>(texts);
        all.putAll(changed);
        return new WorkingProject(name, all);
    }

    String text(String location) {
        return read(location).orElseThrow();
    }

    ParsedSource parse(String location) {
        return ParsedSource.parse(text(location));
    }

    /** The findings of the recommended rules, in all files. */
    List<String> findings() {
        Project project = Project.forEditor(this);
        return texts.keySet().stream()
                .flatMap(location ->
                        parse(location).lint(project, location, RuleSettings.of(RuleGroup.RECOMMENDED)).stream())
                .map(finding -> finding.rule() + ": " + finding.message())
                .toList();
    }

    @Override
    public Optional<String> findBeside(String importer, List<String> candidates) {
        return candidates.stream()
                .map(candidate ->
                        Path.of(importer).resolveSibling(candidate).normalize().toString())
                .filter(texts::containsKey)
                .findFirst();
    }

    @Override
    public Optional<String> findInLibrary(String importer, List<String> candidates) {
        return Optional.empty();
    }

    @Override
    public Optional<String> read(String location) {
        return Optional.ofNullable(texts.get(location));
    }

    @Override
    public Optional<String> findProject(String location) {
        return Optional.of(name);
    }

    @Override
    public Optional<List<String>> listProject(String project) {
        return Optional.of(List.copyOf(texts.keySet()));
    }

    @Override
    public String toString() {
        return name;
    }
}
