package dev.orifmt.cli.lsp;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.orifmt.cli.Program;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.process.Sink;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The client's end of the protocol, on the bytes of {@code orifmt lsp}. It shares no code with the server. */
final class Editor {
    private static final Gson GSON = new Gson();
    private static final String HEADER = "Content-Length: ";

    /** What the server has sent and no test has taken yet. */
    final List<JsonObject> inbox = new ArrayList<>();

    final Future<Integer> exitCode;
    final ByteArrayOutputStream standardError = new ByteArrayOutputStream();
    private final OutputStream toServer;
    private final InputStream fromServer;
    private int lastId;

    Editor(Path workingFolder, Environment.Variables variables, Sink.Device device, String... flags)
            throws IOException {
        Pipe in = Pipe.open();
        Pipe out = Pipe.open();
        toServer = Channels.newOutputStream(in.sink());
        fromServer = new BufferedInputStream(Channels.newInputStream(out.source()));
        Environment environment = new Environment(
                workingFolder,
                variables,
                new BufferedInputStream(Channels.newInputStream(in.source())),
                new Sink(Channels.newOutputStream(out.sink()), device),
                new Sink(standardError, device));
        FutureTask<Integer> server = new FutureTask<>(() -> {
            try {
                return Program.run(
                        Stream.concat(Stream.of("lsp"), Stream.of(flags)).toList(), environment);
            } finally {
                out.sink().close();
            }
        });
        exitCode = server;
        new Thread(server).start();
    }

    static JsonElement json(String text) {
        return JsonParser.parseString(text);
    }

    /** Follows member names with dots between them. */
    static JsonElement at(JsonElement from, String path) {
        JsonElement element = from;
        for (String name : path.split("\\.", -1)) {
            assertThat(element.getAsJsonObject().keySet()).as("in %s", from).contains(name);
            element = element.getAsJsonObject().get(name);
        }
        return element;
    }

    static String frame(String body) {
        return HEADER + body.getBytes(UTF_8).length + "\r\n\r\n" + body;
    }

    void write(String raw) {
        try {
            toServer.write(raw.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void tell(String method, Object params) {
        write(frame(GSON.toJson(Map.of("jsonrpc", "2.0", "method", method, "params", params))));
    }

    /** Sends a request and gives its id. */
    int send(String method, Object params) {
        write(frame(GSON.toJson(Map.of("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", params))));
        return lastId;
    }

    JsonObject response(Object id) {
        return await(message -> !message.has("method") && at(message, "id").equals(GSON.toJsonTree(id)));
    }

    JsonElement ask(String method, Object params) {
        return at(response(send(method, params)), "result");
    }

    int errorCode(String method, Object params) {
        return at(response(send(method, params)), "error.code").getAsInt();
    }

    JsonObject await(String method) {
        return await(message -> isCall(message, method));
    }

    static boolean isCall(JsonObject message, String method) {
        return message.has("method") && at(message, "method").getAsString().equals(method);
    }

    JsonObject await(Predicate<JsonObject> wanted) {
        for (int i = 0; ; i++) {
            if (i == inbox.size()) {
                inbox.add(read());
            }
            if (wanted.test(inbox.get(i))) {
                return inbox.remove(i);
            }
        }
    }

    void closeInput() throws IOException {
        toServer.close();
    }

    void closeOutput() throws IOException {
        fromServer.close();
    }

    /** Fails on any byte that is not part of a message. */
    private JsonObject read() {
        try {
            StringBuilder header = new StringBuilder();
            while (header.indexOf("\r\n\r\n") < 0) {
                byte[] next = fromServer.readNBytes(1);
                assertThat(next).as("the output goes on after %s", inbox).isNotEmpty();
                header.append(new String(next, US_ASCII));
            }
            assertThat(header).matches(HEADER + "\\d+\r\n\r\n");
            byte[] body = fromServer.readNBytes(
                    Integer.parseInt(header.substring(HEADER.length()).strip()));
            return json(new String(body, UTF_8)).getAsJsonObject();
        } catch (IOException e) {
            throw new UncheckedIOException("waited in vain, with " + inbox, e);
        }
    }
}
