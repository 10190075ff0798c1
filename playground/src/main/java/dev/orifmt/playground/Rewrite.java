package dev.orifmt.playground;

import com.google.gson.stream.JsonWriter;
import dev.orifmt.internal.door.Correction;
import dev.orifmt.internal.door.Lines;
import dev.orifmt.internal.door.ModuleCache;
import dev.orifmt.internal.door.ParsedSource;
import dev.orifmt.internal.door.Problem;
import dev.orifmt.linter.ModuleSource;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** The new source that a button asks for: formatted, with one fix, or with every safe one. */
final class Rewrite {
    private final Request request;
    private final ParsedSource source;
    private final ModuleCache modules = new ModuleCache(ModuleSource.NONE);

    Rewrite(Request request) {
        this.request = request;
        source = ParsedSource.parse(request.code());
    }

    void write(JsonWriter out) throws IOException {
        out.beginObject();
        List<Problem> errors = source.syntaxErrors();
        if (!errors.isEmpty()) {
            out.name("refusal").value("line " + errors.get(0).span().line() + " has a syntax error");
        } else {
            switch (request.ask()) {
                case "format" -> out.name("text").value(source.format(request.format()));
                case "fixAll" -> out.name("text").value(withSafeFixes());
                case "fix" -> writeOneFix(out);
                default -> throw new IllegalArgumentException("no request is called " + request.ask());
            }
        }
        out.endObject();
    }

    private String withSafeFixes() {
        ParsedSource.Fixed fixed = source.fix(modules, null, request.rules(), /* unsafe= */ false, request.format());
        return fixed.source().text();
    }

    /** As in an editor: formatted code stays formatted, and elsewhere only what the fix touched is. */
    private void writeOneFix(JsonWriter out) throws IOException {
        Problem finding = source.lint(modules, null, request.rules()).get(request.finding());
        Correction fix = Objects.requireNonNull(finding.fix());
        ParsedSource fixed = ParsedSource.parse(fix.applyTo(source.text()));
        if (!fixed.syntaxErrors().isEmpty()) {
            out.name("refusal").value("the fixed code would not parse");
        } else if (source.format(request.format()).equals(source.text())) {
            out.name("text").value(fixed.format(request.format()));
        } else {
            int start = fix.edits().get(0).span().start();
            int growth = fixed.text().length() - source.text().length();
            int end = fix.edits().get(fix.edits().size() - 1).span().end() + growth;
            Lines lines = fixed.lines();
            int last = lines.line(Math.max(start, end - 1));
            out.name("text").value(fixed.formatLines(request.format(), lines.line(start), last));
        }
    }
}
