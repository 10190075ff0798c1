package dev.orifmt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.process.Sink;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command line in this process, on a real folder that is the root of a repository. */
public abstract class CliTest {
    protected static final String MESSY = "@f()->int=1+2;\n";
    protected static final String TIDY = "@f () -> int = 1 + 2;\n";
    protected static final String BROKEN = "@f () -> int = 1 + ;\n";

    /** What a run printed. */
    // The bytes are there for output that is not UTF-8.
    @SuppressWarnings("ArrayRecordComponent")
    public record Result(int exit, byte[] bytes, String err) {
        public String out() {
            return new String(bytes, UTF_8);
        }
    }

    public record Device(boolean isTerminal, boolean isPipe) implements Sink.Device {}

    protected final Map<String, String> variables = new HashMap<>();
    protected boolean onTerminal;
    protected Path root;
    protected Path workingFolder;
    private Path scratch;

    @BeforeEach
    final void createRepository(@TempDir Path temp) throws IOException {
        scratch = temp.toRealPath();
        root = Files.createDirectories(scratch.resolve("repo"));
        workingFolder = root;
        Files.createDirectory(root.resolve(".git"));
        // Shields the test from any settings above the temporary folder.
        Files.writeString(scratch.resolve(".editorconfig"), "root = true\n");
    }

    protected Result run(String... args) {
        return pipe(new byte[0], args);
    }

    protected Result pipe(String input, String... args) {
        return pipe(input.getBytes(UTF_8), args);
    }

    protected Result pipe(byte[] input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Program.run(List.of(args), environment(input, out, err));
        return new Result(exit, out.toByteArray(), err.toString(UTF_8));
    }

    protected Environment environment(byte[] input, OutputStream out, OutputStream err) {
        Device device = new Device(onTerminal, false);
        return new Environment(
                workingFolder,
                variables::get,
                new ByteArrayInputStream(input),
                new Sink(out, device),
                new Sink(err, device));
    }

    /** Runs a shell script in which {@code orifmt} starts a real process, with $JVM as its flags. */
    protected Result shell(String script) throws IOException, InterruptedException {
        assumeUnix();
        Path file = scratch.resolve("script.sh");
        Files.writeString(
                file,
                "orifmt() { \"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC $JVM dev.orifmt.cli.Main \"$@\"; }\n"
                        + script);
        return execute(new byte[0], "sh", file.toString());
    }

    /** Runs git, or skips the test where there is none. */
    protected Result git(byte[] input, String... args) throws InterruptedException {
        try {
            return execute(
                    input, Stream.concat(Stream.of("git"), Stream.of(args)).toArray(String[]::new));
        } catch (IOException e) {
            return abort("git is not installed");
        }
    }

    protected void gitInit() throws InterruptedException {
        assertThat(git(new byte[0], "init", "-q").exit()).isZero();
    }

    private Result execute(byte[] input, String... command) throws IOException, InterruptedException {
        Path out = scratch.resolve("out");
        Path err = scratch.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(workingFolder.toFile())
                .redirectInput(Files.write(scratch.resolve("in"), input).toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        Map<String, String> env = builder.environment();
        env.keySet().removeIf(name -> name.startsWith("GIT_") || name.endsWith("_OPTIONS") || name.equals("NO_COLOR"));
        env.put("HOME", scratch.toString());
        env.put("XDG_CONFIG_HOME", scratch.toString());
        env.put("GIT_CONFIG_NOSYSTEM", "1");
        env.put("JAVA", Program.java(scratch));
        env.put("CLASSPATH", System.getProperty("java.class.path"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("it ends").isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return new Result(process.exitValue(), Files.readAllBytes(out), new String(Files.readAllBytes(err), UTF_8));
    }

    protected Path path(String name) {
        return FileNames.resolve(root, name);
    }

    protected Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(UTF_8));
    }

    protected Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(path(name).getParent());
        return Files.write(path(name), bytes);
    }

    protected String read(String name) throws IOException {
        return Files.readString(path(name));
    }

    /** The names in a folder, but for {@code .git}. */
    protected List<String> list(String folder) throws IOException {
        try (Stream<Path> entries = Files.list(path(folder))) {
            return entries.map(entry -> FileNames.text(entry.getFileName()))
                    .filter(name -> !name.equals(".git"))
                    .sorted()
                    .toList();
        }
    }

    /** The paths in a text report, in order. */
    protected static List<String> reportedPaths(String report) {
        return report.lines()
                .filter(line -> line.matches(".+:\\d+:\\d+: (error|warning)\\[.*"))
                .map(line -> line.replaceFirst(":\\d+:\\d+: .*", ""))
                .toList();
    }

    protected void link(String name, String target) throws IOException {
        assumeUnix();
        Files.createSymbolicLink(path(name), Path.of(target));
    }

    protected void chmod(String name, String permissions) throws IOException {
        assumeUnix();
        Files.setPosixFilePermissions(path(name), PosixFilePermissions.fromString(permissions));
    }

    protected boolean isSuperuser() throws IOException {
        assumeUnix();
        return Files.getAttribute(root, "unix:uid").equals(0);
    }

    protected static void assumeUnix() {
        assumeTrue(File.separatorChar == '/', "needs Unix");
    }
}
