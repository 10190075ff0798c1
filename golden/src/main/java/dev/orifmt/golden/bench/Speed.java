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
 * Prints the speed targets with what was measured. It takes a folder of projects with pipes, a corpus folder and,
 * optionally, the {@code ori} binary. Unless a row says otherwise, it is of {@code --check}.
 */
public final class Speed {
    /** The target is the highest ratio to the peer's time. */
    private record Row(
            String work, Command command, @Nullable Double target) {}

    private static final int SMALL_BYTES = 4_000;
    private static final int BUFFER_BYTES = 48_000;
    private static final int WARM_UP_REQUESTS = 200;
    // Short runs vary more, and cost little.
    private static final int SHORT_RUNS_PER_ROUND = 40;
    private static final int CORPUS_RUNS_PER_ROUND = 10;
    private static final int WRITING_RUNS_PER_ROUND = 3;
    private static final int PROJECT_COPIES = 50;
    private static final int HUGE_FILE_UNITS = 30_000;
    private static final int HUGE_FILE_MEBIBYTES = 400;
    private static final int HUGE_FILE_RUNS = 3;

    private final Workspace workspace;
    private final Path projects;
    private final Path corpus;
    private final @Nullable String peer;
    private final int rounds = Workspace.rounds();

    private Speed(Workspace workspace, String[] args) {
        this.workspace = workspace;
        projects = Path.of(args[0]);
        corpus = Path.of(args[1]).toAbsolutePath();
        peer = args.length > 2 ? Workspace.program(args[2]) : null;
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

        print("| Work | orifmt | `ori fmt` | Ratio | Target | |%n|---|---|---|---|---|---|");
        oneFile(nearest(formatted, SMALL_BYTES), 1.0);
        oneFile(nearest(formatted, Integer.MAX_VALUE), 0.8);
        formattedCorpus(sources(formatted).size());
        copies(formatted);
        corpusAsItIs(common);
        pipeCode();
        hugeFile();
        buffer(nearest(formatted, BUFFER_BYTES));
    }

    private void oneFile(Path file, double target) throws IOException, InterruptedException {
        String path = workspace.folder.relativize(file).toString();
        compare(
                SHORT_RUNS_PER_ROUND,
                peerCheck(path),
                new Row("One formatted file of " + kilobytes(file) + ", no lint", layoutCheck(path), target),
                new Row("The same, default rules", defaultCheck(path), null));
    }

    private void formattedCorpus(int files) throws IOException, InterruptedException {
        compare(
                CORPUS_RUNS_PER_ROUND,
                peerCheck("formatted"),
                new Row(files + " formatted files, no lint", layoutCheck("formatted"), 0.7),
                new Row("The same, default rules", defaultCheck("formatted"), 1.0),
                new Row("The same, `recommended`", recommendedCheck("formatted"), 1.4));
    }

    private void copies(Path formatted) throws IOException, InterruptedException {
        int copies = Workspace.setting("COPIES", 50);
        for (int copy = 0; copy < copies; copy++) {
            copy(formatted, workspace.folder.resolve("copies/" + copy));
        }
        Command linted = defaultCheck("copies").withMemory();
        compare(
                1,
                peerCheck("copies"),
                new Row(copies + " copies of them, no lint", layoutCheck("copies"), 0.7),
                new Row("The same, default rules", linted, null));
        print("| Peak resident memory of that run | %.0f MiB | | | | |", linted.mebibytes());
    }

    private void corpusAsItIs(Path common) throws IOException, InterruptedException {
        String path = "as-it-is";
        Command.Preparation restore = () -> restore(common, workspace.folder.resolve(path));
        restore.run();
        compare(
                CORPUS_RUNS_PER_ROUND,
                peerCheck(path),
                new Row("The corpus as it is, no lint", layoutCheck(path).exiting(0, 1), 0.7));
        compare(
                WRITING_RUNS_PER_ROUND,
                peer == null
                        ? null
                        : workspace.command(peer, "fmt", path).exiting(0, 1).after(restore),
                new Row("Formatting it in place", workspace.orifmt(path).after(restore), 1.5));
    }

    /** The peer cannot parse a pipe, so it gets the same projects as plain Ori. */
    private void pipeCode() throws IOException, InterruptedException {
        for (int copy = 0; copy < PROJECT_COPIES; copy++) {
            copy(projects, workspace.folder.resolve("pipes/" + copy));
        }
        workspace.orifmt("desugar", "--out", "plain", "pipes").run();
        workspace.orifmt("pipes", "plain").run();
        int files = sources(workspace.folder.resolve("pipes")).size();
        compare(
                CORPUS_RUNS_PER_ROUND,
                peerCheck("plain"),
                new Row(files + " files of pipe code, no lint", layoutCheck("pipes"), null),
                new Row("The same, default rules", defaultCheck("pipes"), null),
                new Row("The same, `recommended`", recommendedCheck("pipes"), null));
    }

    private void hugeFile() throws IOException, InterruptedException {
        Path file = workspace.write("huge.ori", Programs.ordinary(HUGE_FILE_UNITS));
        Command check = workspace.orifmt("--check", "huge.ori").exiting(1).withMemory();
        Command.measure(HUGE_FILE_RUNS, List.of(check));
        print(
                "| Peak resident memory, with default rules, for one unformatted file of %.0f MB, in %.1f s | %.0f MiB | | | at most %d MiB | %s |",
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

    private Command layoutCheck(String path) {
        return workspace.orifmt("--check", "--no-lint", path);
    }

    private Command defaultCheck(String path) {
        return workspace.orifmt("--check", path).exiting(0, 1);
    }

    private Command recommendedCheck(String path) {
        return workspace.orifmt("--check", "--select", "recommended", path).exiting(0, 1);
    }

    private @Nullable Command peerCheck(String path) {
        return peer == null
                ? null
                : workspace.command(peer, "fmt", "--check", path).exiting(0, 1);
    }

    private void compare(int runsPerRound, @Nullable Command theirs, Row... rows)
            throws IOException, InterruptedException {
        Command.measure(
                rounds * runsPerRound,
                Stream.concat(Stream.of(rows).map(Row::command), Stream.ofNullable(theirs))
                        .toList());
        for (Row row : rows) {
            if (theirs == null) {
                alone(row.work, row.command.millis());
            } else {
                against(row, theirs.millis());
            }
        }
    }

    private void against(Row row, double peerMillis) {
        double millis = row.command.millis();
        double ratio = millis / peerMillis;
        Double target = row.target;
        String verdict = target == null ? " |" : " at most " + target + " | " + workspace.verdict(ratio <= target);
        print("| %s | %.1f ms | %.1f ms | %.2f |%s |", row.work, millis, peerMillis, ratio, verdict);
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

    /** Waits for the disk, so that the next run does not pay for these writes. */
    private void restore(Path from, Path to) throws IOException, InterruptedException {
        copy(from, to);
        workspace.command("sync").run();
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
