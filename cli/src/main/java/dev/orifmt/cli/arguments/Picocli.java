package dev.orifmt.cli.arguments;

import dev.orifmt.cli.process.Version;
import java.io.File;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Turns a {@link Usage} into picocli's programmatic model, which starts much faster than its annotations. */
public final class Picocli {
    private static final int HELP_WIDTH = 100;

    static {
        // picocli would look up converters for SQL and time types by reflection, and no flag has such a type.
        System.setProperty("picocli.converters.excludes", ".*");
    }

    private Picocli() {}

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
    static CommandSpec spec(Usage usage, Class<?> pathType) {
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
}
