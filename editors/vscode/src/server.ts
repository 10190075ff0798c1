import { once } from "node:events";
import { commands, type Disposable, languages, LanguageStatusSeverity, type LogOutputChannel, window } from "vscode";
import { DocumentFormattingRequest } from "vscode-languageclient/node";
import { Client } from "./client";
import { chooseProgram, NothingToRun, type Program } from "./program";
import { SaveWait } from "./saveWait";

// A server that ends this often within the period is not started again.
const MOST_CRASHES = 3;
const CRASH_PERIOD_MILLIS = 180_000;

const BUTTONS = {
    "Open Settings": ["workbench.action.openSettings", "orifmt.path"],
    "Restart Server": ["orifmt.restart"],
    "Show Log": ["orifmt.showLog"],
} as const;

/** Runs one `orifmt lsp` for the window, and shows its state among the language's status items. */
export class Server {
    private readonly status = languages.createLanguageStatusItem("orifmt", { language: "ori" });

    private client: Client | undefined;
    private lastChange = Promise.resolve();
    private attempt = new AbortController();
    private crashes: number[] = [];

    constructor(
        private readonly extension: string,
        private readonly log: LogOutputChannel,
    ) {
        this.status.name = "orifmt";
        this.status.command = { title: "Show Log", command: "orifmt.showLog" };
    }

    /** The client, once a start that is under way has ended. */
    async ready(): Promise<Client | undefined> {
        await this.lastChange;
        return this.client?.isRunning() ? this.client : undefined;
    }

    restart(): Promise<void> {
        let hasComplained = false;
        const wait = new SaveWait(() => {
            if (!hasComplained) {
                hasComplained = true;
                void complain("orifmt does not answer. Files are saved unformatted until it does.", "Restart Server");
            }
        });
        const standIn = this.holdFormatting(wait);
        return this.stopThen((signal) => this.start(wait, signal)).finally(() => {
            standIn.dispose();
        });
    }

    close(): Promise<void> {
        return this.stopThen(() => {
            this.status.dispose();
        });
    }

    /** Changes run one after another, so there are never two servers, and only the latest one starts any. */
    private stopThen(next: (signal: AbortSignal) => Promise<void> | void): Promise<void> {
        this.attempt.abort();
        const { signal } = (this.attempt = new AbortController());
        this.lastChange = this.lastChange.then(async () => {
            const { client } = this;
            this.client = undefined;
            this.show("not running");
            await client?.end();
            await next(signal);
        });
        return this.lastChange;
    }

    private async start(wait: SaveWait, signal: AbortSignal): Promise<void> {
        this.show("starting");
        try {
            signal.throwIfAborted();
            const program = await chooseProgram(this.extension, this.log, signal);
            this.log.info(`Starting ${program.command}, version ${program.version}`);
            let hasStarted = false;
            const failed = new AbortController();
            this.client = new Client(program, this.log, wait, () => {
                failed.abort();
                if (hasStarted && !signal.aborted) {
                    this.recover();
                }
            });
            // A server that hangs must not block a restart.
            await Promise.race([this.client.start(), once(signal, "abort"), once(failed.signal, "abort")]);
            signal.throwIfAborted();
            failed.signal.throwIfAborted();
            hasStarted = true;
            this.show(program);
        } catch (failure) {
            if (signal.aborted) {
                return;
            }
            this.show("not running");
            if (failure instanceof NothingToRun) {
                void complain(failure.message, "Open Settings");
            } else {
                void complain("orifmt ended as it started, so files are saved unformatted.", "Restart Server");
            }
        }
    }

    private recover(): void {
        const now = Date.now();
        this.crashes = [...this.crashes.filter((time) => now - time < CRASH_PERIOD_MILLIS), now];
        if (this.crashes.length < MOST_CRASHES) {
            void this.restart();
        } else {
            this.crashes = [];
            this.show("not running");
            void complain("orifmt keeps crashing, so files are saved unformatted.", "Restart Server");
        }
    }

    /** Makes a save wait for a start or a restart, where it would pass unformatted. */
    private holdFormatting(wait: SaveWait): Disposable {
        return languages.registerDocumentFormattingEditProvider("ori", {
            provideDocumentFormattingEdits: async (document, options, token) => {
                const formatter = (await wait.limit(() => this.ready()))
                    ?.getFeature(DocumentFormattingRequest.method)
                    .getProvider(document);
                return formatter?.provideDocumentFormattingEdits(document, options, token);
            },
        });
    }

    private show(state: Program | "starting" | "not running"): void {
        const isRunning = typeof state === "object";
        this.status.text = isRunning ? `orifmt ${state.version}` : "orifmt";
        this.status.detail = isRunning ? state.origin : state;
        this.status.busy = state === "starting";
        this.status.severity =
            state === "not running" ? LanguageStatusSeverity.Error : LanguageStatusSeverity.Information;
    }
}

async function complain(message: string, remedy: keyof typeof BUTTONS): Promise<void> {
    const choice = await window.showErrorMessage(message, remedy, "Show Log");
    if (choice !== undefined) {
        const [command, ...values] = BUTTONS[choice];
        await commands.executeCommand(command, ...values);
    }
}
