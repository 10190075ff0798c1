package dev.orifmt.golden.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A whole process to measure. A run that ends otherwise than expected stops the benchmark. */
final class Command {
    interface Preparation {
        void run() throws IOException, InterruptedException;
    }

    private static final String GNU_TIME = "/usr/bin/time";

    private final ProcessBuilder builder;
    private final List<String> words;
    private final Path errors;
    private final Path usage;
    private final Samples millis = new Samples();
    private final Samples mebibytes = new Samples();
    private List<Integer> exitCodes = List.of(0);
    private String message = "";
    private boolean measuresMemory;
    private Preparation preparation = () -> {};

    Command(Path folder, List<String> words) {
        this.words = words;
        errors = folder.resolve("errors.txt");
        usage = folder.resolve("usage.txt");
        builder = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(errors.toFile());
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    }

    Command exiting(Integer... codes) {
        exitCodes = List.of(codes);
        return this;
    }

    /** Expects exit code 2 and this text, with the heap held to 256 MiB. */
    Command refusingInASmallHeap(String text) {
        message = text;
        builder.redirectErrorStream(true).redirectOutput(errors.toFile());
        builder.environment().put("JAVA_TOOL_OPTIONS", "-Xmx256m");
        return exiting(2);
    }

    /** Does this before each run, outside the measured time. */
    Command after(Preparation step) {
        preparation = step;
        return this;
    }

    Command reading(Path input) {
        builder.redirectInput(input.toFile());
        return this;
    }

    Command withMemory() {
        if (!Files.isExecutable(Path.of(GNU_TIME))) {
            throw new Workspace.Failure("measuring memory needs GNU time, as " + GNU_TIME);
        }
        List<String> timed = new ArrayList<>(List.of(GNU_TIME, "--quiet", "--format=%M", "--output=" + usage));
        timed.addAll(words);
        builder.command(timed);
        measuresMemory = true;
        return this;
    }

    /** Runs each once unmeasured, then all in turn, so that a change in the machine's load falls on all alike. */
    static void measure(int rounds, List<Command> commands) throws IOException, InterruptedException {
        for (Command command : commands) {
            command.run();
        }
        for (int round = 0; round < rounds; round++) {
            for (Command command : commands) {
                command.millis.add(command.run());
                if (command.measuresMemory) {
                    command.mebibytes.add(
                            Long.parseLong(Files.readString(command.usage).strip()) / 1024.0);
                }
            }
        }
    }

    /** Gives the milliseconds that it took. */
    double run() throws IOException, InterruptedException {
        preparation.run();
        long start = System.nanoTime();
        int exitCode = builder.start().waitFor();
        double elapsed = Samples.millisSince(start);
        if (!exitCodes.contains(exitCode) || !(message.isEmpty() || said().contains(message))) {
            throw new Workspace.Failure(String.join(" ", words) + " exited with " + exitCode + ":\n" + said());
        }
        return elapsed;
    }

    double millis() {
        return millis.median();
    }

    /** The peak of resident memory. */
    double mebibytes() {
        return mebibytes.median();
    }

    private String said() throws IOException {
        return Files.readString(errors);
    }
}
