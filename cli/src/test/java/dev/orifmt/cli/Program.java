package dev.orifmt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orifmt.cli.process.Environment;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the tests try: the classes, or the native executable when the build names one. */
public final class Program {
    private static final @Nullable String EXECUTABLE = System.getProperty("orifmt.executable");
    // Those that tests set. An environment cannot list its variables.
    private static final List<String> VARIABLES = List.of("HOME", "NO_COLOR", "ORI_STDLIB", "TMPDIR", "XDG_CACHE_HOME");

    private Program() {}

    /** As {@link Main#run}. A terminal, or an argument that Java cannot hand to a process, is left to the classes. */
    public static int run(List<String> args, Environment environment) {
        String line = String.join(" ", args);
        if (EXECUTABLE == null
                || environment.out().isTerminal()
                || line.contains("\0")
                || !UTF_8.newEncoder().canEncode(line)) {
            return Main.run(args, environment);
        }
        try {
            return runExecutable(new ProcessBuilder(EXECUTABLE), args, environment);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A program that takes {@code [JVM FLAGS] dev.orifmt.cli.Main ARGUMENTS}. It may be written into this folder. */
    static String java(Path scratch) throws IOException {
        if (EXECUTABLE == null) {
            return Path.of(System.getProperty("java.home"), "bin", "java").toString();
        }
        Path script = Files.writeString(scratch.resolve("as-java"), """
                #!/bin/sh
                while [ "$1" != dev.orifmt.cli.Main ]; do export JDK_JAVA_OPTIONS="$JDK_JAVA_OPTIONS $1"; shift; done
                shift
                exec '%s' "$@"
                """.formatted(EXECUTABLE));
        return Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-xr-x"))
                .toString();
    }

    private static int runExecutable(ProcessBuilder builder, List<String> args, Environment environment)
            throws IOException, InterruptedException {
        // A server's test may set variables until it sends its first message.
        int first = environment.in().read();
        builder.directory(environment.workingFolder().toFile()).command().addAll(args);
        builder.environment().keySet().retainAll(List.of("PATH"));
        for (String name : VARIABLES) {
            builder.environment()
                    .compute(name, (key, old) -> environment.variables().get(name));
        }
        Process process = builder.start();
        try {
            start(() -> feed(first, environment.in(), process.getOutputStream()));
            Thread errors = start(() -> copy(process.getErrorStream(), environment.err().stream()));
            copy(process.getInputStream(), environment.out().stream());
            errors.join();
            return process.waitFor();
        } finally {
            process.destroyForcibly();
        }
    }

    private static Thread start(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private static void feed(int first, InputStream rest, OutputStream process) {
        try (process) {
            if (first >= 0) {
                process.write(first);
                copy(rest, process);
            }
        } catch (IOException e) {
            // The process has ended without reading it all.
        }
    }

    private static void copy(InputStream from, OutputStream to) {
        byte[] buffer = new byte[1 << 16];
        try (from) {
            for (int count = from.read(buffer); count >= 0; count = from.read(buffer)) {
                to.write(buffer, 0, count);
                to.flush();
            }
        } catch (IOException e) {
            // One end was closed, and now the other is too.
        }
    }
}
