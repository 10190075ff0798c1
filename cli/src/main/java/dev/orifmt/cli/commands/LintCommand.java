package dev.orifmt.cli.commands;

import dev.orifmt.cli.arguments.Arguments;
import dev.orifmt.cli.arguments.Flag;
import dev.orifmt.cli.arguments.Usage;
import dev.orifmt.cli.arguments.UsageException;
import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.run.Job;
import dev.orifmt.cli.run.LineChoice;
import dev.orifmt.cli.run.Linting;
import dev.orifmt.cli.run.Outcome;
import dev.orifmt.cli.run.Source;
import java.util.List;

/** {@code orifmt lint [PATH...]}. */
final class LintCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "lint",
                "Reports lint findings alone, and writes nothing.",
                List.of(
                        Flag.SELECT,
                        Flag.IGNORE,
                        Flag.STDIN,
                        Flag.STDIN_FILENAME,
                        Flag.WIDTH,
                        Flag.CHANGED_SINCE,
                        Flag.MARKDOWN,
                        Flag.NO_IGNORE,
                        Flag.FORCE_EXCLUDE,
                        Flag.OUTPUT_FORMAT,
                        Flag.COLOR,
                        Flag.QUIET),
                FormatCommand.PATHS);
    }

    @Override
    public int run(Arguments arguments, Environment environment) throws UsageException, InterruptedException {
        // No rule reads the width or a page. Those flags are accepted so that one set serves both lint and --fix.
        arguments.positiveNumber(Flag.WIDTH);
        RunOptions options = new RunOptions(arguments, environment);
        return options.run(new LintJob(options.linting(), new LineChoice(List.of(), options.changes())));
    }

    private record LintJob(Linting linting, LineChoice lines) implements Job {
        @Override
        public Outcome process(Source source) throws FileProblem {
            return Outcome.of(false, 0, linting.lint(source, lines.editOf(source)), null);
        }

        // Fences are not linted, since documents show bad code on purpose.
        @Override
        public boolean takesPages() {
            return true;
        }

        @Override
        public Output output() {
            return Output.REPORT;
        }

        @Override
        public String changeLabel() {
            return "changed";
        }
    }
}
