package dev.orifmt.cli.run;

import dev.orifmt.cli.files.Encoding;
import dev.orifmt.cli.report.Diagnostic;
import dev.orifmt.internal.facade.FormatSettings;
import dev.orifmt.internal.facade.Lines;

/** Words what {@code --check} says of a file's layout. */
final class Unformatted {
    private static final String NOT_FORMATTED = "the file is not formatted";

    private Unformatted() {}

    /** Points at the first difference. */
    static Diagnostic source(Original source, String formatted, Encoding encoding, String command) {
        String text = source.lines().text();
        Lines index = source.lines();
        if (text.equals(formatted) && encoding != source.encoding()) {
            String message = "the file is " + source.encoding().label() + ", which Ori's compiler does not read; run "
                    + command + " to make it plain UTF-8";
            return Diagnostic.error(Diagnostic.FORMAT, message, index, 0, 0);
        }
        int at = 0;
        while (at < text.length() && at < formatted.length() && text.codePointAt(at) == formatted.codePointAt(at)) {
            at += Character.charCount(text.codePointAt(at));
        }
        return at(index, at, cause(text, formatted) + advice(command));
    }

    /** The same from the first difference alone. Only a difference that may lie in the line ends needs the whole text. */
    static Diagnostic from(int difference, Source source, FormatSettings style, String command) {
        Lines start = source.parsed().linesThrough(difference);
        String text = start.text();
        boolean involvesReturn = text.startsWith("\r", difference)
                || text.startsWith("\r", difference - 1)
                || (text.startsWith("\n", difference)
                        && ("\r\n".equals(style.lineEnding()) || text.indexOf('\r') >= 0));
        if (involvesReturn || difference == text.length()) {
            return source(source.original(), source.parsed().format(style), source.encoding(), command);
        }
        return at(start, difference, NOT_FORMATTED + advice(command));
    }

    private static Diagnostic at(Lines index, int difference, String message) {
        int lineEnd = index.lineEnd(index.line(difference));
        return Diagnostic.error(Diagnostic.FORMAT, message, index, Math.min(difference, lineEnd), lineEnd);
    }

    static Diagnostic fence(Lines page, int line, String command) {
        String message = "the code in this fence is not formatted" + advice(command);
        return Diagnostic.error(Diagnostic.FORMAT, message, page, page.lineStart(line), page.lineEnd(line));
    }

    private static String advice(String command) {
        return "; run " + command + " on it, or add --diff to see the changes";
    }

    /** Names the differences that do not show in the marked line. */
    private static String cause(String text, String formatted) {
        String have = text.replace("\r\n", "\n").replace('\r', '\n');
        String want = formatted.replace("\r\n", "\n").replace('\r', '\n');
        if (have.equals(want)) {
            boolean isCrlf = formatted.startsWith("\r\n", formatted.lastIndexOf('\n') - 1);
            return "the file's lines should all end in " + (isCrlf ? "CRLF" : "LF");
        }
        return want.equals(have + "\n") ? "the file does not end in a newline" : NOT_FORMATTED;
    }
}
