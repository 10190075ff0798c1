package dev.orifmt.cli.lsp;

import dev.orifmt.cli.files.RealPaths;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.internal.facade.Project;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The open buffers, and what is known about each. */
final class Workspace {
    private final Client client;
    private final Environment environment;
    private final Path root;
    private final ProjectListings projects;
    private final Map<String, Buffer> byUri = new LinkedHashMap<>();
    private final Map<Path, Buffer> byRealPath = new HashMap<>();
    private final Map<Buffer, Analysis> analyses = new HashMap<>();
    private final Set<String> lost = new HashSet<>();
    // It holds the trees of every file that it found, which the next search is likely to need.
    private SoftReference<Project> lastSearch = new SoftReference<>(null);

    Workspace(Client client, Environment environment) {
        this.client = client;
        this.environment = environment;
        root = RealPaths.of(client.root());
        projects = new ProjectListings(root);
    }

    Buffer open(String uri, int version, String text) {
        close(uri);
        Path path = FileUris.path(uri, root);
        Buffer buffer = new Buffer(
                uri,
                path == null ? root.resolve("untitled.ori") : path,
                path == null,
                version,
                text,
                client.encoding());
        byUri.put(uri, buffer);
        if (path != null) {
            byRealPath.put(RealPaths.of(path), buffer);
        }
        return buffer;
    }

    void close(String uri) {
        lost.remove(uri);
        // The file may have been saved since its project was listed.
        noteChangesOnDisk();
        Buffer buffer = byUri.remove(uri);
        if (byRealPath.values().remove(buffer)) {
            // The same file may still be open under another name.
            for (Buffer other : byUri.values()) {
                if (!other.isNameless) {
                    byRealPath.putIfAbsent(RealPaths.of(other.path), other);
                }
            }
        }
        analyses.remove(buffer);
    }

    /** Makes the next search of a project look at the disk. */
    void noteChangesOnDisk() {
        projects.expire();
    }

    /** Forgets a buffer whose text may differ from the editor's. */
    void lose(String uri) {
        close(uri);
        lost.add(uri);
    }

    /** Whether the editor has this file open with a text that is not known. No edit may be sent for such a file. */
    boolean isLost(String uri) {
        return lost.contains(uri);
    }

    /** As {@link #find}, but refuses the message if there is no such buffer. */
    Buffer opened(String uri) {
        Buffer buffer = find(uri);
        if (buffer == null) {
            throw isLost(uri)
                    ? Params.refusal(ResponseErrorCode.RequestFailed, Diagnostics.LOSS)
                    : Params.refusal(ResponseErrorCode.InvalidParams, uri + " is not open");
        }
        return buffer;
    }

    @Nullable
    Buffer find(String uri) {
        return byUri.get(uri);
    }

    boolean hasLostBuffer() {
        return !lost.isEmpty();
    }

    @Nullable
    Buffer openAt(Path realPath) {
        return byRealPath.get(realPath);
    }

    /** Names a file as the editor would, which may have opened the workspace through a link. */
    String uriOf(Path realPath) {
        return FileUris.of(realPath.startsWith(root) ? client.root().resolve(root.relativize(realPath)) : realPath);
    }

    /** A search reads many files. Its own view of them keeps a buffer's analysis from having to watch them all. */
    Project forSearch() {
        Project last = lastSearch.get();
        Project next = last == null ? Project.forEditor(imports()) : last.nextForEditor(imports());
        lastSearch = new SoftReference<>(next);
        return next;
    }

    private Imports imports() {
        return new Imports(environment, byRealPath, projects);
    }

    Collection<Buffer> buffers() {
        return byUri.values();
    }

    /** Gives the same analysis until the buffer, its settings or something that it imports has changed. */
    Analysis analyse(Buffer buffer, BufferSettingsResolver resolver) {
        BufferSettings place = resolver.of(buffer, root);
        Analysis analysis = analyses.get(buffer);
        if (analysis == null || !analysis.isCurrent(place)) {
            analysis = new Analysis(buffer, place, imports());
            analyses.put(buffer, analysis);
        }
        return analysis;
    }
}
