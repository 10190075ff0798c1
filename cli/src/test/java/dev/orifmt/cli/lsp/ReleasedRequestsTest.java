package dev.orifmt.cli.lsp;

import static dev.orifmt.cli.lsp.Editor.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The requests of commit 2f97ae8, which include those of 9040f16. These tests must never need a change. */
class ReleasedRequestsTest extends ServerTest {
    private static final String SOURCE = """
            @half (n: int) -> int = n / 2;

            @f (n: int) -> int = n |> (v -> half(n: v));

            @g (n: int) -> int = n|>half;
            """;
    private static final String FIXED = "n |> half;\n\n@g";

    @ParameterizedTest
    @ValueSource(strings = {"utf-8", "utf-16", "utf-32"})
    void diagnosticsAndFormatting(String encoding) {
        initializeWithEncoding(encoding);
        JsonElement finding = open("a.ori", SOURCE).get(0);
        assertThat(at(finding, "code").getAsString()).isEqualTo("forwarding-closure");
        assertThat(at(finding, "source").getAsString()).isEqualTo("orifmt");
        assertThat(at(finding, "severity").getAsInt()).isEqualTo(2);
        assertThat(in(SOURCE).apply(format("a.ori"))).endsWith("n |> half;\n");
        JsonElement edits = ask("textDocument/rangeFormatting", "n|>half", "options", Map.of("tabSize", 4));
        assertThat(in(SOURCE).apply(edits)).endsWith("n |> half;\n");
    }

    @Test
    void theCapabilitiesAreOffered() {
        JsonElement offer = initialize();
        assertThat(offer.getAsJsonObject().keySet())
                .contains(
                        "textDocumentSync",
                        "documentFormattingProvider",
                        "documentRangeFormattingProvider",
                        "semanticTokensProvider",
                        "inlayHintProvider",
                        "hoverProvider");
        assertThat(at(offer, "codeActionProvider.codeActionKinds").getAsJsonArray())
                .map(JsonElement::getAsString)
                .contains("quickfix", "refactor.rewrite", "source.fixAll", "source.fixAll.orifmt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"quickfix", "source.fixAll", "source.fixAll.orifmt"})
    void codeActions(String kind) {
        initialize();
        Map<String, Object> context = Map.of("diagnostics", open("a.ori", SOURCE), "only", List.of(kind));
        JsonElement action = ask("textDocument/codeAction", "v -> half", "context", context)
                .getAsJsonArray()
                .get(0);
        JsonElement edits = at(action, "edit.changes").getAsJsonObject().get(uri("a.ori"));
        assertThat(in(SOURCE).apply(edits)).contains(FIXED);
    }

    @Test
    void aClientWithoutActionLiteralsGetsTheCommand() {
        assertThat(at(initialize("{workspace: {applyEdit: true}}"), "executeCommandProvider.commands")
                        .getAsJsonArray())
                .map(JsonElement::getAsString)
                .contains("orifmt.applyEdit");
    }

    @Test
    void hintsHoverColoursAndTheTextWithoutPipes() {
        initialize();
        open("a.ori", SOURCE);
        assertThat(each(ask("textDocument/inlayHint", "n|>half;", "workDoneToken", "a"), "label"))
                .contains("n:");
        Object pipe = in(SOURCE).position(SOURCE.indexOf("|>half"));
        assertThat(ask("textDocument/hover", "|>half", "position", pipe).toString())
                .contains("half(n: n)");
        Map<String, Object> file = Map.of("textDocument", document("a.ori"));
        assertThat(at(editor.ask("textDocument/semanticTokens/full", file), "data")
                        .getAsJsonArray())
                .isNotEmpty();
        assertThat(editor.ask("orifmt/withoutPipes", file).getAsString())
                .contains("half(n: ")
                .doesNotContain("|>");
    }

    /** Asks about the range of {@code part}, with one more parameter. */
    private JsonElement ask(String method, String part, String name, Object value) {
        return editor.ask(
                method,
                Map.of("textDocument", document("a.ori"), "range", in(SOURCE).range(part), name, value));
    }
}
