package dev.orifmt.cli.report;

import com.google.gson.stream.JsonWriter;
import dev.orifmt.cli.files.FileNames;
import dev.orifmt.internal.facade.Span;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** SARIF 2.1.0, for code scanning services. */
public final class SarifReport implements Report {
    private static final String SCHEMA =
            "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    private final List<String> ruleNames = new ArrayList<>();
    private final Json document = new Json();

    public SarifReport(String version) {
        document.add(json -> {
            json.beginObject().name("$schema").value(SCHEMA).name("version").value("2.1.0");
            json.name("runs").beginArray().beginObject();
            json.name("tool").beginObject().name("driver").beginObject();
            json.name("name").value("orifmt").name("version").value(version);
            json.name("rules").beginArray();
            for (RulePage rule : RulePage.all()) {
                ruleNames.add(rule.name());
                writeRule(json, rule);
            }
            json.endArray().endObject().endObject();
            json.name("columnKind").value("unicodeCodePoints");
            json.name("newlineSequences").beginArray();
            json.value("\r\n").value("\n").value("\r").endArray();
            json.name("results").beginArray();
        });
    }

    @Override
    public String entry(String path, Diagnostic diagnostic) {
        return document.add(json -> writeResult(json, uri(path), diagnostic)).take();
    }

    @Override
    public String end(boolean successful) {
        document.add(json -> {
            json.endArray().name("invocations").beginArray();
            json.beginObject().name("executionSuccessful").value(successful).endObject();
            json.endArray().endObject().endArray().endObject();
        });
        return document.take() + "\n";
    }

    private static void writeRule(JsonWriter json, RulePage rule) throws IOException {
        json.beginObject().name("id").value(rule.name());
        writeText(json, "shortDescription", rule.summary());
        writeText(json, "fullDescription", rule.details().split("\n\n", 2)[0].replace('\n', ' '));
        json.name("help").beginObject().name("text").value(rule.markdown());
        json.name("markdown").value(rule.markdown()).endObject();
        json.name("defaultConfiguration").beginObject().name("enabled").value(rule.defaultLevel() != Level.OFF);
        json.name("level")
                .value(rule.level() == Level.ERROR ? "error" : "warning")
                .endObject();
        json.endObject();
    }

    private void writeResult(JsonWriter json, String uri, Diagnostic diagnostic) throws IOException {
        json.beginObject().name("ruleId").value(diagnostic.rule());
        json.name("ruleIndex").value(ruleNames.indexOf(diagnostic.rule()));
        json.name("level").value(diagnostic.severity());
        writeMessage(json, "message", diagnostic.message());
        json.name("locations").beginArray().beginObject();
        writeLocation(json.name("physicalLocation").beginObject(), uri);
        writeRegion(json, "region", diagnostic.span());
        json.endObject().endObject().endArray();
        Fix fix = diagnostic.fix();
        if (fix != null) {
            writeFix(json.name("fixes").beginArray(), uri, fix, diagnostic.editSpans());
            json.endArray();
        }
        json.endObject();
    }

    private static void writeFix(JsonWriter json, String uri, Fix fix, List<Span> editSpans) throws IOException {
        writeMessage(json.beginObject(), "description", fix.title());
        writeLocation(json.name("artifactChanges").beginArray().beginObject(), uri);
        json.name("replacements").beginArray();
        for (int i = 0; i < editSpans.size(); i++) {
            writeRegion(json.beginObject(), "deletedRegion", editSpans.get(i));
            writeText(json, "insertedContent", fix.edits().get(i).replacement());
            json.endObject();
        }
        json.endArray().endObject().endArray();
        json.name("properties").beginObject().name("safe").value(fix.safe()).endObject();
        json.endObject();
    }

    private static void writeLocation(JsonWriter json, String uri) throws IOException {
        json.name("artifactLocation").beginObject().name("uri").value(uri).endObject();
    }

    private static void writeRegion(JsonWriter json, String name, Span span) throws IOException {
        json.name(name).beginObject();
        json.name("startLine").value(span.line()).name("startColumn").value(span.column());
        json.name("endLine").value(span.endLine()).name("endColumn").value(span.endColumn());
        json.endObject();
    }

    // In a message, SARIF reads {0} as a placeholder and [a](b) as a link.
    private static void writeMessage(JsonWriter json, String name, String text) throws IOException {
        String escaped = text.replace("{", "{{").replace("}", "}}");
        writeText(json, name, text.contains("](") ? escaped.replace("[", "\\[").replace("]", "\\]") : escaped);
    }

    private static void writeText(JsonWriter json, String name, String text) throws IOException {
        json.name(name).beginObject().name("text").value(text).endObject();
    }

    private static String uri(String path) {
        if (path.startsWith(":/", 1) && File.separatorChar == '\\') {
            return "file:///" + path.substring(0, 2) + FileNames.percentEncode(path.substring(2));
        }
        return (path.startsWith("/") ? "file://" : "") + FileNames.percentEncode(path);
    }
}
