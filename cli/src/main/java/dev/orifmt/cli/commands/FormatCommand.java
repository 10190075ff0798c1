package dev.orifmt.cli.commands;

import dev.orifmt.cli.arguments.Arguments;
import dev.orifmt.cli.arguments.Flag;
import dev.orifmt.cli.arguments.Usage;
import dev.orifmt.cli.arguments.UsageException;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.run.Differ;
import dev.orifmt.cli.run.FormatJob;
import dev.orifmt.cli.run.LineChoice;
import dev.orifmt.cli.run.Linting;
import dev.orifmt.cli.settings.Settings;
import dev.orifmt.formatter.LineRange;
import java.util.ArrayList;
import java.util.List;

/** {@code orifmt [PATH...]}: formats, checks, diffs or fixes. */
final class FormatCommand implements Command {
    static final Usage.Operands PATHS = new Usage.Operands(
            "PATH", "Files and folders, or - for standard input. Default: the working folder.", null);

    @Override
    public Usage usage() {
        return new Usage(
                "",
                "Formats Ori source files in place.",
                List.of(
                        Flag.CHECK,
                        Flag.NO_LINT,
                        Flag.DIFF,
                        Flag.FIX,
                        Flag.UNSAFE_FIXES,
                        Flag.STDIN,
                        Flag.STDIN_FILENAME,
                        Flag.WIDTH,
                        Flag.LINES,
                        Flag.CHANGED_SINCE,
                        Flag.MARKDOWN,
                        Flag.NO_IGNORE,
                        Flag.FORCE_EXCLUDE,
                        Flag.SELECT,
                        Flag.IGNORE,
                        Flag.OUTPUT_FORMAT,
                        Flag.COLOR,
                        Flag.QUIET),
                PATHS);
    }

    @Override
    public int run(Arguments arguments, Environment environment) throws UsageException, InterruptedException {
        arguments.forbidTogether(Flag.FIX, Flag.CHECK, "use --fix --diff to see the fixes without writing");
        arguments.forbidTogether(Flag.FIX, Flag.NO_LINT, "fixes come from lint");
        arguments.forbidTogether(
                Flag.FIX, Flag.LINES, "fixes apply to whole files, or with --changed-since to changed lines");
        arguments.forbidTogether(Flag.LINES, Flag.CHANGED_SINCE, "each says which lines count");
        if (arguments.has(Flag.UNSAFE_FIXES) && !arguments.has(Flag.FIX)) {
            throw new UsageException("--unsafe-fixes needs --fix");
        }
        RunOptions options = new RunOptions(arguments, environment);
        List<LineRange> ranges = new ArrayList<>();
        for (String range : arguments.values(Flag.LINES)) {
            ranges.add(range(range));
        }
        if (!ranges.isEmpty()) {
            options.requireOneFile("--lines needs exactly one file, or standard input");
        }
        Differ differ = arguments.has(Flag.DIFF)
                ? new Differ(
                        environment.workingFolder(),
                        environment.out().isTerminal(),
                        options.isColored(environment.out()))
                : null;
        FormatJob.Mode mode = arguments.has(Flag.CHECK)
                ? FormatJob.Mode.CHECK
                : arguments.has(Flag.FIX) ? FormatJob.Mode.FIX : FormatJob.Mode.FORMAT;
        boolean lints = mode != FormatJob.Mode.FORMAT && !arguments.has(Flag.NO_LINT);
        // A misspelled rule is refused even where no rule runs.
        Linting linting = lints || arguments.has(Flag.SELECT) || arguments.has(Flag.IGNORE) ? options.linting() : null;
        return options.run(new FormatJob(
                mode,
                options.readsStandardInput(),
                differ,
                lints ? linting : null,
                arguments.positiveNumber(Flag.WIDTH),
                new LineChoice(ranges, options.changes())));
    }

    private static LineRange range(String range) throws UsageException {
        int colon = range.indexOf(':');
        int first = Settings.positiveNumber(range.substring(0, Math.max(0, colon)));
        int last = Settings.positiveNumber(range.substring(colon + 1));
        if (first == 0 || last < first) {
            throw Arguments.badValue(Flag.LINES, range, "FIRST:LAST with 1 <= FIRST <= LAST, such as 10:20");
        }
        return new LineRange(first, last);
    }
}
