import { existsSync } from "node:fs";
import {
    commands,
    Disposable,
    EventEmitter,
    type FileRenameEvent,
    type Tab,
    TabInputText,
    type TextDocument,
    type TextDocumentContentProvider,
    Uri,
    ViewColumn,
    window,
    workspace,
} from "vscode";
import { ErrorCodes, RequestType, ResponseError, type TextDocumentIdentifier } from "vscode-languageclient/node";
import type { Server } from "./server";
import { StaleViews } from "./staleViews";

const SCHEME = "orifmt-plain";
const REQUEST = new RequestType<{ textDocument: TextDocumentIdentifier }, string, void>("orifmt/withoutPipes");
const TYPING_PAUSE_MILLIS = 200;
// An import or a setting may change on disk outside the workspace, where VS Code watches nothing.
const REVIEW_MILLIS = 1000;

/** Read-only views of files without their pipes, which follow the files as they are edited. */
class PlainViews implements TextDocumentContentProvider {
    private readonly changed = new EventEmitter<Uri>();
    readonly onDidChange = this.changed.event;

    private readonly lastGood = new Map<string, string>();
    private readonly stale = new StaleViews();
    private pause: NodeJS.Timeout | undefined;
    private due = Infinity;

    constructor(private readonly server: Server) {}

    async provideTextDocumentContent(view: Uri): Promise<string> {
        try {
            const text = await this.ask(Uri.parse(view.query));
            this.lastGood.set(view.toString(), text);
            this.stale.mark(view);
            return text;
        } catch (failure) {
            // Code that is being typed rarely parses, and a view that emptied each time would lose its place.
            const earlier = this.lastGood.get(view.toString());
            if (earlier === undefined) {
                return `Nothing to show: ${describe(failure)}`.replace(/^/gm, "// ");
            }
            this.stale.mark(view, describe(failure));
            return earlier;
        } finally {
            this.refreshIn(REVIEW_MILLIS);
        }
    }

    /** Every view that can be seen, since one file's signatures decide what the steps of another fill. */
    refreshIn(millis: number): void {
        const due = Date.now() + millis;
        if (due >= this.due) {
            return;
        }
        this.due = due;
        clearTimeout(this.pause);
        this.pause = setTimeout(() => {
            this.due = Infinity;
            for (const { document } of window.visibleTextEditors) {
                if (document.uri.scheme === SCHEME) {
                    this.changed.fire(document.uri);
                }
            }
        }, millis);
    }

    forget(view: Uri): void {
        this.lastGood.delete(view.toString());
        this.stale.mark(view);
    }

    dispose(): void {
        clearTimeout(this.pause);
        this.changed.dispose();
        this.stale.dispose();
    }

    private async ask(source: Uri): Promise<string> {
        const client = await this.server.ready();
        if (client === undefined) {
            throw new Error("orifmt is not running");
        }
        const document = await open(source);
        return client.sendRequest(REQUEST, {
            textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
        });
    }
}

export function registerWithoutPipes(server: Server): Disposable {
    const views = new PlainViews(server);
    return Disposable.from(
        views,
        workspace.registerTextDocumentContentProvider(SCHEME, views),
        commands.registerCommand("orifmt.showWithoutPipes", show),
        window.onDidChangeVisibleTextEditors(() => {
            views.refreshIn(0);
        }),
        workspace.onDidChangeTextDocument(({ document }) => {
            if (document.languageId === "ori" && document.uri.scheme !== SCHEME) {
                views.refreshIn(TYPING_PAUSE_MILLIS);
            }
        }),
        workspace.onDidRenameFiles(followRenames),
        workspace.onDidCloseTextDocument(({ uri }) => {
            views.forget(uri);
        }),
    );
}

async function open(source: Uri): Promise<TextDocument> {
    const known = workspace.textDocuments.find(({ uri }) => uri.toString() === source.toString());
    if (source.scheme === "untitled") {
        // Opening it again would make a new, empty tab.
        if (known === undefined) {
            throw new Error("the file was closed");
        }
        return known;
    }
    // VS Code keeps the text of a file that is gone.
    if (source.scheme === "file" && !known?.isDirty && !existsSync(source.fsPath)) {
        throw new Error("the file was moved or deleted");
    }
    return known ?? workspace.openTextDocument(source);
}

async function show(clicked: unknown): Promise<void> {
    const source = clicked instanceof Uri ? clicked : window.activeTextEditor?.document.uri;
    if (source !== undefined) {
        await showIn(ViewColumn.Beside, source);
    }
}

async function showIn(viewColumn: ViewColumn, source: Uri): Promise<void> {
    const path = `${source.path.replace(/\.ori$/, "")} (without pipes).ori`;
    const view = Uri.from({ scheme: SCHEME, path: path.replace(/^\/*/, "/"), query: source.toString() });
    await window.showTextDocument(view, { viewColumn, preserveFocus: true, preview: false });
}

/** Replaces each view of a renamed file, or of a file in a renamed folder. */
async function followRenames({ files }: FileRenameEvent): Promise<void> {
    for (const { tab, source } of viewTabs()) {
        const move = files.find(({ oldUri }) => `${source}/`.startsWith(`${oldUri.toString()}/`));
        if (move !== undefined) {
            const moved = move.newUri.toString() + source.slice(move.oldUri.toString().length);
            await showIn(tab.group.viewColumn, Uri.parse(moved));
            // Opening a tab outdates the objects that stand for the others.
            const old = viewTabs().find((view) => view.source === source);
            await window.tabGroups.close(old?.tab ?? [], true);
        }
    }
}

function viewTabs(): { tab: Tab; source: string }[] {
    return window.tabGroups.all
        .flatMap(({ tabs }) => tabs)
        .flatMap((tab) =>
            tab.input instanceof TabInputText && tab.input.uri.scheme === SCHEME
                ? [{ tab, source: tab.input.uri.query }]
                : [],
        );
}

function describe(failure: unknown): string {
    if (failure instanceof ResponseError && failure.code === ErrorCodes.MethodNotFound) {
        return "this view needs a newer orifmt than the one that is running";
    }
    return failure instanceof Error ? failure.message : String(failure);
}
