package dev.orifmt.cli.desugar;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.internal.facade.Dependencies;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that a source's references lead to, with the links and {@code ..} in their paths still unresolved. */
final class ReferencedFiles {
    private ReferencedFiles() {}

    /** The modules that it imports by a path. One that is missing is the compiler's to report. */
    static List<Path> modules(Path source, Dependencies dependencies) {
        List<Path> modules = new ArrayList<>();
        for (Dependencies.Import use : dependencies.imports()) {
            if (!use.isInLibrary()) {
                use.candidates().stream()
                        .flatMap(candidate -> beside(source, candidate).stream())
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .ifPresent(modules::add);
            }
        }
        return modules;
    }

    /** The files that it embeds, and the folders that it asks {@code has_embed} about. */
    static List<Path> embeds(Path source, Dependencies dependencies) {
        return dependencies.embeds().stream()
                .flatMap(embed -> beside(source, embed).stream())
                .filter(path -> Files.isRegularFile(path) || Files.isDirectory(path))
                .toList();
    }

    /** Every place where it looks for a module or an embedded file, whether one is there or not. */
    static List<Path> candidates(Path source, Dependencies dependencies) {
        Stream<String> modules = dependencies.imports().stream()
                .filter(use -> !use.isInLibrary())
                .flatMap(use -> use.candidates().stream());
        return Stream.concat(modules, dependencies.embeds().stream())
                .flatMap(path -> beside(source, path).stream())
                .toList();
    }

    private static Optional<Path> beside(Path source, String path) {
        return Optional.ofNullable(source.getParent()).flatMap(folder -> FileNames.resolveIfValid(folder, path));
    }
}
