import {
    commands,
    Disposable,
    EventEmitter,
    type TextDocumentContentProvider,
    Uri,
    ViewColumn,
    window,
    workspace,
} from "vscode";
import { ErrorCodes, RequestType, ResponseError, type TextDocumentIdentifier } from "vscode-languageclient/node";
import type { Server } from "./server";

const SCHEME = "orifmt-plain";
const REQUEST = new RequestType<{ textDocument: TextDocumentIdentifier }, string, void>("orifmt/withoutPipes");
const TYPING_PAUSE_MILLIS = 200;

/** Read-only views of files without their pipes, which follow the files as they are edited. */
class PlainViews implements TextDocumentContentProvider {
    private readonly changed = new EventEmitter<Uri>();
    readonly onDidChange = this.changed.event;

    private readonly lastGood = new Map<string, string>();
    private pause: NodeJS.Timeout | undefined;

    constructor(private readonly server: Server) {}

    async provideTextDocumentContent(view: Uri): Promise<string> {
        try {
            const text = await this.ask(Uri.parse(view.query));
            this.lastGood.set(view.toString(), text);
            return text;
        } catch (failure) {
            // Code that is being typed rarely parses, and a view that emptied each time would lose its place.
            const earlier = this.lastGood.get(view.toString());
            const heading = earlier === undefined ? "Nothing to show" : "Out of date";
            return `${`${heading}: ${describe(failure)}`.replace(/^/gm, "// ")}\n${earlier ?? ""}`;
        }
    }

    /** Every view, since one file's signatures decide what the steps of another fill. */
    refreshSoon(): void {
        clearTimeout(this.pause);
        this.pause = setTimeout(() => {
            for (const { uri } of workspace.textDocuments.filter(({ uri }) => uri.scheme === SCHEME)) {
                this.changed.fire(uri);
            }
        }, TYPING_PAUSE_MILLIS);
    }

    forget(view: Uri): void {
        this.lastGood.delete(view.toString());
    }

    dispose(): void {
        clearTimeout(this.pause);
        this.changed.dispose();
    }

    private async ask(source: Uri): Promise<string> {
        const client = await this.server.ready();
        if (client === undefined) {
            throw new Error("orifmt is not running");
        }
        // Opening it again would make a new, empty tab.
        if (
            source.scheme === "untitled" &&
            !workspace.textDocuments.some(({ uri }) => uri.toString() === source.toString())
        ) {
            throw new Error("the file was closed");
        }
        const document = await workspace.openTextDocument(source);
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
        server.onDidStart(() => {
            views.refreshSoon();
        }),
        workspace.onDidChangeTextDocument(({ document }) => {
            if (document.languageId === "ori" && document.uri.scheme !== SCHEME) {
                views.refreshSoon();
            }
        }),
        workspace.onDidCloseTextDocument(({ uri }) => {
            views.forget(uri);
        }),
    );
}

async function show(clicked: unknown): Promise<void> {
    const source = clicked instanceof Uri ? clicked : window.activeTextEditor?.document.uri;
    if (source !== undefined) {
        const path = `${source.path.replace(/\.ori$/, "")} (without pipes).ori`;
        const view = Uri.from({ scheme: SCHEME, path: path.replace(/^\/*/, "/"), query: source.toString() });
        await window.showTextDocument(view, { viewColumn: ViewColumn.Beside, preserveFocus: true, preview: false });
    }
}

function describe(failure: unknown): string {
    if (failure instanceof ResponseError && failure.code === ErrorCodes.MethodNotFound) {
        return "this view needs a newer orifmt than the one that is running";
    }
    return failure instanceof Error ? failure.message : String(failure);
}
