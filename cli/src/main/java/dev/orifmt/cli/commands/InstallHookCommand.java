package dev.orifmt.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.orifmt.cli.arguments.Arguments;
import dev.orifmt.cli.arguments.Usage;
import dev.orifmt.cli.files.AtomicWriter;
import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.files.RealPaths;
import dev.orifmt.cli.git.Git;
import dev.orifmt.cli.hook.HookScript;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.process.ExitCode;
import dev.orifmt.cli.process.Launcher;
import dev.orifmt.cli.report.Escapes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** {@code orifmt install-hook}: writes a plain git pre-commit hook. */
final class InstallHookCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "install-hook", "Installs a git pre-commit hook that checks the staged .ori files.", List.of(), null);
    }

    @Override
    public int run(Arguments arguments, Environment environment) throws InterruptedException {
        Path here = environment.workingFolder();
        String place = "cannot install the hook";
        try {
            Path hook = RealPaths.of(Git.hooksFolder(here)).resolve("pre-commit");
            place = FileNames.text(hook.startsWith(here) ? here.relativize(hook) : hook);
            install(hook, launcher(environment));
            environment.err().print("Installed " + Escapes.visible(place) + "\n");
            return ExitCode.CLEAN;
        } catch (FileProblem problem) {
            environment.err().print("error: " + Escapes.visible(problem.describe(place, here)) + "\n");
            return ExitCode.FAILED;
        }
    }

    private static void install(Path hook, String launcher) throws FileProblem {
        try {
            if (Files.exists(hook, NOFOLLOW_LINKS) && !isOurs(hook)) {
                throw new FileProblem("there is a hook already, which orifmt did not write or which was edited since;"
                        + " it was left alone. Move it away and run this again");
            }
            AtomicWriter.put(hook, HookScript.starting(launcher).getBytes(UTF_8));
        } catch (IOException e) {
            throw FileProblem.cannot("read", e);
        }
        if (!Files.isExecutable(hook) && !hook.toFile().setExecutable(true, false)) {
            throw new FileProblem("cannot make it executable, so git will not run it");
        }
    }

    private static boolean isOurs(Path hook) throws IOException {
        return Files.isRegularFile(hook, NOFOLLOW_LINKS)
                && HookScript.isOurs(new String(Files.readAllBytes(hook), UTF_8));
    }

    /** How this run was started, or empty. A link to the launcher is kept, since it outlives an upgrade. */
    private static String launcher(Environment environment) {
        String given = environment.variables().get(Launcher.VARIABLE);
        if (given == null || given.isEmpty()) {
            return "";
        }
        Path path = FileNames.resolve(environment.workingFolder(), given);
        Path tidied = path.normalize();
        return FileNames.text(RealPaths.of(tidied).equals(RealPaths.of(path)) ? tidied : path);
    }
}
