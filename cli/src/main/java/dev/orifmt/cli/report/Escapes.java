package dev.orifmt.cli.report;

import dev.orifmt.cli.files.FileNames;
import java.util.Locale;

/** Keeps source text and paths from acting on the terminal or the log that shows them. */
public final class Escapes {
    private Escapes() {}

    /** Spells out each character that would move the cursor, reorder the line or not be valid text. */
    public static String visible(String text) {
        int i = 0;
        while (i < text.length() && isPrintableAscii(text.charAt(i))) {
            i++;
        }
        if (i == text.length()) {
            return text;
        }
        StringBuilder result = new StringBuilder(text.length()).append(text, 0, i);
        while (i < text.length()) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (!isHazard(c)) {
                result.appendCodePoint(c);
            } else if (c == '\n' || c == '\r' || c == '\t') {
                result.append('\\').append(c == '\n' ? 'n' : c == '\r' ? 'r' : 't');
            } else if (FileNames.isStrayByte(c)) {
                result.append("\\x").append(hex(c & 0xFF));
            } else {
                result.append("\\u{").append(hex(c)).append('}');
            }
        }
        return result.toString();
    }

    /** Like {@link #visible}, for a line of source, where a tab is ordinary. */
    static String visibleCode(String text) {
        return visible(text.replace("\t", "    "));
    }

    /** Escapes the hazards that JSON allows as they are. They can only stand inside its strings. */
    static String hardenJson(String json) {
        StringBuilder result = new StringBuilder(json.length());
        int i = 0;
        while (i < json.length()) {
            int c = json.codePointAt(i);
            i += Character.charCount(c);
            if (c < ' ' || !isHazard(c)) {
                result.appendCodePoint(c);
            } else {
                String digits = hex(Character.getType(c) == Character.SURROGATE ? 0xFFFD : c);
                result.append("\\u").append("0".repeat(4 - digits.length())).append(digits);
            }
        }
        return result.toString();
    }

    private static boolean isPrintableAscii(char c) {
        return c >= ' ' && c <= '~';
    }

    private static boolean isHazard(int c) {
        return Character.isISOControl(c)
                || (c >= 0x2028 && c <= 0x202E) // line separators, then bidirectional embeddings and overrides
                || (c >= 0x2066 && c <= 0x2069) // bidirectional isolates
                || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)
                || c == 0xFEFF;
    }

    private static String hex(int value) {
        return Integer.toHexString(value).toUpperCase(Locale.ROOT);
    }
}
