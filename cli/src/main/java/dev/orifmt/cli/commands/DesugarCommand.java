package dev.orifmt.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orifmt.cli.arguments.Arguments;
import dev.orifmt.cli.arguments.Flag;
import dev.orifmt.cli.arguments.Usage;
import dev.orifmt.cli.arguments.UsageException;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.project.DiskModules;
import dev.orifmt.cli.project.FileWalk;
import dev.orifmt.cli.project.OutputTree;
import dev.orifmt.cli.report.Diagnostic;
import dev.orifmt.cli.run.Job;
import dev.orifmt.cli.run.Outcome;
import dev.orifmt.cli.run.Source;
import dev.orifmt.internal.door.ModuleCache;
import dev.orifmt.internal.door.ParsedSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code orifmt desugar [--nested] FILE} and {@code orifmt desugar --out DIR [PATH...]}. */
final class DesugarCommand implements Command {
    private static final Flag NESTED = Flag.toggle("--nested", "Write nested calls wherever that keeps the meaning.");
    private static final Flag OUT =
            Flag.valued("--out", Flag.PATH_LABEL, "Write a tree of files into this folder, and print no code.");

    @Override
    public Usage usage() {
        return new Usage(
                "desugar",
                "Rewrites pipes as plain Ori, for a compiler that has no |>.",
                List.of(
                        NESTED,
                        OUT,
                        Flag.STDIN,
                        Flag.STDIN_FILENAME,
                        Flag.WIDTH,
                        Flag.NO_IGNORE,
                        Flag.COLOR,
                        Flag.QUIET),
                new Usage.Operands("PATH", "One file, or - for standard input. With --out, files and folders.", null));
    }

    @Override
    public int run(Arguments arguments, Environment environment) throws UsageException, InterruptedException {
        RunOptions options = new RunOptions(arguments, environment);
        String out = arguments.value(OUT);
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
                new ModuleCache(new DiskModules(environment)),
                arguments.has(NESTED),
                arguments.positiveNumber(Flag.WIDTH),
                tree);
        if (options.readsStandardInput()) {
            return options.run(job);
        }
        if (tree == null) {
            // Ignoring the one file that was asked for would print an empty program.
            return options.start(job).onFiles(new FileWalk(options.paths(), environment.workingFolder(), null));
        }
        FileWalk walk = options.walk();
        tree.keepOutOf(walk);
        return options.start(job).onFiles(walk);
    }

    private record DesugarJob(
            ModuleCache modules,
            boolean nested,
            int width,
            @Nullable OutputTree tree) implements Job {
        @Override
        public Outcome process(Source source) throws FileProblem {
            ParsedSource.Desugared result = source.parsed().desugar(modules, source.location(), nested);
            if (!result.errors().isEmpty()) {
                return Outcome.refused(Diagnostic.of(result.errors(), source.parsed()));
            }
            // Formatting renumbers the lines, so it is done only when a width asks for it.
            String text = width == 0
                    ? result.text()
                    : ParsedSource.parse(result.text())
                            .format(source.settings().withWidth(width).style());
            byte[] code = text.getBytes(UTF_8);
            if (tree != null) {
                tree.write(source.file().path(), code);
            }
            return Outcome.of(true, 0, List.of(), tree == null ? code : null);
        }

        @Override
        public Output output() {
            return tree == null ? Output.CODE : Output.REPORT;
        }

        @Override
        public String changeLabel() {
            return "desugared";
        }
    }
}
