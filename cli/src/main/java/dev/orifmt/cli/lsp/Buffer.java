package dev.orifmt.cli.lsp;

import static dev.orifmt.cli.lsp.Params.required;

import dev.orifmt.cli.report.LineDiff.Change;
import dev.orifmt.internal.facade.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** A text that is open in the editor. Offsets are those of its tree, so they leave out a byte-order mark. */
final class Buffer {
    final String uri;
    /** Where its settings and imports are looked for. */
    final Path path;

    final boolean isNameless;

    private final PositionEncoding encoding;
    private EditableText text;
    private @Nullable Integer version;
    private @Nullable Snapshot snapshot;

    Buffer(String uri, Path path, boolean isNameless, int version, String text, PositionEncoding encoding) {
        this.uri = uri;
        this.path = path;
        this.isNameless = isNameless;
        this.version = version;
        this.encoding = encoding;
        this.text = new EditableText(text, encoding);
    }

    @Nullable
    Integer version() {
        return version;
    }

    /** The same object until the text changes. */
    Snapshot snapshot() {
        if (snapshot == null) {
            snapshot = new Snapshot(text.toString());
        }
        return snapshot;
    }

    /** If this throws, the text is no longer the editor's. */
    void change(@Nullable Integer newVersion, List<TextDocumentContentChangeEvent> changes) {
        // The protocol lets versions skip numbers, and editors do.
        boolean isLate = version != null && newVersion != null && newVersion < version;
        int first = changes.size() - 1;
        while (first >= 0 && !isWholeText(changes.get(first))) {
            first--;
        }
        if (isLate && first < 0) {
            throw Params.refusal(ResponseErrorCode.InvalidParams, "version " + newVersion + " came after " + version);
        }
        version = newVersion;
        snapshot = null;
        changes.subList(Math.max(0, first), changes.size()).forEach(this::apply);
    }

    static boolean isWholeText(@Nullable TextDocumentContentChangeEvent change) {
        return required(change, "contentChanges").getRange() == null;
    }

    private void apply(TextDocumentContentChangeEvent change) {
        String inserted = required(change.getText(), "text");
        if (isWholeText(change)) {
            text = new EditableText(inserted, encoding);
            return;
        }
        Range range = complete(change.getRange());
        if (!text.isNear(range.getStart())) {
            throw Params.refusal(ResponseErrorCode.InvalidParams, "the change starts outside the text");
        }
        text.replace(range.getStart(), range.getEnd(), inserted);
    }

    record Selection(int start, int end) {
        boolean touches(int otherStart, int otherEnd) {
            return otherStart <= end && start <= otherEnd;
        }
    }

    Selection span(@Nullable Range range) {
        Range given = complete(range);
        int one = offset(given.getStart());
        int other = offset(given.getEnd());
        return new Selection(Math.min(one, other), Math.max(one, other));
    }

    int offset(Position position) {
        return Math.max(0, text.offset(position) - snapshot().mark().length());
    }

    Position position(int offset) {
        return text.position(offset + snapshot().mark().length());
    }

    Range range(int start, int end) {
        return new Range(position(start), position(end));
    }

    Range range(Span span) {
        return range(span.start(), span.end());
    }

    /** Small edits that give the buffer a new text, byte-order mark included. */
    List<TextEdit> editsTo(String result) {
        List<TextEdit> edits = new ArrayList<>();
        for (Change change : TextDiff.between(snapshot().text(), result)) {
            Range range = new Range(text.position(change.oldStart()), text.position(change.oldEnd()));
            edits.add(new TextEdit(range, result.substring(change.newStart(), change.newEnd())));
        }
        return edits;
    }

    private static Range complete(@Nullable Range range) {
        Range given = required(range, "range");
        required(given.getStart(), "start");
        required(given.getEnd(), "end");
        return given;
    }
}
