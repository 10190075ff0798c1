package dev.orifmt.packaging;

import dev.orifmt.cli.Main;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.process.Sink;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Run by the launcher in a scratch folder: the class-data archive is made from the classes that these steps load. */
public final class Training {
    /** Each with the exit code that shows that it took the path it is here for. */
    record Step(int exitCode, String commandLine) {}

    static final List<Step> STEPS = List.of(
            new Step(2, "--check"),
            new Step(1, "--check sample.ori"),
            new Step(1, "--check --output-format=github -- sample.ori"),
            new Step(1, "--check --output-format json sample.ori"),
            new Step(1, "--check --output-format sarif sample.ori"),
            new Step(0, "--diff sample.ori"),
            new Step(0, "--stdin --stdin-filename sample.ori"),
            new Step(0, "--lines 1:9 -"),
            new Step(0, "sample.ori"),
            new Step(1, "lint --select all sample.ori"),
            new Step(0, "--fix --unsafe-fixes sample.ori"),
            new Step(0, "desugar steps.ori"),
            new Step(0, "--help"));

    private final Path folder;
    private final byte[] sample;

    Training(Path scratch) throws IOException {
        folder = scratch.toRealPath();
        try (InputStream in = Objects.requireNonNull(Training.class.getResourceAsStream("sample.txt"))) {
            sample = in.readAllBytes();
        }
        // These two stop the search for ignore files and settings at this folder.
        Files.createDirectory(folder.resolve(".git"));
        Files.writeString(folder.resolve(".editorconfig"), "root = true\n[*.{ori,md}]\nmax_line_length = 80\n");
        Files.writeString(folder.resolve(".gitignore"), "/build/\n*.tmp\n*.[ab].*\n**/out\n!keep.tmp\n");
        Files.writeString(folder.resolve("steps.ori"), "pub @scale (value: int, by: int) -> int = value * by;\n");
        Files.writeString(folder.resolve("broken.ori"), "@broken () -> int = (1 +;\n");
    }

    public static void main(String[] args) throws IOException {
        Training training = new Training(Path.of(args[0]));
        for (Step step : STEPS) {
            training.run(step);
        }
        // Last, as it exits: the real process's streams and arguments.
        Main.main(new String[] {training.folder.resolve("steps.ori").toString()});
    }

    int run(Step step) throws IOException {
        Files.write(folder.resolve("sample.ori"), sample);
        return Main.run(
                List.of(step.commandLine().split(" ", -1)),
                new Environment(folder, System::getenv, new ByteArrayInputStream(sample), discard(), discard()));
    }

    private static Sink discard() {
        return new Sink(OutputStream.nullOutputStream(), new Sink.Device() {
            @Override
            public boolean isTerminal() {
                return false;
            }

            @Override
            public boolean isPipe() {
                return false;
            }
        });
    }
}
