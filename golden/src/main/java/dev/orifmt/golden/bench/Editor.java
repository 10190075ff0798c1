package dev.orifmt.golden.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Speaks to a real {@code orifmt lsp} about one buffer. */
final class Editor implements AutoCloseable {
    private static final String LENGTH = "Content-Length:";

    private final Gson gson = new GsonBuilder().disableHtmlEscaping().create();
    private final Process server;
    private final String uri;
    private final String text;
    private int version;

    /** For {@link #changeAndFormat}, the text must be formatted. */
    Editor(Workspace workspace, String text) throws IOException {
        this.text = text;
        uri = workspace.folder.resolve("buffer.ori").toUri().toString();
        server = new ProcessBuilder(workspace.launcher, "lsp")
                .redirectError(Redirect.INHERIT)
                .start();
        send(request("initialize", Map.of("capabilities", Map.of())));
        awaitResult();
        send(notification("initialized", Map.of()));
        Map<String, Object> document = Map.of("uri", uri, "languageId", "ori", "version", version, "text", text);
        send(notification("textDocument/didOpen", Map.of("textDocument", document)));
    }

    /**
     * Replaces the buffer by one that the server has never seen and that needs an edit, and formats it at once. Gives
     * the milliseconds from sending the text to having the edits.
     */
    double changeAndFormat() throws IOException {
        Map<String, Object> options = Map.of("options", Map.of("tabSize", 4, "insertSpaces", true));
        return changeAndAsk(text + "\n@typed()->int=" + version + ";\n", "textDocument/formatting", options);
    }

    /** Gives the milliseconds from sending a new text to having the answer to a request about it, which must not be empty. */
    double changeAndAsk(String newText, String method, Map<String, Object> params) throws IOException {
        version++;
        Map<String, String> change = Map.of("text", newText);
        byte[] changed = notification(
                "textDocument/didChange",
                Map.of("textDocument", Map.of("uri", uri, "version", version), "contentChanges", List.of(change)));
        Map<String, Object> all = new HashMap<>(params);
        all.put("textDocument", Map.of("uri", uri));
        byte[] asked = request(method, all);
        long start = System.nanoTime();
        send(changed);
        send(asked);
        JsonElement result = awaitResult().get("result");
        double millis = Samples.millisSince(start);
        if (result.isJsonNull()
                || (result.isJsonArray() && result.getAsJsonArray().isEmpty())) {
            throw new Workspace.Failure("the language server had no answer to " + method);
        }
        return millis;
    }

    /** The processor time that the server has used so far. */
    double cpuMillis() {
        return server.info().totalCpuDuration().orElseThrow().toNanos() / 1e6;
    }

    @Override
    public void close() {
        server.destroy();
    }

    private byte[] request(String method, Map<String, ?> params) {
        return frame(Map.of("jsonrpc", "2.0", "id", version, "method", method, "params", params));
    }

    private byte[] notification(String method, Map<String, ?> params) {
        return frame(Map.of("jsonrpc", "2.0", "method", method, "params", params));
    }

    private byte[] frame(Map<String, ?> message) {
        String json = gson.toJson(message);
        return (LENGTH + " " + json.getBytes(UTF_8).length + "\r\n\r\n" + json).getBytes(UTF_8);
    }

    private void send(byte[] frame) throws IOException {
        server.getOutputStream().write(frame);
        server.getOutputStream().flush();
    }

    private JsonObject awaitResult() throws IOException {
        JsonObject message;
        do {
            message = receive();
        } while (message.has("method"));
        if (!message.has("result")) {
            throw new Workspace.Failure("the language server answered " + message);
        }
        return message;
    }

    private JsonObject receive() throws IOException {
        InputStream in = server.getInputStream();
        int length = 0;
        for (String header = line(in); !header.isEmpty(); header = line(in)) {
            if (header.startsWith(LENGTH)) {
                length = Integer.parseInt(header.substring(LENGTH.length()).strip());
            }
        }
        return JsonParser.parseString(new String(in.readNBytes(length), UTF_8)).getAsJsonObject();
    }

    private static String line(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException("the language server ended");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
