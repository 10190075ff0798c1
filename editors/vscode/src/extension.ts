import { commands, type ExtensionContext, window, workspace } from "vscode";
import { registerPairs } from "./pairs";
import { registerRulePages } from "./rulePages";
import { Server } from "./server";
import { registerWithoutPipes } from "./withoutPipes";

let running: Server | undefined;

export function activate(context: ExtensionContext): void {
    const log = window.createOutputChannel("orifmt", { log: true });
    const server = new Server(context.extensionPath, log);
    running = server;
    context.subscriptions.push(
        log,
        commands.registerCommand("orifmt.restart", () => server.restart()),
        commands.registerCommand("orifmt.showLog", () => {
            log.show();
        }),
        workspace.onDidChangeConfiguration(async (change) => {
            if (change.affectsConfiguration("orifmt.path")) {
                await server.restart();
            }
        }),
        workspace.onDidGrantWorkspaceTrust(() => server.restart()),
        registerPairs(),
        registerRulePages(),
        registerWithoutPipes(server),
    );
    void server.restart();
}

export async function deactivate(): Promise<void> {
    await running?.close();
}
