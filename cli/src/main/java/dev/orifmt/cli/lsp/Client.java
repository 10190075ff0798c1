package dev.orifmt.cli.lsp;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.GeneralClientCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformationCapabilities;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SignatureHelpCapabilities;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the editor said about itself. It can do nothing that it did not claim. */
final class Client {
    private final Path root;
    private final PositionEncoding encoding;
    private final WorkspaceClientCapabilities workspace;
    private final TextDocumentClientCapabilities text;

    @SuppressWarnings("deprecation") // Many clients send only rootUri.
    Client(InitializeParams params, Path workingFolder) {
        Optional<ClientCapabilities> all = Optional.ofNullable(params.getCapabilities());
        workspace = all.map(ClientCapabilities::getWorkspace).orElseGet(WorkspaceClientCapabilities::new);
        text = all.map(ClientCapabilities::getTextDocument).orElseGet(TextDocumentClientCapabilities::new);
        root = Optional.ofNullable(params.getWorkspaceFolders())
                .map(folders -> folders.isEmpty() ? null : folders.get(0))
                .map(WorkspaceFolder::getUri)
                .or(() -> Optional.ofNullable(params.getRootUri()))
                .map(uri -> FileUris.path(uri, workingFolder))
                .orElse(workingFolder);
        encoding = PositionEncoding.negotiate(all.map(ClientCapabilities::getGeneral)
                .map(GeneralClientCapabilities::getPositionEncodings)
                .orElse(List.of()));
    }

    /** The folder in which a nameless buffer stands. */
    Path root() {
        return root;
    }

    PositionEncoding encoding() {
        return encoding;
    }

    boolean watchesFiles() {
        return Optional.ofNullable(workspace.getDidChangeWatchedFiles())
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
    }

    /** The edits in the form that it takes. */
    WorkspaceEdit edit(List<TextDocumentEdit> documents) {
        WorkspaceEdit edit = new WorkspaceEdit(new LinkedHashMap<>());
        documents.forEach(
                document -> edit.getChanges().put(document.getTextDocument().getUri(), document.getEdits()));
        return checksVersions()
                ? new WorkspaceEdit(documents.stream()
                        .map(Either::<TextDocumentEdit, ResourceOperation>forLeft)
                        .toList())
                : edit;
    }

    /** Whether it refuses an edit that was made for an older text, given that text's version. */
    boolean checksVersions() {
        return Optional.ofNullable(workspace.getWorkspaceEdit())
                .map(WorkspaceEditCapabilities::getDocumentChanges)
                .orElse(false);
    }

    boolean refreshesHints() {
        return Optional.ofNullable(workspace.getInlayHint())
                .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
                .orElse(false);
    }

    boolean prefersMarkdown() {
        List<String> formats = Optional.ofNullable(text.getHover())
                .map(HoverCapabilities::getContentFormat)
                .orElse(List.of());
        int plain = formats.indexOf(MarkupKind.PLAINTEXT);
        return (plain < 0 ? formats : formats.subList(0, plain)).contains(MarkupKind.MARKDOWN);
    }

    boolean takesSnippets() {
        return Optional.ofNullable(text.getCompletion())
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    boolean takesLabelOffsets() {
        return Optional.ofNullable(text.getSignatureHelp())
                .map(SignatureHelpCapabilities::getSignatureInformation)
                .map(SignatureInformationCapabilities::getParameterInformation)
                .map(ParameterInformationCapabilities::getLabelOffsetSupport)
                .orElse(false);
    }

    boolean takesSymbolTrees() {
        return Optional.ofNullable(text.getDocumentSymbol())
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    boolean preparesRenames() {
        return Optional.ofNullable(text.getRename())
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
    }

    boolean linksToRules() {
        return Optional.ofNullable(text.getPublishDiagnostics())
                .map(PublishDiagnosticsCapabilities::getCodeDescriptionSupport)
                .orElse(false);
    }

    boolean takesActionLiterals() {
        return text.getCodeAction() != null && text.getCodeAction().getCodeActionLiteralSupport() != null;
    }

    boolean needsActionCommands() {
        return !takesActionLiterals() && Boolean.TRUE.equals(workspace.getApplyEdit());
    }

    boolean marksPreferredActions() {
        return Optional.ofNullable(text.getCodeAction())
                .map(CodeActionCapabilities::getIsPreferredSupport)
                .orElse(false);
    }
}
