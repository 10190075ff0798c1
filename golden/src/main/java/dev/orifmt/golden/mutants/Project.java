package dev.orifmt.golden.mutants;

import dev.orifmt.internal.syntax.Parser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A working program, and what its {@code main.ori} prints. */
record Project(String name, List<Source> sources, String output) {
    static Project read(Path folder) throws IOException {
        String name = String.valueOf(folder.getFileName());
        List<Source> sources = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(path -> path.toString().endsWith(".ori"))
                    .sorted()
                    .toList()) {
                sources.add(new Source(name, folder.relativize(file), Parser.parse(Files.readString(file))));
            }
        }
        return new Project(name, sources, Files.readString(folder.resolve("output.txt")));
    }

    void copyTo(Path folder) throws IOException {
        for (Source source : sources) {
            Path file = folder.resolve(source.path());
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.writeString(file, source.tree().source());
        }
    }

    List<Mutant> mutants() {
        List<Mutant> mutants = new ArrayList<>();
        for (Source source : sources) {
            mutants.addAll(QuestionEdits.of(source));
            mutants.addAll(StepEdits.of(this, source));
            mutants.addAll(Renames.of(this, source));
        }
        return mutants;
    }
}
