package dev.orifmt.cli.lsp;

import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Refuses bad messages. Only what the server reads is required, so a client's unrelated slip costs nothing. */
final class Params {
    private Params() {}

    static <T> T required(@Nullable T value, String name) {
        if (value == null) {
            throw refusal(ResponseErrorCode.InvalidParams, "`" + name + "` is missing");
        }
        return value;
    }

    static String uri(@Nullable TextDocumentIdentifier document) {
        return required(required(document, "textDocument").getUri(), "uri");
    }

    static ResponseErrorException refusal(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }
}
