package dev.orifmt.cli.settings;

import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.formatter.CompilerVersion;
import dev.orifmt.formatter.PipeLayout;
import dev.orifmt.internal.facade.FormatSettings;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import dev.orifmt.linter.RuleSettings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The settings for one file.
 *
 * @param warnings what was ignored on the way to them
 */
public record Settings(FormatSettings style, RuleSettings rules, List<Warning> warnings) {
    private static final String WIDTH = "max_line_length";
    private static final String LINE_ENDING = "end_of_line";
    private static final String PIPE_LAYOUT = "ori_pipe_layout";
    private static final String COMPILER = "ori_compiler";
    private static final String GROUP = "ori_lint";
    private static final String RULE_PREFIX = "ori_lint_";

    public static final Settings DEFAULT = new Settings(FormatSettings.DEFAULT, RuleSettings.defaults(), List.of());

    /** The key in its one spelling, or null if it is not orifmt's. Other keys use `_`, so a rule's name may too. */
    static @Nullable String canonicalKey(String key) {
        if (key.startsWith(RULE_PREFIX)) {
            return RULE_PREFIX + key.substring(RULE_PREFIX.length()).replace('_', '-');
        }
        return List.of(WIDTH, LINE_ENDING, PIPE_LAYOUT, COMPILER, GROUP).contains(key) ? key : null;
    }

    /** Takes the properties that apply, the weakest first, and adds to the warnings. */
    static Settings of(List<Property> properties, List<Warning> warnings) throws FileProblem {
        int width = FormatSettings.DEFAULT.width();
        PipeLayout pipeLayout = FormatSettings.DEFAULT.pipeLayout();
        String lineEnding = null;
        CompilerVersion compiler = null;
        RuleSettings rules = RuleSettings.defaults();
        List<Property> levels = new ArrayList<>();
        for (Property property : inForce(properties, warnings)) {
            if (property.value().equals("unset")) {
                continue;
            }
            switch (property.key()) {
                case WIDTH -> width = property.value().equals("off") ? width : positiveNumber(property.value());
                case LINE_ENDING -> lineEnding = property.value().equals("lf") ? "\n" : "\r\n";
                case PIPE_LAYOUT -> pipeLayout = pipeLayout(property);
                case COMPILER -> compiler = compiler(property);
                case GROUP -> rules = group(property);
                default -> levels.add(property);
            }
        }
        // Single rules go on top of the group, wherever they stand.
        for (Property level : levels) {
            rules = withLevel(rules, level);
        }
        rules = compiler == null ? rules : rules.withCompiler(compiler);
        return new Settings(new FormatSettings(width, pipeLayout, lineEnding, compiler), rules, warnings);
    }

    /** Puts a width from the command line on top, unless it is 0. */
    public Settings withWidth(int width) {
        return width == 0 ? this : new Settings(style.withWidth(width), rules, warnings);
    }

    /** Reads a count of columns or lines, or gives 0 if the text is none. */
    public static int positiveNumber(String text) {
        try {
            return Math.max(0, Integer.parseInt(text));
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    /** The last usable value of each key. One that is overridden earns no warning. */
    private static Collection<Property> inForce(List<Property> properties, List<Warning> warnings) {
        Map<String, Property> usable = new LinkedHashMap<>();
        Map<String, Warning> ignored = new LinkedHashMap<>();
        for (Property property : properties) {
            String expected = expectedInstead(property);
            if (expected == null) {
                usable.put(property.key(), property);
                ignored.remove(property.key());
            } else {
                ignored.put(property.key(), property.ignored(expected));
            }
        }
        warnings.addAll(ignored.values());
        return usable.values();
    }

    /** For a key that all tools share, what orifmt takes if it cannot use the value; otherwise null. */
    private static @Nullable String expectedInstead(Property property) {
        String value = property.value();
        if (property.key().equals(WIDTH)
                && positiveNumber(value) == 0
                && !List.of("off", "unset").contains(value)) {
            return "a positive number, off or unset";
        }
        if (property.key().equals(LINE_ENDING)
                && !List.of("lf", "crlf", "unset").contains(value)) {
            return "lf, crlf or unset" + (value.equals("cr") ? ", since Ori's compiler does not end a line at CR" : "");
        }
        return null;
    }

    private static RuleSettings group(Property property) throws FileProblem {
        for (RuleGroup group : RuleGroup.values()) {
            if (group.selector().equals(property.value())) {
                return RuleSettings.of(group);
            }
        }
        throw property.bad("default, recommended, all or unset");
    }

    private static RuleSettings withLevel(RuleSettings rules, Property property) throws FileProblem {
        Level level =
                switch (property.value()) {
                    case "error" -> Level.ERROR;
                    case "warning" -> Level.WARNING;
                    case "off" -> Level.OFF;
                    default -> throw property.bad("error, warning, off or unset");
                };
        try {
            return rules.withLevel(property.key().substring(RULE_PREFIX.length()), level);
        } catch (IllegalArgumentException unknownRule) {
            throw property.problem("bad key " + property.spelling() + ": " + unknownRule.getMessage());
        }
    }

    private static CompilerVersion compiler(Property property) throws FileProblem {
        try {
            return CompilerVersion.parse(property.value());
        } catch (IllegalArgumentException neither) {
            throw property.bad("a month such as 2026-07, a build such as 2026.02.06.1 (see `ori --version`), or unset");
        }
    }

    private static PipeLayout pipeLayout(Property property) throws FileProblem {
        return switch (property.value()) {
            case "standalone" -> PipeLayout.STANDALONE;
            case "always" -> PipeLayout.ALWAYS;
            case "fit" -> PipeLayout.FIT;
            default -> throw property.bad("standalone, always, fit or unset");
        };
    }
}
