package dev.orifmt.cli.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Asks git itself about a repository, since settings, worktrees and variables all move its hooks. */
public final class Git {
    private Git() {}

    /** The folder, which need not exist, in which git looks for the hooks of the work tree around the given one. */
    public static Path hooksFolder(Path workingFolder) throws FileProblem, InterruptedException {
        if (!revParse(workingFolder, "--is-inside-work-tree").equals("true")) {
            throw new FileProblem("run this in a git work tree, not in a bare repository or in .git");
        }
        return FileNames.resolve(workingFolder, revParse(workingFolder, "--git-path", "hooks"));
    }

    private static String revParse(Path folder, String... question) throws FileProblem, InterruptedException {
        ProcessBuilder git = new ProcessBuilder("git", "rev-parse").directory(folder.toFile());
        git.command().addAll(List.of(question));
        try {
            Process process = git.start();
            String answer = FileNames.decode(process.getInputStream().readAllBytes());
            String complaint = new String(process.getErrorStream().readAllBytes(), UTF_8);
            if (process.waitFor() != 0) {
                throw new FileProblem(
                        "git says: " + complaint.lines().findFirst().orElse("nothing, but fails"));
            }
            return answer.endsWith("\n") ? answer.substring(0, answer.length() - 1) : answer;
        } catch (IOException e) {
            throw new FileProblem("git does not start; is it installed and on the PATH?");
        }
    }
}
