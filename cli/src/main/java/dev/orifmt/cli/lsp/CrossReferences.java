package dev.orifmt.cli.lsp;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.internal.facade.Navigation;
import dev.orifmt.internal.facade.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Answers one request for a definition, references or a rename, whose places may lie in any file, open or not. */
final class CrossReferences {
    /** A file as the editor knows it. */
    private record Document(Buffer buffer, boolean isOpen) {}

    private final Analysis file;
    private final int offset;
    private final Workspace workspace;
    private final Client client;
    private final Map<String, Document> documents = new HashMap<>();

    CrossReferences(Analysis file, @Nullable Position position, Workspace workspace, Client client) {
        this.file = file;
        this.workspace = workspace;
        this.client = client;
        offset = file.buffer.offset(Params.required(position, "position"));
        documents.put(file.location(), new Document(file.buffer, true));
    }

    List<Location> definition() {
        return file.navigation().definition(offset).stream().map(this::location).toList();
    }

    List<Location> references(@Nullable ReferenceContext context) {
        boolean withDeclarations = context == null || context.isIncludeDeclaration();
        return searching().references(offset, withDeclarations).stream()
                .map(this::location)
                .toList();
    }

    @Nullable
    Range prepareRename() {
        return orError(() -> searching().renamable(offset))
                .map(place -> location(place).getRange())
                .orElse(null);
    }

    @Nullable
    WorkspaceEdit rename(@Nullable String newName) {
        String name = Params.required(newName, "newName");
        if (workspace.hasLostBuffer()) {
            throw Params.refusal(
                    ResponseErrorCode.RequestFailed,
                    "Not renamed, since orifmt missed a change to an open file. Reopen the file that it marks, or restart the server");
        }
        workspace.noteChangesOnDisk();
        Map<Document, List<TextEdit>> edits = new LinkedHashMap<>();
        for (Navigation.Replacement replacement : orError(() -> searching().rename(offset, name))) {
            edits.computeIfAbsent(document(replacement.place()), key -> new ArrayList<>())
                    .add(new TextEdit(location(replacement.place()).getRange(), replacement.text()));
        }
        if (edits.isEmpty()) {
            return null;
        }
        List<TextDocumentEdit> versioned = new ArrayList<>();
        edits.forEach((document, own) -> versioned.add(new TextDocumentEdit(
                new VersionedTextDocumentIdentifier(
                        document.buffer.uri, document.isOpen ? document.buffer.version() : null),
                own)));
        return client.edit(versioned);
    }

    private Navigation searching() {
        return file.parsed().navigation(workspace.forSearch(), file.location());
    }

    private static <T> T orError(Supplier<T> step) {
        try {
            return step.get();
        } catch (Refusal refusal) {
            throw Params.refusal(
                    ResponseErrorCode.RequestFailed,
                    "N" + Objects.requireNonNull(refusal.getMessage()).substring(1));
        }
    }

    private Location location(Navigation.Place place) {
        Buffer buffer = document(place).buffer;
        return new Location(buffer.uri, buffer.range(place.start(), place.end()));
    }

    private Document document(Navigation.Place place) {
        return documents.computeIfAbsent(Objects.requireNonNull(place.location()), location -> {
            Path path = FileNames.resolve(client.root(), location);
            Buffer open = workspace.openAt(path);
            return open != null
                    ? new Document(open, true)
                    : new Document(
                            new Buffer(workspace.uriOf(path), path, false, 0, place.text(), client.encoding()), false);
        });
    }
}
