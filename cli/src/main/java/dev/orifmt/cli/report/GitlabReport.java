package dev.orifmt.cli.report;

import com.google.gson.stream.JsonWriter;
import dev.orifmt.cli.files.FileNames;
import dev.orifmt.internal.facade.Findings;
import java.io.IOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;

/** GitLab's Code Quality report, which a merge request compares with that of its target branch by fingerprints. */
public final class GitlabReport implements Report {
    private static final long FNV_OFFSET = 0xCBF29CE484222325L;
    private static final long FNV_PRIME = 0x100000001B3L;

    private final Json document = new Json().add(JsonWriter::beginArray);
    private final Map<String, Integer> occurrences = new HashMap<>();

    @Override
    public String entry(String path, Diagnostic diagnostic) {
        return document.add(json -> write(json, path, diagnostic)).take();
    }

    @Override
    public String end(boolean successful) {
        return document.add(JsonWriter::endArray).take() + "\n";
    }

    private void write(JsonWriter json, String path, Diagnostic diagnostic) throws IOException {
        json.beginObject();
        json.name("description").value(diagnostic.message());
        json.name("check_name").value(diagnostic.rule());
        json.name("fingerprint").value(fingerprint(path, diagnostic));
        json.name("severity")
                .value(
                        diagnostic.rule().equals(Findings.SYNTAX)
                                ? "blocker"
                                : diagnostic.isError() ? "major" : "minor");
        json.name("location").beginObject().name("path").value(path);
        json.name("lines").beginObject().name("begin").value(diagnostic.span().line());
        json.name("end").value(diagnostic.span().endLine());
        json.endObject().endObject().endObject();
    }

    /** Made of the line's text and not its number, nor the message, which may quote a number. */
    private String fingerprint(String path, Diagnostic diagnostic) {
        SourceLine line = diagnostic.excerpt();
        // An unformatted file stays the same issue wherever its first difference moves.
        String code = diagnostic.rule().equals(Diagnostic.FORMAT) ? "" : line.before() + line.marked() + line.after();
        String key =
                path + '\0' + diagnostic.rule() + '\0' + code.replace(" ", "").replace("\t", "") + '\0';
        // FNV-1a, since a MessageDigest would bring the security providers into the native executable.
        long hash = FNV_OFFSET;
        for (byte b : FileNames.encode(key + occurrences.merge(key, 1, Integer::sum))) {
            hash = (hash ^ (b & 0xFF)) * FNV_PRIME;
        }
        return HexFormat.of().toHexDigits(hash);
    }
}
