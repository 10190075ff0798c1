package dev.orifmt.cli.commands;

import dev.orifmt.cli.arguments.Arguments;
import dev.orifmt.cli.arguments.Usage;
import dev.orifmt.cli.arguments.UsageException;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.process.ExitCode;
import dev.orifmt.cli.report.RulePage;
import dev.orifmt.internal.facade.RuleCatalogue;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import dev.orifmt.linter.RuleInfo;
import java.util.ArrayList;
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
        List<String> groups = new ArrayList<>();
        for (RuleGroup group : RuleGroup.values()) {
            StringBuilder text = new StringBuilder(heading(group) + "\n");
            for (RuleInfo rule : RuleCatalogue.addedBy(group)) {
                text.append(padded(rule.name(), width))
                        .append(padded(
                                word(RuleCatalogue.levelWhenOn(rule)),
                                word(Level.WARNING).length()))
                        .append(rule.summary().replace('\n', ' '))
                        .append('\n');
            }
            groups.add(text.toString());
        }
        return String.join("\n", groups);
    }

    private static String heading(RuleGroup group) {
        return group == RuleGroup.DEFAULT
                ? "# On by default"
                : "# Added by `ori_lint = " + group.selector() + "` or `--select " + group.selector() + "`";
    }

    private static String explain(String name) throws UsageException {
        try {
            RulePage page = RulePage.all().stream()
                    .filter(candidate -> candidate.name().equals(name))
                    .findFirst()
                    .orElseGet(() -> RulePage.of(RuleInfo.named(name)));
            String standing = word(page.defaultLevel()) + " by default";
            if (page.group() != RuleGroup.DEFAULT) {
                standing += "; " + word(page.level()) + " in the group "
                        + page.group().selector();
            }
            return name + " (" + standing + ")\n\n" + page.markdown() + "\n";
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
