package dev.orifmt.cli.report;

import dev.orifmt.internal.facade.Lines;
import dev.orifmt.internal.facade.Span;
import dev.orifmt.linter.Fix;

/** For people: the place, the reason, the source line with the span marked, and the fix. */
public final class TextReport implements Report {
    private static final int USUAL_LENGTH = 320;

    private final boolean colored;

    public TextReport(boolean colored) {
        this.colored = colored;
    }

    @Override
    public String entry(String path, Diagnostic diagnostic) {
        Span span = diagnostic.span();
        Paint level = diagnostic.isError() ? Paint.ERROR : Paint.WARNING;
        String number = Integer.toString(span.line());
        String margin = " ".repeat(number.length());
        String before = Escapes.visibleCode(diagnostic.excerpt().before());
        String marked = Escapes.visibleCode(diagnostic.excerpt().marked());
        String after = Escapes.visibleCode(diagnostic.excerpt().after());

        StringBuilder text = new StringBuilder(USUAL_LENGTH);
        paint(text, Paint.BOLD, Escapes.visible(path), ":", number, ":", Integer.toString(span.column()), ":")
                .append(' ');
        paint(text, level, diagnostic.severity(), "[", diagnostic.rule(), "]:")
                .append(' ')
                .append(Escapes.visible(diagnostic.message()))
                .append('\n');
        paint(text, Paint.GUTTER, " ", number, " |")
                .append(' ')
                .append(before)
                .append(marked)
                .append(after);
        while (Character.isWhitespace(text.charAt(text.length() - 1))) {
            text.setLength(text.length() - 1);
        }
        paint(text.append('\n'), Paint.GUTTER, " ", margin, " |").append(" ".repeat(1 + Lines.width(before)));
        paint(text, level, "^".repeat(Math.max(1, Lines.width(marked)))).append('\n');
        Fix fix = diagnostic.fix();
        if (fix != null) {
            paint(text, Paint.GUTTER, " ", margin, fix.safe() ? " = fix:" : " = unsafe fix:")
                    .append(' ')
                    .append(Escapes.visible(fix.title()))
                    .append('\n');
        }
        return text.append('\n').toString();
    }

    private StringBuilder paint(StringBuilder text, Paint paint, String... parts) {
        if (colored) {
            return text.append(paint.on(String.join("", parts), true));
        }
        for (String part : parts) {
            text.append(part);
        }
        return text;
    }
}
