package dev.orifmt.cli.arguments;

import dev.orifmt.cli.process.Version;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a {@link Usage} into picocli's programmatic model, which starts much faster than its annotations. */
public final class Picocli {
    private static final int HELP_WIDTH = 100;

    private Picocli() {}

    static Arguments parse(Usage usage, List<String> args) throws UsageException {
        // A file may be named @x.ori, and `ori fmt` takes a flag twice.
        CommandLine line = new CommandLine(spec(usage, String.class))
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setPosixClusteredShortOptionsAllowed(false)
                .setUnmatchedOptionsAllowedAsOptionParameters(true);
        ParseResult result;
        try {
            result = line.parseArgs(args.toArray(new String[0]));
        } catch (UnmatchedArgumentException e) {
            throw unmatched(e);
        } catch (ParameterException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
        Map<String, List<String>> values = new HashMap<>();
        for (OptionSpec option : result.matchedOptions()) {
            values.put(
                    option.longestName(), option.type() == boolean.class ? List.of() : option.originalStringValues());
        }
        List<String> operands = new ArrayList<>();
        for (PositionalParamSpec positional : result.matchedPositionalsSet()) {
            operands.addAll(positional.originalStringValues());
        }
        return new Arguments(values, operands);
    }

    public static String help(CommandSpec root, Usage usage) {
        CommandLine line = new CommandLine(root);
        return (usage.word().isEmpty()
                        ? line
                        : Objects.requireNonNull(root.subcommands().get(usage.word())))
                .getUsageMessage(Ansi.OFF);
    }

    public static CommandSpec model(Usage unnamed, List<Usage> named) {
        CommandSpec root = spec(unnamed, File.class);
        root.usageMessage()
                .commandListHeading("%nCommands, as the first argument:%n")
                .synopsisSubcommandLabel("")
                .customSynopsis("orifmt [OPTIONS] [PATH...]", "       orifmt COMMAND [OPTIONS] [ARGUMENTS]")
                .exitCodeListHeading("%nExit codes:%n")
                .exitCodeList(CommandLine.Model.UsageMessageSpec.keyValuesMap(
                        "0:Done, or clean.",
                        "1:--check, lint or --fix has something to report.",
                        "2:Bad usage or settings, or a file that could not be read, parsed or written."));
        for (Usage usage : named) {
            root.addSubcommand(usage.word(), spec(usage, File.class));
        }
        return root;
    }

    /** Shell completion offers file names for the type {@code File}; parsing needs the text as it was typed. */
    private static CommandSpec spec(Usage usage, Class<?> pathType) {
        CommandSpec spec = CommandSpec.create()
                .name(usage.word().isEmpty() ? "orifmt" : usage.word())
                .version("orifmt " + Version.NUMBER)
                .interpolateVariables(false);
        spec.usageMessage()
                .description(usage.description())
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(HELP_WIDTH / 4)
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .parameterListHeading("%n")
                .optionListHeading("%nOptions:%n");
        for (Flag flag : usage.flags()) {
            spec.addOption(option(flag, pathType, flag.name()).build());
        }
        spec.addOption(option(Flag.HELP, pathType, "-h", Flag.HELP.name())
                .usageHelp(true)
                .build());
        spec.addOption(option(Flag.VERSION, pathType, Flag.VERSION.name())
                .versionHelp(true)
                .build());
        Usage.Operands operands = usage.operands();
        if (operands != null) {
            PositionalParamSpec.Builder builder = PositionalParamSpec.builder()
                    .paramLabel(operands.label())
                    .description(operands.description())
                    .required(false);
            if (operands.choices() == null) {
                builder.index("0..*").arity("0..*").type(List.class).auxiliaryTypes(pathType);
            } else {
                builder.index("0").arity("0..1").type(String.class).completionCandidates(operands.choices());
            }
            spec.addPositional(builder.build());
        }
        return spec;
    }

    private static OptionSpec.Builder option(Flag flag, Class<?> pathType, String... names) {
        OptionSpec.Builder builder = OptionSpec.builder(names).description(flag.description());
        String label = flag.valueLabel();
        if (label == null) {
            return builder.type(boolean.class).arity("0");
        }
        builder.paramLabel(label).type(label.equals(Flag.PATH_LABEL) ? pathType : String.class);
        return flag.choices().isEmpty() ? builder : builder.completionCandidates(flag.choices());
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
