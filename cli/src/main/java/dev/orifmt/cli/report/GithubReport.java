package dev.orifmt.cli.report;

import dev.orifmt.internal.facade.Span;

/** Workflow commands, which GitHub Actions shows as annotations. */
public final class GithubReport implements Report {
    @Override
    public String entry(String path, Diagnostic diagnostic) {
        Span span = diagnostic.span();
        // GitHub takes columns only for a span within one line.
        String columns =
                span.line() == span.endLine() ? ",col=" + span.column() + ",endColumn=" + span.endColumn() : "";
        return "::" + diagnostic.severity() + " file=" + property(path) + ",line=" + span.line() + ",endLine="
                + span.endLine() + columns + ",title=" + property("orifmt (" + diagnostic.rule() + ")") + "::"
                + data(diagnostic.message()) + "\n";
    }

    private static String data(String text) {
        return Escapes.visible(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
