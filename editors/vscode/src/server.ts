import type { ChildProcess } from "node:child_process";
import spawn from "cross-spawn";
import {
    commands,
    type Disposable,
    EventEmitter,
    languages,
    LanguageStatusSeverity,
    type LogOutputChannel,
    type Uri,
    window,
    workspace,
} from "vscode";
import { DocumentFormattingRequest, LanguageClient, RevealOutputChannelOn, State } from "vscode-languageclient/node";
import { chooseProgram, NothingToRun, type Program } from "./program";
import { linkToPreview } from "./rulePages";

/** Runs one `orifmt lsp` for the window, and shows its state among the language's status items. */
export class Server {
    private readonly status = languages.createLanguageStatusItem("orifmt", { language: "ori" });
    private readonly started = new EventEmitter<void>();
    readonly onDidStart = this.started.event;

    private client: LanguageClient | undefined;
    private child: ChildProcess | undefined;
    private lastChange = Promise.resolve();
    private search = new AbortController();

    constructor(
        private readonly extension: string,
        private readonly log: LogOutputChannel,
    ) {
        this.status.name = "orifmt";
        this.status.command = { title: "Show Log", command: "orifmt.showLog" };
    }

    /** The client, once a start that is under way has ended. */
    async ready(): Promise<LanguageClient | undefined> {
        await this.lastChange;
        return this.client?.isRunning() ? this.client : undefined;
    }

    restart(): Promise<void> {
        const standIn = this.holdFormatting();
        return this.stopThen((signal) => this.start(signal)).finally(() => {
            standIn.dispose();
        });
    }

    close(): Promise<void> {
        return this.stopThen(() => {
            this.status.dispose();
            this.started.dispose();
        });
    }

    /** Changes run one after another, so there are never two servers, and only the latest one starts any. */
    private stopThen(next: (signal: AbortSignal) => Promise<void> | void): Promise<void> {
        this.search.abort();
        const { signal } = (this.search = new AbortController());
        this.lastChange = this.lastChange.then(async () => {
            await this.stop();
            await next(signal);
        });
        return this.lastChange;
    }

    private async start(signal: AbortSignal): Promise<void> {
        this.show(State.Starting);
        try {
            signal.throwIfAborted();
            const program = await chooseProgram(this.extension, this.log, signal);
            this.log.info(`Starting ${program.command}, version ${program.version}`);
            this.client = this.connect(program);
            await this.client.start();
        } catch (failure) {
            if (signal.aborted) {
                return;
            }
            this.show(State.Stopped);
            if (failure instanceof NothingToRun) {
                void this.complain(failure.message);
            } else {
                // The client has told the user.
                this.log.error(String(failure));
            }
        }
    }

    /** Makes a save wait for a start or a restart, where it would pass unformatted. */
    private holdFormatting(): Disposable {
        return languages.registerDocumentFormattingEditProvider("ori", {
            provideDocumentFormattingEdits: async (document, options, token) => {
                const formatter = (await this.ready())
                    ?.getFeature(DocumentFormattingRequest.method)
                    .getProvider(document);
                return formatter?.provideDocumentFormattingEdits(document, options, token);
            },
        });
    }

    private async stop(): Promise<void> {
        const { client, child } = this;
        this.client = this.child = undefined;
        try {
            await client?.dispose();
        } catch {
            child?.kill("SIGKILL");
        }
    }

    private connect(program: Program): LanguageClient {
        const launch = () => {
            this.child = spawn(program.command, ["lsp"], { cwd: program.workingFolder, windowsHide: true });
            return Promise.resolve(this.child);
        };
        const client = new LanguageClient("orifmt", "orifmt", launch, {
            documentSelector: [{ language: "ori" }],
            outputChannel: this.log,
            revealOutputChannelOn: RevealOutputChannelOn.Never,
            middleware: {
                handleDiagnostics(uri, diagnostics, next) {
                    next(uri, isEditable(uri) ? diagnostics.map(linkToPreview) : []);
                },
            },
        });
        client.onDidChangeState(({ newState }) => {
            this.show(newState, program);
            if (newState === State.Running) {
                this.started.fire();
            }
        });
        return client;
    }

    private show(state: State, program?: Program): void {
        const isUp = state === State.Running || state === State.Starting;
        this.status.text = program ? `orifmt ${program.version}` : "orifmt";
        this.status.detail = state === State.Running ? program?.origin : isUp ? "starting" : "not running";
        this.status.busy = state === State.Starting;
        this.status.severity = isUp ? LanguageStatusSeverity.Information : LanguageStatusSeverity.Error;
    }

    private async complain(message: string): Promise<void> {
        const choice = await window.showErrorMessage(message, "Open Settings", "Show Log");
        if (choice === "Open Settings") {
            await commands.executeCommand("workbench.action.openSettings", "orifmt.path");
        } else if (choice === "Show Log") {
            this.log.show();
        }
    }
}

/** A view such as a file's old revision gets colours and hints, but its findings would only repeat the file's. */
function isEditable({ scheme }: Uri): boolean {
    return scheme === "untitled" || workspace.fs.isWritableFileSystem(scheme) === true;
}
