import {
    Disposable,
    EventEmitter,
    FileDecoration,
    Range,
    StatusBarAlignment,
    ThemeColor,
    type Uri,
    window,
} from "vscode";

/**
 * Marks views whose text is out of date: the text fades, the tab gets a badge, and the status bar gives the reason. All
 * three show wherever the view is scrolled to, and none moves a line.
 */
export class StaleViews {
    private readonly reasons = new Map<string, string>();
    private readonly changed = new EventEmitter<Uri>();
    private readonly faded = window.createTextEditorDecorationType({ opacity: "0.45" });
    private readonly notice = window.createStatusBarItem("orifmt.staleView", StatusBarAlignment.Left);
    private readonly owned: Disposable;

    constructor() {
        this.notice.name = "orifmt: view without pipes";
        this.notice.backgroundColor = new ThemeColor("statusBarItem.warningBackground");
        this.owned = Disposable.from(
            this.changed,
            this.faded,
            this.notice,
            window.onDidChangeVisibleTextEditors(() => {
                this.draw();
            }),
            window.registerFileDecorationProvider({
                onDidChangeFileDecorations: this.changed.event,
                provideFileDecoration: (view) => {
                    const reason = this.reasons.get(view.toString());
                    const colour = new ThemeColor("list.warningForeground");
                    return reason === undefined ? undefined : new FileDecoration("!", `Out of date: ${reason}`, colour);
                },
            }),
        );
    }

    /** Without a reason, the view is up to date. */
    mark(view: Uri, reason?: string): void {
        if (this.reasons.get(view.toString()) === reason) {
            return;
        }
        if (reason === undefined) {
            this.reasons.delete(view.toString());
        } else {
            this.reasons.set(view.toString(), reason);
        }
        this.changed.fire(view);
        this.draw();
    }

    dispose(): void {
        this.owned.dispose();
    }

    private draw(): void {
        this.notice.hide();
        for (const editor of window.visibleTextEditors) {
            const reason = this.reasons.get(editor.document.uri.toString());
            editor.setDecorations(
                this.faded,
                reason === undefined ? [] : [new Range(0, 0, editor.document.lineCount, 0)],
            );
            if (reason !== undefined) {
                this.notice.text = `$(warning) The view without pipes is out of date: ${reason.split("\n", 1).join()}`;
                this.notice.tooltip = reason;
                this.notice.show();
            }
        }
    }
}
