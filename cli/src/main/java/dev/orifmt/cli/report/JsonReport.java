package dev.orifmt.cli.report;

import com.google.gson.stream.JsonWriter;
import dev.orifmt.internal.facade.Span;
import dev.orifmt.linter.Fix;
import java.io.IOException;

/** One array, with an object for each diagnostic. */
public final class JsonReport implements Report {
    private final Json document = new Json().add(JsonWriter::beginArray);

    @Override
    public String entry(String path, Diagnostic diagnostic) {
        return document.add(json -> write(json, path, diagnostic)).take();
    }

    @Override
    public String end(boolean successful) {
        return document.add(JsonWriter::endArray).take() + "\n";
    }

    private static void write(JsonWriter json, String path, Diagnostic diagnostic) throws IOException {
        json.beginObject();
        json.name("path").value(path);
        json.name("rule").value(diagnostic.rule());
        json.name("severity").value(diagnostic.severity());
        json.name("message").value(diagnostic.message());
        write(json, diagnostic.span());
        Fix fix = diagnostic.fix();
        if (fix == null) {
            json.name("fix").nullValue();
        } else {
            json.name("fix").beginObject().name("safe").value(fix.safe());
            json.name("edits").beginArray();
            for (int i = 0; i < fix.edits().size(); i++) {
                write(json.beginObject(), diagnostic.editSpans().get(i));
                json.name("text").value(fix.edits().get(i).replacement()).endObject();
            }
            json.endArray().endObject();
        }
        json.endObject();
    }

    private static void write(JsonWriter json, Span span) throws IOException {
        json.name("line").value(span.line()).name("column").value(span.column());
        json.name("endLine").value(span.endLine()).name("endColumn").value(span.endColumn());
    }
}
