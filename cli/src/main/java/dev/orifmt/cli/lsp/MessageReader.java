package dev.orifmt.cli.lsp;

import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/** Reads the client's messages. It answers a malformed one with an error, and finds the start of the next. */
final class MessageReader extends StreamMessageProducer {
    // Not anchored: behind a message with a wrong length, the rest of its body stands in front of the next header.
    private static final Pattern LENGTH = Pattern.compile("(?i)Content-Length\\s*:\\s*(\\d{1,9})\\s*$");

    private final MessageConsumer client;
    private final Runnable onMissedMessage;

    MessageReader(InputStream in, MessageJsonHandler json, MessageConsumer client, Runnable onMissedMessage) {
        super(in, json);
        this.client = client;
        this.onMissedMessage = onMissedMessage;
    }

    /** Returns when the input ends or fails. */
    void readAll(MessageConsumer server) {
        try {
            listen(message -> {
                if (message == null) {
                    throw new IllegalArgumentException("the message is empty");
                }
                server.consume(message);
            });
        } catch (JsonRpcException | OutOfMemoryError e) {
            fireError(e);
        }
    }

    @Override
    protected void parseHeader(String line, Headers headers) {
        Matcher length = LENGTH.matcher(line);
        if (length.find()) {
            if (!line.substring(0, length.start()).isBlank()) {
                onMissedMessage.run();
            }
            super.parseHeader(CONTENT_LENGTH_HEADER + ":" + length.group(1), headers);
        }
    }

    @Override
    protected void fireError(Throwable problem) {
        ResponseMessage response = new ResponseMessage();
        boolean isJson = true;
        if (problem instanceof MessageIssueException issue) {
            isJson = false;
            if (issue.getRpcMessage() instanceof RequestMessage request) {
                response.setRawId(request.getRawId());
            }
        }
        if (response.getRawId() == null) {
            onMissedMessage.run();
        }
        for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
            isJson &= !(cause instanceof MalformedJsonException || cause instanceof EOFException);
        }
        response.setError(
                isJson
                        ? new ResponseError(
                                ResponseErrorCode.InvalidRequest,
                                "expected a Content-Length header and a JSON-RPC message",
                                null)
                        : new ResponseError(ResponseErrorCode.ParseError, "the message is not valid JSON", null));
        client.consume(response);
    }

    @Override
    protected void fireStreamClosed(Exception cause) {
        // The same as the input's end, and no fault.
    }
}
