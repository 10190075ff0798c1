package dev.orifmt.golden.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** A benchmark's scratch folder, the program that it measures, and the Markdown that it prints. */
final class Workspace {
    /** The benchmark cannot go on. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        Failure(String message) {
            super(message);
        }
    }

    interface Benchmark {
        void run(Workspace workspace) throws IOException, InterruptedException;
    }

    final Path folder;
    final String launcher = program(Objects.requireNonNull(System.getenv("ORIFMT"), "ORIFMT"));
    private boolean missed;

    private Workspace() throws IOException {
        folder = Files.createTempDirectory("orifmt-benchmark");
        Files.writeString(folder.resolve(".editorconfig"), "root = true\n");
    }

    /** Exits with 1 if a target is missed, and with 2 if the benchmark fails. */
    static void runAndExit(Benchmark benchmark) throws IOException, InterruptedException {
        Workspace workspace = new Workspace();
        int exitCode = 2;
        try {
            print(
                    "%s, %d cores, medians.%n",
                    workspace.launcher, Runtime.getRuntime().availableProcessors());
            benchmark.run(workspace);
            exitCode = workspace.missed ? 1 : 0;
        } catch (Failure | IOException e) {
            System.err.println("benchmark: " + e.getMessage());
        } finally {
            workspace.delete();
        }
        System.exit(exitCode);
    }

    /** A name stays a name, for the PATH; a path must also hold in the scratch folder. */
    static String program(String given) {
        return given.contains("/") ? Path.of(given).toAbsolutePath().toString() : given;
    }

    static int setting(String variable, int otherwise) {
        String value = System.getenv(variable);
        if (value != null && !value.matches("[1-9][0-9]{0,5}")) {
            throw new Failure(variable + " must be a positive number");
        }
        return value == null ? otherwise : Integer.parseInt(value);
    }

    static int rounds() {
        return setting("ROUNDS", 5);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    Command command(String program, String... arguments) {
        List<String> words = new ArrayList<>(List.of(program));
        words.addAll(List.of(arguments));
        return new Command(folder, words);
    }

    Command orifmt(String... arguments) {
        return command(launcher, arguments);
    }

    Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        return Files.writeString(file, text);
    }

    String verdict(boolean met) {
        missed |= !met;
        return met ? "met" : "missed";
    }

    private void delete() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
