import type { ChildProcess } from "node:child_process";
import spawn from "cross-spawn";
import { type LogOutputChannel, type Uri, workspace } from "vscode";
import { CloseAction, ErrorAction, LanguageClient, RevealOutputChannelOn } from "vscode-languageclient/node";
import { applyLateIndents } from "./lateIndents";
import type { Program } from "./program";
import { linkToPreview } from "./rulePages";
import type { SaveWait } from "./saveWait";

/** The connection to one `orifmt lsp` process. It shows no message and never restarts; `Server` does both. */
export class Client extends LanguageClient {
    private readonly child: ChildProcess;

    constructor(program: Program, log: LogOutputChannel, wait: SaveWait, onLost: () => void) {
        const child = spawn(program.command, ["lsp"], { cwd: program.workingFolder, windowsHide: true });
        child.on("error", (failure) => {
            log.error(failure);
        });
        super("orifmt", "orifmt", () => Promise.resolve(child), {
            documentSelector: [{ language: "ori" }],
            outputChannel: log,
            revealOutputChannelOn: RevealOutputChannelOn.Never,
            initializationFailedHandler: () => false,
            errorHandler: {
                error: () => ({ action: ErrorAction.Continue, handled: true }),
                closed() {
                    onLost();
                    return { action: CloseAction.DoNotRestart, handled: true };
                },
            },
            middleware: {
                handleDiagnostics(uri, diagnostics, next) {
                    next(uri, isEditable(uri) ? diagnostics.map(linkToPreview) : []);
                },
                provideDocumentFormattingEdits: (document, options, token, next) =>
                    wait.limit(() => next(document, options, token)),
                provideOnTypeFormattingEdits: applyLateIndents(),
                provideCodeActions(document, range, context, token, next) {
                    const ask = () => next(document, range, context, token);
                    return context.only?.value.startsWith("source") ? wait.limit(ask) : ask();
                },
            },
        });
        this.child = child;
    }

    override error(message: string, data?: unknown): void {
        super.error(message, data, false);
    }

    /** Ends the process, even one that does not answer. */
    async end(): Promise<void> {
        try {
            await this.dispose();
        } catch {
            this.child.kill("SIGKILL");
        }
    }
}

/** A view such as a file's old revision gets colours and hints, but its findings would only repeat the file's. */
function isEditable({ scheme }: Uri): boolean {
    return scheme === "untitled" || workspace.fs.isWritableFileSystem(scheme) === true;
}
