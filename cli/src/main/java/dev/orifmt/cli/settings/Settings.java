package dev.orifmt.cli.settings;

import dev.orifmt.cli.files.FileProblem;
import dev.orifmt.internal.door.FormatSettings;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleSettings;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The settings for one file. */
public record Settings(FormatSettings style, RuleSettings rules) {
    private static final String WIDTH = "max_line_length";
    private static final String LINE_ENDING = "end_of_line";
    private static final String PIPE_LAYOUT = "ori_pipe_layout";
    private static final String RULE_PREFIX = "ori_lint_";

    public static final Settings DEFAULT = new Settings(FormatSettings.DEFAULT, RuleSettings.defaults());

    /** The key in its one spelling, or null if it is not orifmt's. Other keys use `_`, so a rule's name may too. */
    static @Nullable String canonicalKey(String key) {
        if (key.startsWith(RULE_PREFIX)) {
            return RULE_PREFIX + key.substring(RULE_PREFIX.length()).replace('_', '-');
        }
        return key.equals(WIDTH) || key.equals(LINE_ENDING) || key.equals(PIPE_LAYOUT) ? key : null;
    }

    static Settings of(Collection<Property> properties) throws FileProblem {
        int width = FormatSettings.DEFAULT.width();
        boolean fitPipes = false;
        String lineEnding = null;
        RuleSettings rules = RuleSettings.defaults();
        for (Property property : properties) {
            if (property.value().equals("unset")) {
                continue;
            }
            switch (property.key()) {
                case WIDTH -> width = width(property);
                case LINE_ENDING -> lineEnding = lineEnding(property);
                case PIPE_LAYOUT -> fitPipes = fitPipes(property);
                default -> rules = withLevel(rules, property);
            }
        }
        return new Settings(new FormatSettings(width, fitPipes, lineEnding), rules);
    }

    /** Puts a width from the command line on top, unless it is 0. */
    public Settings withWidth(int width) {
        return width == 0 ? this : new Settings(style.withWidth(width), rules);
    }

    /** Reads a count of columns or lines, or gives 0 if the text is none. */
    public static int positiveNumber(String text) {
        try {
            return Math.max(0, Integer.parseInt(text));
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    private static int width(Property property) throws FileProblem {
        int width = property.value().equals("off") ? FormatSettings.DEFAULT.width() : positiveNumber(property.value());
        if (width == 0) {
            throw property.bad("a positive number, off or unset");
        }
        return width;
    }

    private static String lineEnding(Property property) throws FileProblem {
        return switch (property.value()) {
            case "lf" -> "\n";
            case "crlf" -> "\r\n";
            case "cr" -> throw property.bad("lf, crlf or unset, since Ori's compiler does not end a line at CR");
            default -> throw property.bad("lf, crlf or unset");
        };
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

    private static boolean fitPipes(Property property) throws FileProblem {
        return switch (property.value()) {
            case "fit" -> true;
            case "always" -> false;
            default -> throw property.bad("always, fit or unset");
        };
    }
}
