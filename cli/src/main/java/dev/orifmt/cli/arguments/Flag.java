package dev.orifmt.cli.arguments;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An option of the command line.
 *
 * @param valueLabel what help calls its value, or null if it takes none
 * @param choices the values that it takes, or empty if it takes any
 */
public record Flag(String name, @Nullable String valueLabel, List<String> choices, String description) {
    public static final String PATH_LABEL = "PATH";

    public static final Flag CHECK = toggle("--check", "Write nothing; report unformatted files and lint findings.");
    public static final Flag NO_LINT = toggle("--no-lint", "With --check, check the format alone.");
    public static final Flag DIFF = toggle("--diff", "Write nothing; print the changes as a unified diff.");
    public static final Flag FIX = toggle("--fix", "Apply safe fixes, format, and report the findings that remain.");
    public static final Flag UNSAFE_FIXES =
            toggle("--unsafe-fixes", "With --fix, also apply fixes that may change the meaning.");
    public static final Flag STDIN = toggle("--stdin", "Read standard input, as the path - does.");
    public static final Flag STDIN_FILENAME =
            valued("--stdin-filename", PATH_LABEL, "Where standard input stands, for settings, ignores and imports.");
    public static final Flag WIDTH = valued("--width", "N", "Columns to a line. Default: max_line_length, or 100.");
    public static final Flag LINES =
            valued("--lines", "A:B", "Format only what lines A to B of one file touch. Repeats add up.");
    public static final Flag CHANGED_SINCE =
            valued("--changed-since", "REV", "Handle only the lines that differ from the merge base of REV and HEAD.");
    public static final Flag MARKDOWN =
            toggle("--markdown", "Also search for Markdown files, and format their ori fences.");
    public static final Flag NO_IGNORE =
            toggle("--no-ignore", "Skip nothing: no ignore file, hidden name, build folder or submodule counts.");
    public static final Flag FORCE_EXCLUDE =
            toggle("--force-exclude", "Skip a hidden, built or ignored file even if it is named.");
    public static final Flag SELECT = valued(
            "--select",
            "RULE,...",
            "Run exactly these rules: names, prefixes such as unused, or the group default, recommended or all.");
    public static final Flag IGNORE = valued("--ignore", "RULE,...", "Do not run these rules.");
    public static final Flag OUTPUT_FORMAT = new Flag(
            "--output-format",
            "FORMAT",
            List.of("text", "json", "sarif", "github", "gitlab"),
            "The report's format: text (default), json, sarif, github or gitlab.");
    public static final Flag COLOR = new Flag(
            "--color", "WHEN", List.of("auto", "always", "never"), "Use colour: auto (default), always or never.");
    public static final Flag QUIET = toggle("--quiet", "Print no summary and no progress.");
    public static final Flag HELP = toggle("--help", "Show this help.");
    public static final Flag VERSION = toggle("--version", "Show the version.");

    public static Flag toggle(String name, String description) {
        return new Flag(name, null, List.of(), description);
    }

    public static Flag valued(String name, String valueLabel, String description) {
        return new Flag(name, valueLabel, List.of(), description);
    }
}
