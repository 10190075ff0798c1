package dev.orifmt.cli.commands;

import dev.orifmt.cli.arguments.Arguments;
import dev.orifmt.cli.arguments.Usage;
import dev.orifmt.cli.arguments.UsageException;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.process.ExitCode;
import dev.orifmt.cli.report.RulePage;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleInfo;
import java.util.List;
import java.util.Locale;

/** {@code orifmt explain [RULE]}. */
final class ExplainCommand implements Command {
    @Override
    public Usage usage() {
        List<String> names = RuleInfo.all().stream().map(RuleInfo::name).toList();
        return new Usage(
                "explain",
                "Lists the lint rules, or explains one with examples.",
                List.of(),
                new Usage.Operands("RULE", "The rule to explain.", names));
    }

    @Override
    public int run(Arguments arguments, Environment environment) throws UsageException {
        List<String> operands = arguments.operands();
        environment.out().print(operands.isEmpty() ? list() : explain(operands.get(0)));
        return ExitCode.CLEAN;
    }

    private static String list() {
        int width = RuleInfo.all().stream()
                .mapToInt(rule -> rule.name().length())
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder();
        for (RuleInfo rule : RuleInfo.all()) {
            text.append(padded(rule.name(), width))
                    .append(padded(
                            word(rule.defaultLevel()), word(Level.WARNING).length()))
                    .append(rule.summary().replace('\n', ' '))
                    .append('\n');
        }
        return text.toString();
    }

    private static String explain(String name) throws UsageException {
        try {
            RulePage page = RulePage.all().stream()
                    .filter(candidate -> candidate.name().equals(name))
                    .findFirst()
                    .orElseGet(() -> RulePage.of(RuleInfo.named(name)));
            return name + " (" + word(page.defaultLevel()) + " by default)\n\n" + page.markdown() + "\n";
        } catch (IllegalArgumentException unknownRule) {
            throw new UsageException(String.valueOf(unknownRule.getMessage()));
        }
    }

    private static String word(Level level) {
        return level.name().toLowerCase(Locale.ROOT);
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(width - text.length() + 2);
    }
}
