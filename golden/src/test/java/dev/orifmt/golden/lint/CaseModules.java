package dev.orifmt.golden.lint;

import dev.orifmt.golden.Case;
import dev.orifmt.linter.ModuleSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The modules that golden cases import, with {@code cases/modules/library} as the library. */
final class CaseModules implements ModuleSource {
    static String locationOf(Case golden) {
        return golden.folder().resolve(golden.name() + ".ori").toString();
    }

    @Override
    public Optional<String> findBeside(String importer, List<String> candidates) {
        return find(Path.of(importer).resolveSibling(""), candidates);
    }

    @Override
    public Optional<String> findInLibrary(String importer, List<String> candidates) {
        return find(Path.of("cases", "modules", "library"), candidates);
    }

    @Override
    public Optional<String> read(String location) {
        try {
            return Optional.of(Files.readString(Path.of(location)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each case is a project by itself. */
    @Override
    public Optional<String> findProject(String location) {
        return Optional.of(location).filter(file -> Files.exists(Path.of(file)));
    }

    @Override
    public Optional<List<String>> listProject(String project) {
        return Optional.of(List.of(project));
    }

    private static Optional<String> find(Path folder, List<String> candidates) {
        return candidates.stream()
                .map(candidate -> folder.resolve(candidate).normalize())
                .filter(Files::isRegularFile)
                .map(Path::toString)
                .findFirst();
    }
}
