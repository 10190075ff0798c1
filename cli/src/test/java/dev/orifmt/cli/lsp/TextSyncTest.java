package dev.orifmt.cli.lsp;

import static dev.orifmt.cli.lsp.Editor.at;
import static dev.orifmt.cli.lsp.Editor.frame;
import static dev.orifmt.cli.lsp.Editor.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.process.Sink;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.InitializeParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextSyncTest extends ServerTest {
    private static final String START = "{start: {line: 0, character: 0}, end: {line: 0, character: 0}}";
    private static final List<?> SPACE = List.of(json("{text: ' ', range: " + START + "}"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "null",
                "7",
                "{range: " + START + "}",
                "{text: 'x', range: {}}",
                "{text: 'x', range: {start: {line: 'one'}, end: {}}}",
                "{text: 'x', range: {start: {line: -1, character: 0}, end: {line: 0, character: 0}}}",
                "{text: 'x', range: {start: {line: 9, character: 0}, end: {line: 9, character: 0}}}"
            })
    void dropsOnlyTheBufferOfABadChange(String change) {
        initialize();
        open("a.ori", MESSY);
        open("b.ori", MESSY);
        change("a.ori", 2, List.of(json(change)));
        assertLostUntilTheWholeTextComes();
        assertThat(in(MESSY).apply(format("b.ori"))).isEqualTo(TIDY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"method\": \"textDocument/didChange\", \"params\": {",
                "{\"method\": \"textDocument/didChange\"}"
            })
    void dropsEveryBufferAfterAMessageThatNamesNone(String body) {
        initialize();
        open("a.ori", MESSY);
        editor.write(frame(body));
        assertLostUntilTheWholeTextComes();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Content-Length: 99999999999\r\n\r\n{}", "the rest of a message"})
    void dropsEveryBufferAfterABrokenFrame(String raw) {
        initialize();
        open("a.ori", MESSY);
        editor.write(raw);
        editor.tell("$/setTrace", Map.of());
        assertLostUntilTheWholeTextComes();
    }

    @Test
    void takesVersionsThatSkipButNotOnesThatGoBack() {
        initialize();
        open("a.ori", MESSY);
        change("a.ori", 5, SPACE);
        assertThat(in(" " + MESSY).apply(format("a.ori"))).isEqualTo(TIDY);
        change("a.ori", 4, SPACE);
        assertLostUntilTheWholeTextComes();
    }

    @Test
    void closingALostBufferWithdrawsTheNotice() {
        initialize();
        open("a.ori", MESSY);
        change("a.ori", 0, SPACE);
        assertThat(diagnostics("a.ori")).hasSize(1);
        close("a.ori");
        assertThat(diagnostics("a.ori")).isEmpty();
        assertThat(formatted("a.ori", MESSY)).isEqualTo(TIDY);
    }

    @Test
    void dropsTheBufferAfterRunningOutOfMemory() {
        Connection connection = new Connection(InputStream.nullInputStream(), OutputStream.nullOutputStream());
        Sink nowhere = new Sink(OutputStream.nullOutputStream(), new Device(false, true));
        Environment environment =
                new Environment(root, variables::get, InputStream.nullInputStream(), nowhere, nowhere);
        Client client = new Client(new InitializeParams(), root);
        Workspace workspace = new Workspace(client, environment);
        TextSync texts =
                new TextSync(workspace, new Diagnostics(connection, client, workspace, new RuleLinks(environment)));
        workspace.open(uri("a.ori"), 1, MESSY);
        Connection.Payload paste = new Connection.Payload() {
            @Override
            public <T> T as(Class<T> type) {
                throw new OutOfMemoryError();
            }
        };
        assertThatThrownBy(() -> texts.change(paste)).isInstanceOf(OutOfMemoryError.class);
        assertThat(workspace.find(uri("a.ori"))).isNull();
    }

    private void assertLostUntilTheWholeTextComes() {
        editor.await(message -> message.toString().contains("out-of-sync")
                && at(message, "params.uri").getAsString().equals(uri("a.ori")));
        change("a.ori", 8, SPACE);
        assertThat(format("a.ori").getAsJsonArray()).isEmpty();
        change("a.ori", 9, List.of(SPACE.get(0), Map.of("text", MESSY), SPACE.get(0)));
        assertThat(in(" " + MESSY).apply(format("a.ori"))).isEqualTo(TIDY);
        editor.await(message -> message.toString().contains("\"diagnostics\":[],\"version\":9"));
    }
}
