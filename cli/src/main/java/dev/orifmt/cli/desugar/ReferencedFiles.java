package dev.orifmt.cli.desugar;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.internal.facade.Dependencies;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

    private static Optional<Path> beside(Path source, String path) {
        return Optional.ofNullable(source.getParent()).flatMap(folder -> FileNames.resolveIfValid(folder, path));
    }
}
