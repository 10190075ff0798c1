package dev.orifmt.cli.lsp;

import static dev.orifmt.cli.lsp.Params.required;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;

/**
 * Keeps the server's copy of each buffer equal to the editor's. An edit that is made for another text would corrupt the
 * user's, so a copy that may have missed a change is dropped until the editor sends the whole text again.
 */
final class TextSync {
    private final Workspace workspace;
    private final Diagnostics diagnostics;

    TextSync(Workspace workspace, Diagnostics diagnostics) {
        this.workspace = workspace;
        this.diagnostics = diagnostics;
    }

    void open(Connection.Payload payload) {
        Buffer buffer;
        try {
            TextDocumentItem item =
                    required(payload.as(DidOpenTextDocumentParams.class).getTextDocument(), "textDocument");
            buffer =
                    workspace.open(required(item.getUri(), "uri"), item.getVersion(), required(item.getText(), "text"));
        } catch (RuntimeException | Error failure) {
            target(payload).ifPresent(this::lose);
            throw failure;
        }
        diagnostics.publish(buffer);
        diagnostics.reviewNow();
    }

    void change(Connection.Payload payload) {
        try {
            apply(payload.as(DidChangeTextDocumentParams.class));
        } catch (RuntimeException | Error failure) {
            target(payload).ifPresentOrElse(this::lose, this::loseAll);
            throw failure;
        }
        diagnostics.reviewAfterTyping();
    }

    void close(Connection.Payload payload) {
        String uri = Params.uri(payload.as(DidCloseTextDocumentParams.class).getTextDocument());
        if (workspace.isLost(uri) || workspace.find(uri) != null) {
            workspace.close(uri);
            diagnostics.withdraw(uri);
        }
    }

    /** For a message that could have been a change to any buffer. */
    void loseAll() {
        workspace.buffers().stream().map(buffer -> buffer.uri).toList().forEach(this::lose);
    }

    private void lose(String uri) {
        workspace.lose(uri);
        diagnostics.showLoss(uri);
    }

    private void apply(DidChangeTextDocumentParams params) {
        String uri = Params.uri(params.getTextDocument());
        List<TextDocumentContentChangeEvent> changes = required(params.getContentChanges(), "contentChanges");
        if (workspace.isLost(uri)) {
            if (changes.stream().noneMatch(Buffer::isWholeText)) {
                return;
            }
            workspace.open(uri, 0, "");
        }
        workspace.opened(uri).change(params.getTextDocument().getVersion(), changes);
    }

    private static Optional<String> target(Connection.Payload payload) {
        try {
            return Optional.of(
                    Params.uri(payload.as(TextDocumentPositionParams.class).getTextDocument()));
        } catch (ResponseErrorException | OutOfMemoryError unnamed) {
            return Optional.empty();
        }
    }
}
