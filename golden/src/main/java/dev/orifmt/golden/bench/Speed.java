package dev.orifmt.golden.bench;

import static dev.orifmt.golden.bench.Workspace.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prints the speed targets with what was measured, given a corpus folder and, optionally, the {@code ori} binary. Unless
 * a row says otherwise, it is of {@code orifmt --check --no-lint}.
 */
public final class Speed {
    private static final int SMALL_BYTES = 4_000;
    private static final int BUFFER_BYTES = 48_000;
    private static final int WARM_UP_REQUESTS = 200;
    // Short runs vary more, and cost little.
    private static final int SHORT_RUNS_PER_ROUND = 40;
    private static final int CORPUS_RUNS_PER_ROUND = 10;
    private static final int HUGE_FILE_UNITS = 30_000;
    private static final int HUGE_FILE_MEBIBYTES = 400;
    private static final int HUGE_FILE_RUNS = 3;

    private final Workspace workspace;
    private final Path corpus;
    private final @Nullable String peer;
    private final int rounds = Workspace.rounds();

    private Speed(Workspace workspace, String[] args) {
        this.workspace = workspace;
        corpus = Path.of(args[0]).toAbsolutePath();
        peer = args.length > 1 ? Workspace.program(args[1]) : null;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Workspace.runAndExit(workspace -> new Speed(workspace, args).run());
    }

    private void run() throws IOException, InterruptedException {
        // The peer reads only the part of the corpus that is as old as it is.
        Path february = corpus.resolve("february");
        Path common = Files.isDirectory(february) ? february : corpus;
        Path formatted = workspace.folder.resolve("formatted");
        copy(common, formatted);
        workspace.orifmt("formatted").run();
        copy(common, workspace.folder.resolve("as-it-is"));
        int files = sources(formatted).size();

        print("| Work | orifmt | Against | Ratio | Target | |%n|---|---|---|---|---|---|");
        for (int bytes : new int[] {SMALL_BYTES, Integer.MAX_VALUE}) {
            Path file = nearest(formatted, bytes);
            String path = workspace.folder.relativize(file).toString();
            check("One formatted file of " + kilobytes(file), path, SHORT_RUNS_PER_ROUND, 1.0);
        }
        check(files + " formatted files", "formatted", CORPUS_RUNS_PER_ROUND, 0.8);
        copies(formatted, files);
        hugeFile();
        check(files + " files as they are", "as-it-is", CORPUS_RUNS_PER_ROUND, null);
        buffer(nearest(formatted, BUFFER_BYTES));
    }

    /** A row with a target is of formatted files, which must pass. */
    private void check(String work, String path, int runsPerRound, @Nullable Double target)
            throws IOException, InterruptedException {
        Command ours = workspace.orifmt("--check", "--no-lint", path);
        Command theirs = peerCheck(path);
        Command.measure(rounds * runsPerRound, withPeer(theirs, target == null ? ours.exiting(0, 1) : ours));
        againstPeer(work, ours, theirs, target);
    }

    private void copies(Path formatted, int files) throws IOException, InterruptedException {
        int copies = Workspace.setting("COPIES", 50);
        for (int copy = 0; copy < copies; copy++) {
            copy(formatted, workspace.folder.resolve("copies/" + copy));
        }
        Command plain = workspace.orifmt("--check", "--no-lint", "copies");
        Command linted = workspace.orifmt("--check", "copies").exiting(0, 1).withMemory();
        Command theirs = peerCheck("copies");
        Command.measure(rounds, withPeer(theirs, plain, linted));
        againstPeer(copies + " copies of them, " + copies * files + " files", plain, theirs, 0.7);
        ratio("The same with lint", linted.millis(), "without lint", plain.millis(), 1.3);
        print("| Peak resident memory of that run | %.0f MiB | | | | |", linted.mebibytes());
    }

    private void hugeFile() throws IOException, InterruptedException {
        Path file = workspace.write("huge.ori", Programs.ordinary(HUGE_FILE_UNITS));
        Command check = workspace.orifmt("--check", "huge.ori").exiting(1).withMemory();
        Command.measure(HUGE_FILE_RUNS, List.of(check));
        print(
                "| Peak resident memory, with lint, for one unformatted file of %.0f MB, in %.1f s | %.0f MiB | | | at most %d MiB | %s |",
                Files.size(file) / 1e6,
                check.millis() / 1000,
                check.mebibytes(),
                HUGE_FILE_MEBIBYTES,
                workspace.verdict(check.mebibytes() <= HUGE_FILE_MEBIBYTES));
    }

    private void buffer(Path file) throws IOException, InterruptedException {
        Samples ours = new Samples();
        try (Editor editor = new Editor(workspace, Files.readString(file))) {
            for (int request = -WARM_UP_REQUESTS; request < rounds * SHORT_RUNS_PER_ROUND; request++) {
                double millis = editor.changeAndFormat();
                if (request >= 0) {
                    ours.add(millis);
                }
            }
        }
        alone("Formatting a buffer of " + kilobytes(file) + " in a running language server", ours.median());
    }

    private @Nullable Command peerCheck(String path) {
        return peer == null
                ? null
                : workspace.command(peer, "fmt", "--check", path).exiting(0, 1);
    }

    private static List<Command> withPeer(@Nullable Command theirs, Command... ours) {
        return Stream.concat(Stream.of(ours), Stream.ofNullable(theirs)).toList();
    }

    private void againstPeer(String work, Command ours, @Nullable Command theirs, @Nullable Double target) {
        if (theirs == null) {
            alone(work, ours.millis());
        } else {
            ratio(work, ours.millis(), "`ori fmt --check`", theirs.millis(), target);
        }
    }

    private void ratio(String work, double millis, String other, double otherMillis, @Nullable Double target) {
        double ratio = millis / otherMillis;
        String verdict = target == null ? " |" : " at most " + target + " | " + workspace.verdict(ratio <= target);
        print("| %s | %.1f ms | %s, %.1f ms | %.2f |%s |", work, millis, other, otherMillis, ratio, verdict);
    }

    private static void alone(String work, double millis) {
        print("| %s | %.1f ms | | | | |", work, millis);
    }

    private static String kilobytes(Path file) throws IOException {
        return Math.round(Files.size(file) / 1000.0) + " KB";
    }

    private static Path nearest(Path folder, int bytes) throws IOException {
        return sources(folder).stream()
                .min(Comparator.comparingLong(file -> Math.abs(file.toFile().length() - bytes)))
                .orElseThrow();
    }

    private static void copy(Path from, Path to) throws IOException {
        for (Path source : sources(from)) {
            Path target = to.resolve(from.relativize(source));
            Files.createDirectories(Objects.requireNonNull(target.getParent()));
            // Not Files.copy, which would keep a read-only mode.
            Files.write(target, Files.readAllBytes(source));
        }
    }

    private static List<Path> sources(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> paths = Files.walk(folder.resolve("."))) {
                List<Path> found = paths.filter(path -> path.toString().endsWith(".ori") && Files.isRegularFile(path))
                        .sorted()
                        .toList();
                if (!found.isEmpty()) {
                    return found;
                }
            }
        }
        throw new Workspace.Failure(folder + " is not a folder with .ori files");
    }
}
