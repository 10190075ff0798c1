package dev.orifmt.cli;

import dev.orifmt.cli.report.Diagnostic;
import dev.orifmt.cli.run.Source;
import dev.orifmt.internal.door.FormatSettings;
import dev.orifmt.internal.door.ModuleCache;
import dev.orifmt.internal.door.ParsedSource;
import dev.orifmt.linter.RuleSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The linter of one run, with the command line's choice of rules on top of each file's settings. */
final class Linting {
    private final ModuleCache modules;
    private final List<String> selected;
    private final List<String> ignored;
    private final boolean unsafeFixes;
    private final Map<RuleSettings, RuleSettings> withFlags = new ConcurrentHashMap<>();

    Linting(Arguments arguments, Environment environment) throws UsageException {
        modules = new ModuleCache(environment.modules());
        selected = selectors(arguments, Flag.SELECT);
        ignored = selectors(arguments, Flag.IGNORE);
        unsafeFixes = arguments.has(Flag.UNSAFE_FIXES);
    }

    List<Diagnostic> lint(Source source) {
        return Diagnostic.of(source.parsed().lint(modules, source.location(), rules(source)), source.parsed());
    }

    ParsedSource.Fixed fix(Source source, FormatSettings style) {
        return source.parsed().fix(modules, source.location(), rules(source), unsafeFixes, style);
    }

    private RuleSettings rules(Source source) {
        RuleSettings own = source.settings().rules();
        if (selected.isEmpty() && ignored.isEmpty()) {
            return own;
        }
        return withFlags.computeIfAbsent(
                own, rules -> (selected.isEmpty() ? rules : rules.select(selected)).ignore(ignored));
    }

    private static List<String> selectors(Arguments arguments, Flag flag) throws UsageException {
        List<String> selectors = new ArrayList<>();
        for (String value : arguments.values(flag)) {
            for (String part : value.split(",", -1)) {
                if (part.isBlank()) {
                    throw Arguments.badValue(flag, value, "rule names with commas between them");
                }
                selectors.add(part.strip());
            }
        }
        try {
            RuleSettings.defaults().ignore(selectors);
        } catch (IllegalArgumentException unknownRule) {
            throw new UsageException(flag.name() + ": " + unknownRule.getMessage());
        }
        return selectors;
    }
}
