package dev.orifmt.formatter;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Ori compiler that some code is written for, known by the month of its release.
 *
 * <pre>{@code
 * FormatOptions.defaults().withCompiler(CompilerVersion.parse("2026-02"));
 * }</pre>
 *
 * @param year the year, of four digits
 * @param month the month, from 1 to 12
 */
public record CompilerVersion(int year, int month) implements Comparable<CompilerVersion> {
    /** Throws an {@link IllegalArgumentException} unless the year has four digits and the month exists. */
    public CompilerVersion {
        if (year < 1000 || year > 9999 || month < 1 || month > 12) {
            throw new IllegalArgumentException("there is no month " + month + " of the year " + year);
        }
    }

    /**
     * Reads a month such as {@code 2026-07}, or a build as {@code ori --version} prints it, such as
     * {@code 2026.02.06.1}. A build may end in a stage, such as {@code -alpha}.
     *
     * @throws IllegalArgumentException if the text is neither
     */
    public static CompilerVersion parse(String text) {
        List<String> parts = numbers(text, '-');
        if (parts == null || parts.size() != 2) {
            int stage = text.indexOf('-');
            parts = numbers(stage < 0 ? text : text.substring(0, stage), '.');
            parts = parts != null && parts.size() == 4 && isDay(parts.get(2)) ? parts : null;
        }
        if (parts == null || parts.get(0).length() != 4 || parts.get(1).length() > 2) {
            throw new IllegalArgumentException(
                    "expected a month such as 2026-07 or a build such as 2026.02.06.1, but found `" + text + "`");
        }
        return new CompilerVersion(Integer.parseInt(parts.get(0)), Integer.parseInt(parts.get(1)));
    }

    /** Whether this compiler is older than the other. */
    public boolean isBefore(CompilerVersion other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(CompilerVersion other) {
        return year == other.year ? month - other.month : year - other.year;
    }

    /** The month, as in {@code 2026-07}. */
    @Override
    public String toString() {
        return year + (month < 10 ? "-0" : "-") + month;
    }

    private static boolean isDay(String digits) {
        return digits.length() <= 2 && Integer.parseInt(digits) >= 1 && Integer.parseInt(digits) <= 31;
    }

    /** The runs of digits between the separators, or null if the text holds anything else. */
    private static @Nullable List<String> numbers(String text, char separator) {
        List<String> numbers = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at > start && (at == text.length() || text.charAt(at) == separator)) {
                numbers.add(text.substring(start, at));
                start = at + 1;
            } else if (at == text.length() || text.charAt(at) < '0' || text.charAt(at) > '9') {
                return null;
            }
        }
        return numbers;
    }
}
