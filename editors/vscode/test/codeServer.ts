import assert from "node:assert/strict";
import { type ChildProcess, execFile, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, realpath, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { type Browser, type BrowserContextOptions, chromium } from "playwright-core";
import which from "which";
import { eventually, Workbench } from "./workbench";

/** What `.ci/vscode` passes in. */
export function given(name: "CODE_SERVER" | "GENERAL_VSIX"): string {
    const value = process.env[name];
    assert(value, `${name} is not set; run these tests with .ci/vscode`);
    return value;
}

const QUIET_SETTINGS = {
    "chat.commandCenter.enabled": false,
    "editor.cursorBlinking": "solid",
    "editor.minimap.enabled": false,
    "extensions.autoCheckUpdates": false,
    "extensions.ignoreRecommendations": true,
    "files.autoSave": "off",
    "git.enabled": false,
    // No test may depend on the machine's speed.
    "orifmt.saveTimeout": 600,
    "security.workspace.trust.startupPrompt": "never",
    "telemetry.telemetryLevel": "off",
    "workbench.colorTheme": "Default Dark Modern",
    "workbench.startupEditor": "none",
};

/** A real VS Code on the loopback address, with a home folder of its own and no orifmt on its `PATH`. */
export class CodeServer {
    private readonly password = randomUUID();
    private server: ChildProcess | undefined;
    private browser: Browser | undefined;
    private address = "";

    private constructor(readonly home: string) {}

    static async create(userSettings: object = {}): Promise<CodeServer> {
        const code = new CodeServer(await realpath(await mkdtemp(path.join(tmpdir(), "orifmt vscode é "))));
        await code.write("data/User/settings.json", JSON.stringify({ ...QUIET_SETTINGS, ...userSettings }));
        await code.configure({});
        return code;
    }

    /** `bin` is on the `PATH`, and `java` is `JAVA_HOME`. Neither exists at first. */
    path(name: string): string {
        return path.join(this.home, name);
    }

    async write(name: string, text: string, mode = 0o644): Promise<void> {
        await mkdir(path.dirname(this.path(name)), { recursive: true });
        await writeFile(this.path(name), text, { mode });
    }

    /** The user's settings for this machine, which an open window follows. */
    configure(settings: object): Promise<void> {
        return this.write("data/Machine/settings.json", JSON.stringify(settings));
    }

    async install(vsix: string): Promise<void> {
        await promisify(execFile)(process.execPath, this.arguments("--install-extension", vsix), {
            env: this.environment(),
        });
    }

    /** Opens a folder of the home folder in a new window, which does not trust it. */
    async open(
        folder: string,
        screen: BrowserContextOptions = { viewport: { width: 1280, height: 720 } },
    ): Promise<Workbench> {
        this.browser ??= await this.start();
        const context = await this.browser.newContext(screen);
        await context.request.post(`${this.address}login`, { form: { password: this.password } });
        const page = await context.newPage();
        await page.goto(`${this.address}?folder=${encodeURIComponent(this.path(folder))}`);
        return new Workbench(page, this.path(folder));
    }

    async close(): Promise<void> {
        await this.browser?.close();
        if (this.server?.pid !== undefined && this.server.exitCode === null) {
            // Its whole group, since an extension host waits hours for its window to come back.
            process.kill(-this.server.pid, "SIGKILL");
            await once(this.server, "exit");
        }
        await rm(this.home, { recursive: true, force: true, maxRetries: 5 });
    }

    private async start(): Promise<Browser> {
        const flags = ["--disable-telemetry", "--disable-update-check", "--disable-proxy"];
        this.server = spawn(process.execPath, this.arguments("--bind-addr", "127.0.0.1:0", ...flags), {
            env: this.environment(),
            detached: true,
        });
        let said = "";
        this.server.stdout?.on("data", (text: Buffer) => (said += text.toString()));
        this.server.stderr?.on("data", (text: Buffer) => (said += text.toString()));
        this.address = await eventually(() => {
            const address = /listening on (http:\S+)/.exec(said)?.[1];
            assert(address, said);
            return address;
        });
        return chromium.launch({
            executablePath: await which("chromium"),
            args: ["--disable-gpu", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
        });
    }

    private arguments(...more: string[]): string[] {
        return [given("CODE_SERVER"), "--user-data-dir", this.path("data"), ...more];
    }

    private environment(): NodeJS.ProcessEnv {
        const tools = (process.env.PATH ?? "").split(":").filter((folder) => !existsSync(path.join(folder, "orifmt")));
        return {
            HOME: this.home,
            LANG: "C.UTF-8",
            // With the two kinds of entry through which a workspace could supply the program.
            PATH: [".", this.path("project/tools"), this.path("bin"), ...tools].join(":"),
            JAVA_HOME: this.path("java"),
            PASSWORD: this.password,
            EXTENSIONS_GALLERY: "{}",
            // Keeps VS Code from taking another PATH from a login shell.
            VSCODE_CLI: "1",
        };
    }
}
