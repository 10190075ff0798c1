package dev.orifmt.cli.lsp;

import static dev.orifmt.cli.lsp.Editor.at;
import static dev.orifmt.cli.lsp.Editor.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import dev.orifmt.cli.CliTest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** Gives each test a server of its own. The time limit only ends a wait for a message that never comes. */
@Timeout(60)
abstract class ServerTest extends CliTest {
    /** What every current editor claims of code actions. */
    static final String LITERALS =
            "codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}}, isPreferredSupport: true}";

    Editor editor;
    String encoding = "utf-16";

    @BeforeEach
    final void startServer() throws IOException {
        editor = new Editor(root, variables::get, new Device(false, true));
    }

    @AfterEach
    final void stopServer() throws Exception {
        editor.closeInput();
        editor.closeOutput();
        assertThat(editor.exitCode.get()).isIn(0, 1, 2);
    }

    JsonElement initialize() {
        return initialize("{textDocument: {" + LITERALS + "}}");
    }

    /** Gives the server's capabilities. */
    JsonElement initialize(String clientCapabilities) {
        JsonElement result = editor.ask("initialize", Map.of("capabilities", json(clientCapabilities)));
        editor.tell("initialized", Map.of());
        encoding = at(result, "capabilities.positionEncoding").getAsString();
        return at(result, "capabilities");
    }

    void initializeWithEncoding(String wanted) {
        initialize("{general: {positionEncodings: ['" + wanted + "']}, textDocument: {" + LITERALS + "}}");
        assertThat(encoding).isEqualTo(wanted);
    }

    /** Takes a file's name or, with a colon in it, a URI. */
    String uri(String name) {
        return name.contains(":") ? name : path(name).toUri().toString();
    }

    Map<String, Object> document(String name) {
        return Map.of("uri", uri(name));
    }

    Positions in(String text) {
        return new Positions(text, encoding);
    }

    /** Gives the first diagnostics. */
    JsonArray open(String name, String text) {
        editor.tell(
                "textDocument/didOpen",
                Map.of("textDocument", Map.of("uri", uri(name), "languageId", "ori", "version", 1, "text", text)));
        return diagnostics(name);
    }

    void change(String name, int version, List<?> changes) {
        editor.tell(
                "textDocument/didChange",
                Map.of("textDocument", Map.of("uri", uri(name), "version", version), "contentChanges", changes));
    }

    void close(String name) {
        editor.tell("textDocument/didClose", Map.of("textDocument", document(name)));
    }

    JsonElement published(String name) {
        return at(
                editor.await(message -> Editor.isCall(message, "textDocument/publishDiagnostics")
                        && at(message, "params.uri").getAsString().equals(uri(name))),
                "params");
    }

    JsonArray diagnostics(String name) {
        return at(published(name), "diagnostics").getAsJsonArray();
    }

    JsonArray format(String name) {
        Map<String, Object> options = Map.of("tabSize", 8, "insertSpaces", false);
        return editor.ask("textDocument/formatting", Map.of("textDocument", document(name), "options", options))
                .getAsJsonArray();
    }

    /** Opens a text and gives it back formatted. */
    String formatted(String name, String text) {
        open(name, text);
        return in(text).apply(format(name));
    }

    /** One member of each element, as text. */
    static List<String> each(JsonElement array, String path) {
        return array.getAsJsonArray().asList().stream()
                .map(element -> at(element, path).getAsString())
                .toList();
    }
}
