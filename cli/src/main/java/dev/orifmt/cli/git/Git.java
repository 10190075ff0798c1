package dev.orifmt.cli.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Asks git itself about a repository, since settings, worktrees and variables all bear on the answers. */
public final class Git {
    // Each would point git at another repository than the folder's, or change what the arguments mean.
    private static final List<String> OVERRIDES = List.of(
            "GIT_DIR",
            "GIT_WORK_TREE",
            "GIT_INDEX_FILE",
            "GIT_COMMON_DIR",
            "GIT_DIFF_OPTS",
            "GIT_LITERAL_PATHSPECS",
            "GIT_NOGLOB_PATHSPECS",
            "GIT_GLOB_PATHSPECS",
            "GIT_ICASE_PATHSPECS");

    private Git() {}

    /** The folder, which need not exist, in which git looks for the hooks of the work tree around the given one. */
    public static Path hooksFolder(Path workingFolder) throws FileProblem {
        if (!line(answer(command(workingFolder, List.of("rev-parse", "--is-inside-work-tree"))))
                .equals("true")) {
            throw new FileProblem("run this in a git work tree, not in a bare repository or in .git");
        }
        return FileNames.resolve(
                workingFolder, line(answer(command(workingFolder, List.of("rev-parse", "--git-path", "hooks")))));
    }

    /** What git prints for the repository with this root. */
    static byte[] ask(Path root, List<String> arguments) throws FileProblem {
        ProcessBuilder git = command(root, arguments);
        git.environment().keySet().removeAll(OVERRIDES);
        return answer(git);
    }

    /** An answer of one line; empty where git says no by failing in silence. */
    static String askLine(Path root, String... arguments) throws FileProblem {
        return line(ask(root, List.of(arguments)));
    }

    private static ProcessBuilder command(Path folder, List<String> arguments) throws FileProblem {
        // Java names a child's folder by a string, which cannot hold every name that a path can.
        if (!folder.toFile().isDirectory()) {
            throw new FileProblem("git cannot be started in " + FileNames.text(folder)
                    + "; rename the folders on that path in UTF-8, and use a UTF-8 locale");
        }
        ProcessBuilder git = new ProcessBuilder("git").directory(folder.toFile());
        git.command().addAll(arguments);
        return git;
    }

    private static byte[] answer(ProcessBuilder git) throws FileProblem {
        try {
            Process process = git.start();
            // Read at the same time, since git may fill either pipe first.
            FutureTask<byte[]> complaint = new FutureTask<>(process.getErrorStream()::readAllBytes);
            new Thread(complaint, "orifmt-git").start();
            byte[] answer = process.getInputStream().readAllBytes();
            List<String> said = new String(complaint.get(), UTF_8)
                    .lines()
                    .map(String::strip)
                    .filter(text -> !text.isEmpty() && !text.startsWith("warning:"))
                    .toList();
            int exitCode = process.waitFor();
            if (exitCode != 0 && !(exitCode == 1 && said.isEmpty() && answer.length == 0)) {
                // The remedy comes last, as for a clone that belongs to another user than a container's.
                throw new FileProblem("git says: " + (said.isEmpty() ? "nothing, but fails" : String.join(" ", said)));
            }
            return answer;
        } catch (IOException | ExecutionException e) {
            throw new FileProblem("git does not start; is it installed and on the PATH?");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new FileProblem("interrupted");
        }
    }

    private static String line(byte[] answer) {
        String text = FileNames.decode(answer);
        return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    }
}
