package dev.orifmt.cli.run;

import dev.orifmt.cli.files.Encoding;
import dev.orifmt.cli.report.Diagnostic;
import dev.orifmt.internal.facade.Lines;

/** Words what {@code --check} says of a file's layout. */
final class Unformatted {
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
        int lineEnd = index.lineEnd(index.line(at));
        at = Math.min(at, lineEnd);
        String message = cause(text, formatted) + advice(command);
        return Diagnostic.error(Diagnostic.FORMAT, message, index, at, lineEnd);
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
        return want.equals(have + "\n") ? "the file does not end in a newline" : "the file is not formatted";
    }
}
