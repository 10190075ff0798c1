package dev.orifmt.internal.facade;

import dev.orifmt.linter.ModuleSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A project in memory. Its files lie in one folder, and those whose names start with {@code library/} are its library. */
record Sources(Map<String, String> texts) implements ModuleSource {
    @Override
    public Optional<String> findBeside(String importer, List<String> candidates) {
        return candidates.stream()
                .map(name -> name.replace("./", ""))
                .filter(texts::containsKey)
                .findFirst();
    }

    @Override
    public Optional<String> findInLibrary(String importer, List<String> candidates) {
        return candidates.stream()
                .map(name -> "library/" + name)
                .filter(texts::containsKey)
                .findFirst();
    }

    @Override
    public Optional<String> read(String location) {
        return Optional.ofNullable(texts.get(location));
    }

    @Override
    public Optional<String> findProject(String location) {
        return Optional.of("");
    }

    @Override
    public Optional<List<String>> listProject(String project) {
        return Optional.of(List.copyOf(texts.keySet()));
    }

    Navigation navigation(String location) {
        return ParsedSource.parse(read(location).orElseThrow()).navigation(Project.forEditor(this), location);
    }
}
