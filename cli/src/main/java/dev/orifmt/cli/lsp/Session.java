package dev.orifmt.cli.lsp;

import static dev.orifmt.cli.lsp.Params.uri;

import dev.orifmt.cli.process.Environment;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Routes the messages that come between {@code initialize} and {@code shutdown}. */
final class Session implements Connection.Service {
    private static final String FILES_CHANGED = "workspace/didChangeWatchedFiles";

    private final Connection connection;
    private final Client client;
    private final Workspace workspace;
    private final Diagnostics diagnostics;
    private final TextSync texts;

    Session(Connection connection, Client client, Environment environment) {
        this.connection = connection;
        this.client = client;
        workspace = new Workspace(client, environment);
        diagnostics = new Diagnostics(connection, client, workspace, new RuleLinks(environment));
        texts = new TextSync(workspace, diagnostics);
    }

    ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        ServerCapabilities offer = new ServerCapabilities();
        offer.setPositionEncoding(client.encoding().label);
        offer.setTextDocumentSync(sync);
        offer.setDocumentFormattingProvider(true);
        offer.setDocumentRangeFormattingProvider(true);
        offer.setDocumentOnTypeFormattingProvider(OnTypeFormatting.offer());
        if (client.takesActionLiterals()) {
            offer.setCodeActionProvider(new CodeActionOptions(CodeActions.KINDS));
        } else if (client.needsActionCommands()) {
            offer.setCodeActionProvider(true);
            offer.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(ActionCommands.APPLY)));
        }
        offer.setSemanticTokensProvider(SemanticColours.offer());
        offer.setInlayHintProvider(true);
        offer.setHoverProvider(true);
        offer.setSignatureHelpProvider(Explanations.offer());
        offer.setDefinitionProvider(true);
        offer.setReferencesProvider(true);
        offer.setDocumentSymbolProvider(true);
        offer.setRenameProvider(
                client.preparesRenames() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        offer.setCompletionProvider(Completions.offer());
        return offer;
    }

    @Override
    public @Nullable Object answer(String method, Connection.Payload payload) {
        return switch (method) {
            case "textDocument/formatting" ->
                on(payload.as(DocumentFormattingParams.class).getTextDocument(), List.of(), Formatting::whole);
            case "textDocument/rangeFormatting" -> {
                var params = payload.as(DocumentRangeFormattingParams.class);
                yield on(params.getTextDocument(), List.of(), file -> Formatting.range(file, params.getRange()));
            }
            case "textDocument/onTypeFormatting" -> {
                var params = payload.as(DocumentOnTypeFormattingParams.class);
                Buffer buffer = workspace.find(uri(params.getTextDocument()));
                yield buffer == null
                        ? List.of()
                        : OnTypeFormatting.edits(workspace.analyse(buffer, new BufferSettingsResolver()), params);
            }
            case "textDocument/codeAction" -> {
                var params = payload.as(CodeActionParams.class);
                yield reading(params.getTextDocument(), List.of(), file -> actions(file, params));
            }
            case "workspace/executeCommand" -> {
                ActionCommands.execute(payload.as(ExecuteCommandParams.class), workspace, connection);
                yield null;
            }
            case "textDocument/semanticTokens/full" -> {
                Buffer buffer = workspace.find(
                        uri(payload.as(SemanticTokensParams.class).getTextDocument()));
                yield buffer == null ? null : SemanticColours.whole(buffer);
            }
            case "textDocument/semanticTokens/range" -> {
                var params = payload.as(SemanticTokensRangeParams.class);
                Buffer buffer = workspace.find(uri(params.getTextDocument()));
                yield buffer == null ? null : SemanticColours.within(buffer, buffer.span(params.getRange()));
            }
            case WithoutPipes.METHOD -> {
                Buffer buffer = workspace.opened(
                        uri(payload.as(TextDocumentPositionParams.class).getTextDocument()));
                yield WithoutPipes.of(workspace.analyse(buffer, new BufferSettingsResolver()));
            }
            case "textDocument/inlayHint" -> {
                var params = payload.as(InlayHintParams.class);
                yield reading(params.getTextDocument(), List.of(), file -> Steps.hints(file, params.getRange()));
            }
            default -> answerAboutNames(method, payload);
        };
    }

    private @Nullable Object answerAboutNames(String method, Connection.Payload payload) {
        return switch (method) {
            case "textDocument/signatureHelp" -> {
                var params = payload.as(TextDocumentPositionParams.class);
                yield reading(
                        params.getTextDocument(),
                        null,
                        file -> Explanations.signature(file, params.getPosition(), client));
            }
            case "textDocument/documentSymbol" ->
                reading(
                        payload.as(DocumentSymbolParams.class).getTextDocument(),
                        List.of(),
                        file -> Symbols.of(file, client));
            case "textDocument/definition" ->
                across(payload.as(TextDocumentPositionParams.class), CrossReferences::definition);
            case "textDocument/references" -> {
                var params = payload.as(ReferenceParams.class);
                yield across(params, names -> names.references(params.getContext()));
            }
            case "textDocument/prepareRename" ->
                across(payload.as(TextDocumentPositionParams.class), CrossReferences::prepareRename);
            case "textDocument/rename" -> {
                var params = payload.as(RenameParams.class);
                workspace.opened(uri(params.getTextDocument()));
                yield across(params, names -> names.rename(params.getNewName()));
            }
            case "textDocument/hover" -> {
                var params = payload.as(HoverParams.class);
                yield reading(
                        params.getTextDocument(), null, file -> Explanations.hover(file, params.getPosition(), client));
            }
            case "textDocument/completion" -> {
                var params = payload.as(CompletionParams.class);
                yield reading(params.getTextDocument(), List.of(), file -> Completions.at(file, params, client));
            }
            default -> throw Params.refusal(ResponseErrorCode.MethodNotFound, "orifmt does not offer " + method);
        };
    }

    @Override
    public void notice(String method, Connection.Payload payload) {
        switch (method) {
            case "initialized" -> watchFiles();
            case "textDocument/didOpen" -> texts.open(payload);
            case "textDocument/didChange" -> texts.change(payload);
            case "textDocument/didClose" -> texts.close(payload);
            case "textDocument/didSave", FILES_CHANGED -> {
                workspace.noteChangesOnDisk();
                diagnostics.reviewNow();
            }
            default -> {}
        }
    }

    @Override
    public void missedMessage() {
        texts.loseAll();
    }

    @Override
    public long idle() {
        return diagnostics.review();
    }

    /** A buffer that cannot be worked on gets an empty answer, since editors show an error as a pop-up. */
    private @Nullable Object on(
            @Nullable TextDocumentIdentifier document,
            @Nullable Object nothing,
            Function<Analysis, @Nullable Object> feature) {
        return reading(document, nothing, file -> file.isWorkable() ? feature.apply(file) : nothing);
    }

    /** As {@link #on}, for a feature that works on code with syntax errors too. */
    private @Nullable Object reading(
            @Nullable TextDocumentIdentifier document,
            @Nullable Object nothing,
            Function<Analysis, @Nullable Object> feature) {
        Buffer buffer = workspace.find(uri(document));
        Analysis file = buffer == null ? null : workspace.analyse(buffer, new BufferSettingsResolver());
        return file != null && file.isReadable() ? feature.apply(file) : nothing;
    }

    private @Nullable Object across(
            TextDocumentPositionParams params, Function<CrossReferences, @Nullable Object> feature) {
        return reading(
                params.getTextDocument(),
                null,
                file -> feature.apply(new CrossReferences(file, params.getPosition(), workspace, client)));
    }

    private List<?> actions(Analysis file, CodeActionParams params) {
        if (client.needsActionCommands()) {
            return ActionCommands.of(CodeActions.offer(file, params, client), file.buffer);
        }
        return client.takesActionLiterals() ? CodeActions.offer(file, params, client) : List.of();
    }

    private void watchFiles() {
        if (client.watchesFiles()) {
            List<FileSystemWatcher> watchers = Stream.of("**/*.ori", "**/.editorconfig", "**/.orifmtignore")
                    .map(glob -> new FileSystemWatcher(Either.forLeft(glob)))
                    .toList();
            Registration registration =
                    new Registration("files", FILES_CHANGED, new DidChangeWatchedFilesRegistrationOptions(watchers));
            connection.ask("client/registerCapability", new RegistrationParams(List.of(registration)));
        }
    }
}
