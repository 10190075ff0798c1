import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import spawn from "cross-spawn";
import { type LogOutputChannel, workspace } from "vscode";
import which from "which";

/** An orifmt that has been seen to run. */
export interface Program {
    readonly command: string;
    readonly workingFolder: string;
    readonly version: string;
    readonly origin: "from orifmt.path" | "from the PATH" | "bundled";
}

/** Its message tells the user what to do. */
export class NothingToRun extends Error {}

// A clone's launcher builds the project on first use.
const PATIENCE_MILLIS = 300_000;

/** Tries the setting, else the `PATH`, else the bundled program. */
export async function chooseProgram(extension: string, log: LogOutputChannel, signal: AbortSignal): Promise<Program> {
    // A version manager's shim chooses the program by the files in its working folder.
    const workingFolder = (workspace.isTrusted ? localFolders()[0] : undefined) ?? extension;
    const attempt = async (command: string, origin: Program["origin"]): Promise<Program | string> => {
        try {
            return { command, workingFolder, origin, version: await askVersion(command, workingFolder, signal) };
        } catch (failure) {
            signal.throwIfAborted();
            const reason = failure instanceof Error ? failure.message : String(failure);
            log.warn(`${command} does not run: ${reason}`);
            return reason
                .trim()
                .split("\n", 1)
                .join()
                .replace(/^orifmt: |\.?\s*$/g, "");
        }
    };

    const setting = workspace.getConfiguration("orifmt").get<unknown>("path");
    if (typeof setting === "string" && setting.trim() !== "") {
        const named = expand(setting.trim());
        if (named === undefined) {
            log.info(`orifmt.path is not used: ${setting} needs a folder that is open and trusted`);
        } else {
            // No other is tried: a team names one so that everybody gets the same layout.
            const command = await locate(named);
            const result = command ? await attempt(command, "from orifmt.path") : "no such executable was found";
            if (typeof result === "string") {
                throw new NothingToRun(
                    `orifmt cannot run ${named}: ${result}. Correct or clear the setting orifmt.path.`,
                );
            }
            return result;
        }
    }

    const onPath = await locate("orifmt");
    const installed = onPath && (await attempt(onPath, "from the PATH"));
    if (typeof installed === "object") {
        return installed;
    }

    const launcher = path.join(extension, "server", "bin", "orifmt");
    const bundled = await attempt((await locate(launcher)) ?? launcher, "bundled");
    if (typeof bundled === "string") {
        throw new NothingToRun(
            existsSync(path.join(extension, "server", "lib", "orifmt.jar"))
                ? `orifmt cannot start: ${bundled}. Reopen VS Code once Java 17 or later is installed.`
                : `orifmt cannot start on this system: ${bundled}. Install the extension's general package and Java 17 or later.`,
        );
    }
    return bundled;
}

/** Gives a bare name or an absolute path, or nothing if the setting leads into a workspace that may not choose. */
function expand(setting: string): string | undefined {
    const named = setting.replace(/^(~|\$\{userHome\})(?=[\\/])/, homedir).replace(/^\$\{workspaceFolder\}/, ".");
    if (path.isAbsolute(named) || path.basename(named) === named) {
        return named;
    }
    const folder = localFolders()[0];
    return workspace.isTrusted && folder !== undefined ? path.resolve(folder, named) : undefined;
}

/** Unlike a shell, this looks in no working folder, and in no workspace that is not trusted. */
async function locate(named: string): Promise<string | undefined> {
    const candidates = path.isAbsolute(named)
        ? [named]
        : (process.env.PATH ?? "")
              .split(path.delimiter)
              .map((folder) => folder.replace(/^"(.*)"$/, "$1"))
              .filter((folder) => path.isAbsolute(folder) && (workspace.isTrusted || !isInWorkspace(folder)))
              .map((folder) => path.join(folder, named));
    for (const candidate of candidates) {
        const found = await which(candidate, { nothrow: true });
        if (found !== null) {
            return found;
        }
    }
    return undefined;
}

function isInWorkspace(file: string): boolean {
    return localFolders()
        .map((folder) => path.relative(folder, file))
        .some((way) => !path.isAbsolute(way) && way.split(path.sep)[0] !== "..");
}

function localFolders(): string[] {
    return (workspace.workspaceFolders ?? []).filter(({ uri }) => uri.scheme === "file").map(({ uri }) => uri.fsPath);
}

function askVersion(command: string, cwd: string, signal: AbortSignal): Promise<string> {
    return new Promise((resolve, reject) => {
        const child = spawn(command, ["--version"], {
            cwd,
            signal,
            timeout: PATIENCE_MILLIS,
            stdio: ["ignore", "pipe", "pipe"],
            windowsHide: true,
        });
        let output = "";
        let errors = "";
        child.stdout?.setEncoding("utf8").on("data", (text: string) => (output += text));
        child.stderr?.setEncoding("utf8").on("data", (text: string) => (errors += text));
        child.on("error", reject);
        child.on("close", (code, endedBy) => {
            const version = /^orifmt (\S+)/.exec(output)?.[1];
            if (code !== 0) {
                reject(new Error(errors.trim() || `it ended with ${String(code ?? endedBy)}`));
            } else if (version === undefined) {
                reject(new Error("it is some other program"));
            } else {
                resolve(version);
            }
        });
    });
}
