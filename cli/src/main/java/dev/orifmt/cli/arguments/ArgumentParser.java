package dev.orifmt.cli.arguments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the command lines of one command. Making it costs more than using it. */
public final class ArgumentParser {
    private final Usage usage;
    private final CommandLine line;

    public ArgumentParser(Usage usage) {
        this.usage = usage;
        CommandSpec spec = Picocli.spec(usage, String.class);
        Usage.Operands operands = usage.operands();
        // A file may be named @x.ori, and `ori fmt` takes a flag twice.
        line = new CommandLine(spec)
                .setStopAtPositional(operands != null && operands.label().equals(Usage.Operands.COMMAND))
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setPosixClusteredShortOptionsAllowed(false)
                .setUnmatchedOptionsAllowedAsOptionParameters(true);
    }

    // picocli keeps what it has read in its model.
    public synchronized Arguments parse(List<String> args) throws UsageException {
        Arguments arguments;
        try {
            arguments = argumentsOf(line.parseArgs(withOperandsMarked(args).toArray(new String[0])));
        } catch (UnmatchedArgumentException e) {
            throw unmatched(e);
        } catch (ParameterException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
        for (Flag flag : usage.flags()) {
            for (String value : arguments.values(flag)) {
                if (!flag.choices().isEmpty() && !flag.choices().contains(value)) {
                    throw Arguments.badValue(flag, value, "one of " + String.join(", ", flag.choices()));
                }
            }
        }
        return arguments;
    }

    /** Puts {@code --} before the operands at the end, or picocli would try each as a number, at two exceptions a time. */
    private List<String> withOperandsMarked(List<String> args) {
        int first = args.size();
        while (first > 0 && !args.get(first - 1).startsWith("-")) {
            first--;
        }
        OptionSpec before =
                first == 0 ? null : line.getCommandSpec().optionsMap().get(args.get(first - 1));
        first += before == null ? 0 : before.arity().max();
        if (first >= args.size() || args.contains("--") || line.isStopAtPositional() || usage.operands() == null) {
            return args;
        }
        List<String> marked = new ArrayList<>(args);
        marked.add(first, "--");
        return marked;
    }

    private static Arguments argumentsOf(ParseResult result) {
        Map<String, List<String>> values = new HashMap<>();
        for (OptionSpec option : result.matchedOptionsSet()) {
            values.put(
                    option.longestName(),
                    option.type() == boolean.class ? List.of() : List.copyOf(option.originalStringValues()));
        }
        List<String> operands = new ArrayList<>();
        for (PositionalParamSpec positional : result.matchedPositionalsSet()) {
            operands.addAll(positional.originalStringValues());
        }
        return new Arguments(values, operands);
    }

    private static UsageException unmatched(UnmatchedArgumentException e) {
        if (e.getUnmatched().isEmpty()) {
            return new UsageException(String.valueOf(e.getMessage()));
        }
        String argument = e.getUnmatched().get(0);
        if (!argument.startsWith("-")) {
            return new UsageException("unexpected argument `" + argument + "`");
        }
        String hint = argument.endsWith(".ori")
                ? "; to name a file that starts with a dash, write `./" + argument + "` or put `--` before it"
                : e.getSuggestions().isEmpty() ? "" : "; did you mean " + String.join(" or ", e.getSuggestions()) + "?";
        return new UsageException("unknown option `" + argument + "`" + hint);
    }
}
