package dev.orifmt.cli.commands;

import dev.orifmt.cli.arguments.Arguments;
import dev.orifmt.cli.arguments.Flag;
import dev.orifmt.cli.arguments.Usage;
import dev.orifmt.cli.arguments.UsageException;
import dev.orifmt.cli.desugar.DesugarJob;
import dev.orifmt.cli.desugar.OutputTree;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.project.FileWalk;
import dev.orifmt.cli.report.Escapes;
import dev.orifmt.cli.run.Job;
import java.util.List;

/** {@code orifmt desugar [--nested] FILE} and {@code orifmt desugar --out DIR [PATH...]}. */
final class DesugarCommand implements Command {
    private static final Flag NESTED = Flag.toggle("--nested", "Write nested calls wherever that keeps the meaning.");
    private static final Flag WIDTH =
            Flag.valued(Flag.WIDTH.name(), "N", "Also format the result, at this width. Lines lose their numbers.");
    private static final Flag OUT =
            Flag.valued("--out", Flag.PATH_LABEL, "Write a tree of files into this folder, and print no code.");

    @Override
    public Usage usage() {
        return new Usage(
                "desugar",
                "Rewrites pipes as plain Ori, for a compiler that has no |>.",
                List.of(NESTED, OUT, Flag.STDIN, Flag.STDIN_FILENAME, WIDTH, Flag.NO_IGNORE, Flag.COLOR, Flag.QUIET),
                new Usage.Operands("PATH", "One file, or - for standard input. With --out, files and folders.", null));
    }

    @Override
    public int run(Arguments arguments, Environment environment) throws UsageException, InterruptedException {
        RunOptions options = new RunOptions(arguments, environment);
        String out = arguments.onlyValue(OUT);
        OutputTree tree = null;
        if (out == null) {
            options.requireOneFile("desugar takes one file to print; for several, add --out FOLDER");
        } else if (out.isEmpty()) {
            throw Arguments.badValue(OUT, out, "a folder");
        } else if (options.readsStandardInput()) {
            throw new UsageException("--out cannot be combined with standard input");
        } else {
            tree = new OutputTree(environment.workingFolder(), out, options.paths());
        }
        Job job = new DesugarJob(
                environment,
                arguments.has(NESTED),
                arguments.positiveNumber(WIDTH),
                tree,
                tree == null ? Job.Output.CODE : Job.Output.REPORT);
        if (options.readsStandardInput()) {
            return options.run(job);
        }
        if (tree == null) {
            // Ignoring the one file that was asked for would print an empty program.
            return options.start(job).onFiles(new FileWalk(options.paths(), environment.workingFolder(), null));
        }
        FileWalk walk = options.walk();
        tree.keepOutOf(walk);
        int exitCode = options.start(job).onFiles(walk);
        for (String warning : tree.finish()) {
            environment.err().printIfPossible(options.warning(Escapes.visible(warning)));
        }
        return exitCode;
    }
}
