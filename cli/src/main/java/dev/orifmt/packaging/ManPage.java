package dev.orifmt.packaging;

import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Writes a command's model as roff. picocli's own generator gives AsciiDoc, which would bring Ruby into the build. */
final class ManPage {
    private final StringBuilder page = new StringBuilder();

    private ManPage() {}

    static String of(CommandSpec command) {
        ManPage writer = new ManPage();
        writer.write(command);
        return writer.page.toString();
    }

    private void write(CommandSpec command) {
        String title = command.name().toUpperCase(Locale.ROOT);
        request(".TH " + title + " 1 \"\" \"" + String.join(" ", command.version()) + "\"");
        request(".SH NAME");
        request(command.name() + " \\- format and lint Ori source code");
        request(".SH SYNOPSIS");
        for (String line : command.usageMessage().customSynopsis()) {
            text(line.strip());
            request(".br");
        }
        request(".SH DESCRIPTION");
        text(command.usageMessage().description());
        request(".SH OPTIONS");
        arguments(command, true);
        request(".SH COMMANDS");
        text("A command word counts only as the first argument.");
        for (CommandLine subcommand : command.subcommands().values()) {
            CommandSpec spec = subcommand.getCommandSpec();
            request(".SS " + escape(command.name() + " " + spec.name()));
            text(spec.usageMessage().description());
            arguments(spec, false);
        }
        request(".SH EXIT STATUS");
        command.usageMessage().exitCodeList().forEach(this::item);
    }

    private void arguments(CommandSpec command, boolean withHelp) {
        for (PositionalParamSpec operand : command.positionalParameters()) {
            item(operand.paramLabel(), operand.description());
        }
        for (OptionSpec option : command.options()) {
            if (withHelp || !(option.usageHelp() || option.versionHelp())) {
                String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
                item(String.join(", ", option.names()) + value, option.description());
            }
        }
    }

    private void item(String term, String... description) {
        request(".TP");
        request("\\fB" + escape(term) + "\\fR");
        text(description);
    }

    // The zero-width character keeps a leading dot from making the line a request.
    private void text(String... sentences) {
        request("\\&" + escape(String.join(" ", sentences)));
    }

    private void request(String line) {
        page.append(line).append('\n');
    }

    private static String escape(String text) {
        return text.replace("\\", "\\e")
                .replace("-", "\\-")
                .replace("'", "\\(aq")
                .replace("`", "\\(ga");
    }
}
