package dev.orifmt.cli.lsp;

import static dev.orifmt.cli.lsp.Editor.at;
import static dev.orifmt.cli.lsp.Editor.frame;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTest extends ServerTest {
    private static final int NOT_INITIALIZED = -32002;
    private static final int INVALID_REQUEST = -32600;
    private static final int METHOD_NOT_FOUND = -32601;
    private static final int INVALID_PARAMS = -32602;
    private static final int CANCELLED = -32800;

    @Test
    void saysWhatItOffers() {
        JsonElement offer = initialize();
        assertThat(encoding).isEqualTo("utf-16");
        assertThat(at(offer, "textDocumentSync")).isEqualTo(Editor.json("{openClose: true, change: 2, save: true}"));
        assertThat(at(offer, "codeActionProvider.codeActionKinds"))
                .isEqualTo(Editor.json("['quickfix', 'refactor.rewrite', 'source.fixAll', 'source.fixAll.orifmt']"));
        assertThat(List.of("documentFormatting", "documentRangeFormatting", "inlayHint", "hover"))
                .allMatch(name -> at(offer, name + "Provider").getAsBoolean());
    }

    @Test
    void takesTheFirstEncodingThatItKnows() {
        initialize("{general: {positionEncodings: ['ebcdic', 'utf-32', 'utf-8']}}");
        assertThat(encoding).isEqualTo("utf-32");
    }

    @Test
    void exitsWithZeroAfterShutdown() throws Exception {
        initialize();
        assertThat(editor.ask("shutdown", Map.of())).isEqualTo(JsonNull.INSTANCE);
        assertThat(editor.errorCode("textDocument/formatting", Map.of())).isEqualTo(INVALID_REQUEST);
        editor.write(frame("{\"jsonrpc\":\"2.0\",\"method\":\"exit\"}"));
        assertThat(editor.exitCode.get()).isZero();
        assertThat(editor.standardError.toByteArray()).isEmpty();
    }

    @Test
    void exitsWithOneWithoutShutdown() throws Exception {
        initialize();
        editor.tell("exit", Map.of());
        assertThat(editor.exitCode.get()).isOne();
    }

    @Test
    void answersWhatCameBeforeTheInputEnded() throws Exception {
        int id = editor.send("initialize", Map.of());
        editor.write("Content-Length: 50\r\n\r\n{\"cut\":");
        editor.closeInput();
        assertThat(at(editor.response(id), "result.serverInfo.name").getAsString())
                .isEqualTo("orifmt");
        assertThat(editor.exitCode.get()).isOne();
    }

    @Test
    void endsWhenNobodyReads() throws Exception {
        editor.closeOutput();
        // The executable's output reaches the closed end through a second pipe, which takes the first answer.
        while (!editor.exitCode.isDone()) {
            editor.send("initialize", Map.of());
            Thread.sleep(10);
        }
        editor.exitCode.get();
        assertThat(editor.standardError.toByteArray()).isEmpty();
    }

    @Test
    void needsExactlyOneInitialize() {
        assertThat(editor.errorCode("shutdown", Map.of())).isEqualTo(NOT_INITIALIZED);
        change("a.ori", 2, List.of());
        initialize();
        assertThat(editor.errorCode("initialize", Map.of())).isEqualTo(INVALID_REQUEST);
        assertThat(editor.inbox).isEmpty();
    }

    @Test
    void refusesUnknownRequestsAndIgnoresUnknownNotifications() {
        initialize();
        editor.tell("$/setTrace", Map.of("value", "verbose"));
        editor.tell("workspace/didChangeConfiguration", Map.of("settings", Map.of()));
        editor.write(frame("{\"jsonrpc\":\"2.0\",\"id\":77,\"result\":null}"));
        assertThat(editor.errorCode("textDocument/codeLens", Map.of())).isEqualTo(METHOD_NOT_FOUND);
        assertThat(editor.errorCode("$/anything", Map.of())).isEqualTo(METHOD_NOT_FOUND);
        assertThat(editor.inbox).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "null",
                "7",
                "[1, 2]",
                "{}",
                "{\"textDocument\": 7}",
                "{\"textDocument\": {}}",
                "{\"textDocument\": {\"uri\": \"untitled:a\"}}",
                "{\"textDocument\": {\"uri\": \"untitled:a\"}, \"range\": {\"start\": {}}}",
                "{\"textDocument\": {\"uri\": \"untitled:a\"}, \"range\": {\"start\": {\"line\": \"x\"}}}"
            })
    void refusesBadParameters(String params) {
        initialize();
        open("untitled:a", MESSY);
        for (String method : List.of("rangeFormatting", "codeAction", "inlayHint", "hover")) {
            editor.write(frame("{\"params\":" + params + ",\"method\":\"textDocument/" + method + "\",\"id\":\"x\"}"));
            assertThat(at(editor.response("x"), "error.code").getAsInt()).isEqualTo(INVALID_PARAMS);
        }
        assertThat(in(MESSY).apply(format("untitled:a"))).isEqualTo(TIDY);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"a\": | -32700",
                "{\"id\": 5, \"method\": \"shutdown\", | -32700",
                "}{ | -32700",
                "'' | -32600",
                "null | -32600",
                "[] | -32600",
                "{} | -32600",
                "{\"id\": {}, \"method\": \"shutdown\"} | -32600"
            })
    void answersAMalformedMessageAndGoesOn(String body, int code) {
        initialize();
        editor.write(frame(body));
        assertThat(at(editor.await(message -> message.has("error")), "error.code")
                        .getAsInt())
                .isEqualTo(code);
        assertThat(formatted("a.ori", MESSY)).isEqualTo(TIDY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stray text",
                "Content-Length: many\r\n\r\n{}",
                "Content-Length: 99999999999\r\n\r\n{}",
                "Content-Type: text/plain\r\n\r\n{}",
                "Content-Length: 3\r\n\r\n{\"longer\": true}",
                "content-length: 2\r\nContent-Type: a; charset=none\r\n\r\n{}"
            })
    void findsTheNextMessageBehindABadHeader(String raw) {
        initialize();
        editor.write(raw);
        assertThat(formatted("a.ori", MESSY)).isEqualTo(TIDY);
    }

    @Test
    void logsABadNotification() {
        initialize();
        open("a.ori", MESSY);
        change("a.ori", 2, List.of(Map.of("text", BROKEN), Map.of("range", Map.of())));
        change("b.ori", 2, List.of(Map.of("text", "")));
        editor.tell("textDocument/didOpen", Map.of());
        for (String reason : List.of("`text` is missing", "b.ori is not open", "`textDocument` is missing")) {
            assertThat(at(editor.await("window/logMessage"), "params.message").getAsString())
                    .contains(reason);
        }
    }

    @Test
    void cancelsARequestThatStillWaits() {
        initialize();
        open("a.ori", MESSY.repeat(5000));
        // The first answer is more than a pipe holds, so the second request waits until this test reads.
        editor.send("textDocument/formatting", Map.of("textDocument", document("a.ori")));
        int second = editor.send("textDocument/formatting", Map.of("textDocument", document("a.ori")));
        editor.tell("$/cancelRequest", Map.of("id", second));
        // So is this, which makes sure that the server has read the line above.
        editor.tell("$/cancelRequest", Map.of("id", "unknown".repeat(100_000)));
        assertThat(at(editor.response(second), "error.code").getAsInt()).isEqualTo(CANCELLED);
    }

    @Test
    void aRealProcessWritesNothingButTheProtocol() throws Exception {
        write(
                "input",
                frame("{\"id\":1,\"method\":\"initialize\"}")
                        + frame("not JSON")
                        + frame("{\"id\":9,\"result\":null}")
                        + frame("{\"id\":2,\"method\":\"shutdown\"}")
                        + frame("{\"method\":\"exit\"}"));
        Result result = shell("orifmt lsp --stdio <input");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).isEmpty();
        assertThat(result.out()).matches("(Content-Length: \\d+\r\n\r\n\\{[^\n]*\\}){3}");
    }

    @Test
    @DisabledIfSystemProperty(named = "orifmt.executable", matches = ".+", disabledReason = "it loads no classes")
    void otherCommandsLoadNoneOfIt() throws Exception {
        write("a.ori", TIDY);
        assertThat(shell("JVM=-verbose:class orifmt --check a.ori").out())
                .contains("dev.orifmt.cli.Main")
                .doesNotContain("lsp4j", "dev.orifmt.cli.lsp");
    }
}
