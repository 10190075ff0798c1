package dev.orifmt.cli.lsp;

import dev.orifmt.internal.facade.Lines;
import dev.orifmt.internal.facade.Refusal;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.Fix;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/** The fixes and refactorings for one place. Each result is parsed before it is offered. */
final class CodeActions {
    private static final String FIX_ALL = CodeActionKind.SourceFixAll;
    // For settings that want orifmt's fixes on save, and no other tool's.
    private static final String OWN_FIX_ALL = FIX_ALL + ".orifmt";
    static final List<String> KINDS =
            List.of(CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, FIX_ALL, OWN_FIX_ALL);

    // Each action costs a parse of the whole file, and no menu is useful with more.
    private static final int MAX_FINDINGS = 20;

    private final Analysis file;
    private final Client client;
    private final List<CodeAction> actions = new ArrayList<>();

    private CodeActions(Analysis file, Client client) {
        this.file = file;
        this.client = client;
    }

    static List<CodeAction> offer(Analysis file, CodeActionParams params, Client client) {
        Buffer.Selection span = file.buffer.span(params.getRange());
        CodeActionContext context = Objects.requireNonNullElseGet(params.getContext(), CodeActionContext::new);
        List<String> only = context.getOnly();
        CodeActions menu = new CodeActions(file, client);
        if (isWanted(CodeActionKind.QuickFix, only)) {
            menu.addQuickFixes(span);
        }
        if (!file.isWorkable()) {
            return menu.actions;
        }
        if (isWanted(CodeActionKind.RefactorRewrite, only)) {
            menu.addRefactorings(span.start());
        }
        // Some editors ask at every move of the cursor, for a menu that has no place for source actions.
        boolean isUnasked = only == null && context.getTriggerKind() == CodeActionTriggerKind.Automatic;
        if (isWanted(OWN_FIX_ALL, only) && !isUnasked) {
            menu.addFixAll(isWanted(FIX_ALL, only) ? FIX_ALL : OWN_FIX_ALL);
        }
        return menu.actions;
    }

    private static boolean isWanted(String kind, @Nullable List<String> only) {
        return only == null
                || only.isEmpty()
                || only.stream().anyMatch(asked -> "".equals(asked) || (kind + ".").startsWith(asked + "."));
    }

    private void addQuickFixes(Buffer.Selection span) {
        List<Finding> findings = findingsAt(span);
        if (findings.isEmpty()) {
            // Editors mark the whole line, so a cursor anywhere on it will do.
            Lines lines = file.parsed().lines();
            findings = findingsAt(new Buffer.Selection(
                    lines.lineStart(lines.line(span.start())), lines.lineEnd(lines.line(span.start()))));
        }
        for (Finding finding : findings) {
            Fix fix = finding.fix().orElse(null);
            if (fix != null) {
                addQuickFix(finding, title(fix), fix.safe(), rewrite(fix));
            }
        }
        for (Finding finding : findings) {
            file.hints().allow(finding).ifPresent(fix -> addQuickFix(finding, fix.title(), false, rewrite(fix)));
        }
    }

    private List<Finding> findingsAt(Buffer.Selection span) {
        return file.findings().stream()
                .filter(finding -> span.touches(finding.start(), finding.end()))
                .limit(MAX_FINDINGS)
                .toList();
    }

    private void addQuickFix(Finding finding, String title, boolean isPreferred, List<TextEdit> edits) {
        CodeAction action = add(title, CodeActionKind.QuickFix, edits);
        action.setDiagnostics(List.of(Diagnostics.of(file.buffer, finding)));
        if (client.marksPreferredActions()) {
            action.setIsPreferred(isPreferred);
        }
    }

    private void addRefactorings(int offset) {
        // A selection of whole lines starts in their indentation.
        String source = file.parsed().text();
        int start = offset;
        while (source.startsWith(" ", start) || source.startsWith("\t", start)) {
            start++;
        }
        for (Fix fix : file.hints().refactorings(start)) {
            add(title(fix), CodeActionKind.RefactorRewrite, rewrite(fix));
        }
    }

    private void addFixAll(String kind) {
        if (file.hasFixOnSave()) {
            try {
                add("Apply all safe fixes", kind, file.buffer.editsTo(file.fixed()));
            } catch (Refusal refusal) {
                // The fixes that do work are still offered one by one.
            }
        }
    }

    private static String title(Fix fix) {
        return fix.safe() ? fix.title() : fix.title() + " (may change the meaning)";
    }

    /** The edits that apply a fix and format what it touched; none if the result would not be valid. */
    private List<TextEdit> rewrite(Fix fix) {
        try {
            return file.parsed()
                    .apply(fix, file.isWorkable() && file.isFormatted(), file.style())
                    .map(result -> file.buffer.editsTo(file.snapshot.mark() + result))
                    .orElse(List.of());
        } catch (Refusal refusal) {
            return List.of();
        }
    }

    /** Makes an action, and offers it unless it has no edits. */
    private CodeAction add(String title, String kind, List<TextEdit> edits) {
        Buffer buffer = file.buffer;
        CodeAction action = new CodeAction(title);
        action.setKind(kind);
        action.setEdit(client.edit(List.of(
                new TextDocumentEdit(new VersionedTextDocumentIdentifier(buffer.uri, buffer.version()), edits))));
        if (!edits.isEmpty()) {
            actions.add(action);
        }
        return action;
    }
}
