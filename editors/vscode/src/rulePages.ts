import { commands, type Diagnostic, type Disposable, Uri } from "vscode";

const SHOW_RULE = "orifmt.showRule";

/** The server links to a Markdown file, which VS Code would open as source text to edit. */
export function linkToPreview(diagnostic: Diagnostic): Diagnostic {
    const { code } = diagnostic;
    if (typeof code === "object" && code.target.scheme === "file") {
        const query = encodeURIComponent(JSON.stringify([code.target.fsPath]));
        diagnostic.code = { value: code.value, target: Uri.from({ scheme: "command", path: SHOW_RULE, query }) };
    }
    return diagnostic;
}

export function registerRulePages(): Disposable {
    return commands.registerCommand(SHOW_RULE, async (file: string) => {
        try {
            await commands.executeCommand("markdown.showPreviewToSide", Uri.file(file));
        } catch {
            // The user has disabled the built-in Markdown extension.
            await commands.executeCommand("vscode.open", Uri.file(file));
        }
    });
}
