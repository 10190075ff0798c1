package dev.orifmt.cli.lsp;

import dev.orifmt.cli.settings.Warning;
import dev.orifmt.internal.facade.RuleCatalogue;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Level;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;

/**
 * Keeps the editor's diagnostics current. A review looks at every buffer, one at a time so that requests come between.
 * Reviews also recur unasked, since many clients watch no files, and none watches those outside its workspace.
 */
final class Diagnostics {
    static final String LOSS =
            "orifmt missed a change to this file, so it does not format or check it. Reopen the file, or restart the server";

    private static final long TYPING_PAUSE_MILLIS = 25;
    private static final long REVIEW_INTERVAL_MILLIS = 1000;

    private record Shown(Analysis analysis, List<Diagnostic> diagnostics) {}

    private final Connection connection;
    private final Client client;
    private final Workspace workspace;
    private final RuleLinks ruleLinks;
    private final Map<String, Shown> shown = new HashMap<>();
    private final Set<Warning> logged = new HashSet<>();
    private final Deque<Buffer> unreviewed = new ArrayDeque<>();
    private BufferSettingsResolver resolver = new BufferSettingsResolver();
    private long nextReview = now();
    private boolean hintsAreStale;

    Diagnostics(Connection connection, Client client, Workspace workspace, RuleLinks ruleLinks) {
        this.connection = connection;
        this.client = client;
        this.workspace = workspace;
        this.ruleLinks = ruleLinks;
    }

    void reviewNow() {
        reviewIn(0);
    }

    void reviewAfterTyping() {
        reviewIn(TYPING_PAUSE_MILLIS);
    }

    /** Reviews one buffer if that is due, and gives the milliseconds until the next one is. */
    long review() {
        if (unreviewed.isEmpty() && now() >= nextReview) {
            startReview();
        }
        Buffer buffer = unreviewed.poll();
        if (buffer != null) {
            publish(buffer, resolver);
            return 0;
        }
        if (hintsAreStale && client.refreshesHints()) {
            connection.ask("workspace/inlayHint/refresh", null);
        }
        hintsAreStale = false;
        return nextReview - now();
    }

    void publish(Buffer buffer) {
        publish(buffer, new BufferSettingsResolver());
    }

    void withdraw(String uri) {
        replace(uri, List.of());
    }

    void showLoss(String uri) {
        Position start = new Position(0, 0);
        replace(uri, List.of(error(new Range(start, start), "out-of-sync", LOSS)));
    }

    private void replace(String uri, List<Diagnostic> diagnostics) {
        shown.remove(uri);
        reviewNow();
        send(new PublishDiagnosticsParams(uri, diagnostics));
    }

    static Diagnostic of(Buffer buffer, Finding finding) {
        Diagnostic diagnostic = error(buffer.range(finding.start(), finding.end()), finding.rule(), finding.message());
        if (finding.level() != Level.ERROR) {
            diagnostic.setSeverity(DiagnosticSeverity.Warning);
        }
        if (RuleCatalogue.fades(finding)) {
            diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
        }
        return diagnostic;
    }

    private void reviewIn(long millis) {
        unreviewed.clear();
        nextReview = now() + millis;
    }

    private void startReview() {
        resolver = new BufferSettingsResolver();
        nextReview = now() + REVIEW_INTERVAL_MILLIS;
        for (Buffer buffer : workspace.buffers()) {
            if (wasEdited(buffer)) {
                unreviewed.addFirst(buffer);
            } else {
                unreviewed.addLast(buffer);
            }
        }
    }

    private boolean wasEdited(Buffer buffer) {
        Shown last = shown.get(buffer.uri);
        return last == null || last.analysis.snapshot != buffer.snapshot();
    }

    private void publish(Buffer buffer, BufferSettingsResolver lookUp) {
        Analysis file = workspace.analyse(buffer, lookUp);
        Shown last = shown.get(buffer.uri);
        if (last != null && last.analysis == file) {
            return;
        }
        logIgnoredSettings(file);
        boolean wasEdited = wasEdited(buffer);
        hintsAreStale |= !wasEdited;
        List<Diagnostic> diagnostics = diagnose(file);
        shown.put(buffer.uri, new Shown(file, diagnostics));
        if (last == null || wasEdited || !last.diagnostics.equals(diagnostics)) {
            send(new PublishDiagnosticsParams(buffer.uri, diagnostics, buffer.version()));
        }
    }

    /** They are no fault of the buffer, so they go to the log. */
    private void logIgnoredSettings(Analysis file) {
        for (Warning warning : file.place.settings().warnings()) {
            if (logged.add(warning)) {
                connection.tell(
                        "window/logMessage", new MessageParams(MessageType.Warning, warning.describe(client.root())));
            }
        }
    }

    private List<Diagnostic> diagnose(Analysis file) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        if (file.place.isIgnored()) {
            return diagnostics;
        }
        Buffer buffer = file.buffer;
        String problem = file.place.problem();
        if (problem != null) {
            diagnostics.add(error(buffer.range(0, 0), "settings", problem));
        }
        try {
            for (Finding error : file.snapshot.errors()) {
                diagnostics.add(of(buffer, error));
            }
            if (file.isReadable()) {
                file.findings().forEach(finding -> diagnostics.add(linked(buffer, finding)));
            }
        } catch (RuntimeException | Error fault) {
            diagnostics.add(error(buffer.range(0, 0), "internal", Connection.internalError(fault)));
        }
        return diagnostics;
    }

    private Diagnostic linked(Buffer buffer, Finding finding) {
        Diagnostic diagnostic = of(buffer, finding);
        if (client.linksToRules()) {
            ruleLinks.to(finding.rule()).map(DiagnosticCodeDescription::new).ifPresent(diagnostic::setCodeDescription);
        }
        return diagnostic;
    }

    private static Diagnostic error(Range range, String code, String message) {
        return new Diagnostic(range, message, DiagnosticSeverity.Error, "orifmt", code);
    }

    private void send(PublishDiagnosticsParams params) {
        connection.tell("textDocument/publishDiagnostics", params);
    }

    private static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }
}
