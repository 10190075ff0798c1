package dev.orifmt.cli.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * JSON-RPC with one client. One thread reads, so that a request which still waits can be cancelled. Another does all
 * the work, in order, so nothing else in this package needs a lock.
 */
final class Connection {
    /** What the connection serves. */
    interface Service {
        @Nullable
        Object answer(String method, Payload params);

        void notice(String method, Payload params);

        /** Something came that could not be read. It may have been any notification. */
        void missedMessage();

        /** Does a piece of the work that no message asked for, and gives the milliseconds until the next is due. */
        long idle();
    }

    /** A message's parameters, which are read only once the method is known. */
    interface Payload {
        <T> T as(Class<T> type);
    }

    // Enough for the deepest nesting that the parser accepts.
    private static final long STACK_BYTES = 64L << 20;
    private static final long PAUSE_AFTER_FAULT_MILLIS = 1000;
    private static final long LIFE_CHECK_MILLIS = 1000;
    // LSP4J logs a client's slips with stack traces. Held here, since a logger that is collected forgets its level.
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

    private final MessageJsonHandler json =
            new MessageJsonHandler(Map.of(), gson -> gson.registerTypeAdapter(TextEdit.class, new TextEditWriter()));
    private final BlockingQueue<Task> tasks = new LinkedBlockingQueue<>();
    private final Thread reader = new Thread(this::read, "orifmt-lsp-reader");
    private final InputStream in;
    private final StreamMessageConsumer out;
    private final RemoteEndpoint client;
    private boolean closed;

    private interface Task {
        void run(Service service);
    }

    Connection(InputStream in, OutputStream out) {
        LIBRARY_LOG.setLevel(Level.OFF);
        this.in = in;
        this.out = new StreamMessageConsumer(out, json);
        client = new RemoteEndpoint(this::send, new Inbox());
    }

    /** Returns after {@link #close}, when the client has closed a stream, or soon after it has died. */
    void serve(Service service, BooleanSupplier clientHasDied) throws InterruptedException {
        Thread worker = new Thread(null, () -> work(service), "orifmt-lsp", STACK_BYTES);
        reader.setDaemon(true);
        worker.setDaemon(true);
        reader.start();
        worker.start();
        do {
            worker.join(LIFE_CHECK_MILLIS);
        } while (worker.isAlive() && !clientHasDied.getAsBoolean());
    }

    void close() {
        closed = true;
    }

    void tell(String method, Object params) {
        client.notify(method, params);
    }

    /** Sends a request whose answer changes nothing. */
    void ask(String method, @Nullable Object params) {
        var unused = client.request(method, params);
    }

    /** Words a fault in orifmt itself. */
    static String internalError(Throwable fault) {
        return fault instanceof OutOfMemoryError
                ? "out of memory"
                : "internal error: " + fault + ". This is a bug in orifmt; please report it, with the file if you can";
    }

    private void read() {
        try {
            new MessageReader(in, json, this::send, () -> tasks.add(Service::missedMessage)).readAll(client);
        } finally {
            tasks.add(service -> close());
        }
    }

    private void work(Service service) {
        while (!closed) {
            try {
                Task task = tasks.poll();
                if (task == null) {
                    long pause = idle(service);
                    task = tasks.poll(closed ? 0 : pause, TimeUnit.MILLISECONDS);
                }
                if (task != null) {
                    task.run(service);
                }
            } catch (InterruptedException e) {
                close();
            }
        }
    }

    private long idle(Service service) {
        try {
            return service.idle();
        } catch (RuntimeException | Error fault) {
            log(internalError(fault));
            return PAUSE_AFTER_FAULT_MILLIS;
        }
    }

    private void send(Message message) {
        if (Thread.currentThread() == reader) {
            // If it waited for a client that is busy writing, both would wait for ever.
            tasks.add(service -> send(message));
            return;
        }
        try {
            out.consume(message);
        } catch (JsonRpcException clientLeft) {
            close();
        }
    }

    private void log(String message) {
        tell("window/logMessage", new MessageParams(MessageType.Error, message));
    }

    private Payload payload(@Nullable Object params) {
        return new Payload() {
            @Override
            public <T> T as(Class<T> type) {
                try {
                    T value =
                            params instanceof JsonElement tree ? json.getGson().fromJson(tree, type) : null;
                    // LSP4J passes an empty object on as no parameters at all.
                    return value != null ? value : json.getGson().fromJson("{}", type);
                } catch (JsonParseException | IllegalArgumentException | IllegalStateException e) {
                    throw Params.refusal(
                            ResponseErrorCode.InvalidParams, "the parameters are not valid " + type.getSimpleName());
                }
            }
        };
    }

    /** Runs on the reading thread. */
    private final class Inbox implements Endpoint {
        @Override
        public CompletableFuture<?> request(String method, @Nullable Object params) {
            CompletableFuture<@Nullable Object> response = new CompletableFuture<>();
            tasks.add(service -> {
                try {
                    if (!response.isCancelled()) {
                        response.complete(service.answer(method, payload(params)));
                    }
                } catch (ResponseErrorException refusal) {
                    response.completeExceptionally(refusal);
                } catch (RuntimeException | Error fault) {
                    response.completeExceptionally(
                            Params.refusal(ResponseErrorCode.InternalError, internalError(fault)));
                }
            });
            return response;
        }

        @Override
        public void notify(String method, @Nullable Object params) {
            tasks.add(service -> {
                try {
                    service.notice(method, payload(params));
                } catch (ResponseErrorException refusal) {
                    log(method + " was ignored: " + refusal.getMessage());
                } catch (RuntimeException | Error fault) {
                    log(method + ": " + internalError(fault));
                }
            });
        }
    }
}
