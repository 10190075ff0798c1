package dev.orifmt.cli.report;

import dev.orifmt.internal.facade.Lines;
import dev.orifmt.internal.facade.Span;
import dev.orifmt.linter.Fix;

/** For people: the place, the reason, the source line with the span marked, and the fix. */
public final class TextReport implements Report {
    private final boolean colored;

    public TextReport(boolean colored) {
        this.colored = colored;
    }

    @Override
    public String entry(String path, Diagnostic diagnostic) {
        Span span = diagnostic.span();
        Paint level = diagnostic.isError() ? Paint.ERROR : Paint.WARNING;
        String number = " " + span.line();
        String margin = " ".repeat(number.length());
        String before = Escapes.visibleCode(diagnostic.excerpt().before());
        String marked = Escapes.visibleCode(diagnostic.excerpt().marked());
        String after = Escapes.visibleCode(diagnostic.excerpt().after());

        StringBuilder text = new StringBuilder();
        text.append(Paint.BOLD.on(Escapes.visible(path) + ":" + span.line() + ":" + span.column() + ":", colored))
                .append(' ')
                .append(level.on(diagnostic.severity() + "[" + diagnostic.rule() + "]:", colored))
                .append(' ')
                .append(Escapes.visible(diagnostic.message()))
                .append('\n');
        text.append(Paint.GUTTER.on(number + " |", colored))
                .append((" " + before + marked + after).stripTrailing())
                .append('\n');
        text.append(Paint.GUTTER.on(margin + " |", colored))
                .append(" ".repeat(1 + Lines.width(before)))
                .append(level.on("^".repeat(Math.max(1, Lines.width(marked))), colored))
                .append('\n');
        Fix fix = diagnostic.fix();
        if (fix != null) {
            text.append(Paint.GUTTER.on(margin + (fix.safe() ? " = fix:" : " = unsafe fix:"), colored))
                    .append(' ')
                    .append(Escapes.visible(fix.title()))
                    .append('\n');
        }
        return text.append('\n').toString();
    }
}
