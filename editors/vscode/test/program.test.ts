import assert from "node:assert/strict";
import { readdir, readFile, rm } from "node:fs/promises";
import { after, before, describe, it } from "node:test";
import { createVSIX } from "@vscode/vsce";
import { CodeServer, given } from "./codeServer";
import { installJava } from "./java";
import { eventually, type Workbench } from "./workbench";

describe("choosing the program, beside Ori's own extension", () => {
    let code: CodeServer;
    let window: Workbench;

    /** A program that notes each run in `runs`, waits while there is a file `hold`, and is the bundled one otherwise. */
    async function addProgram(name: string): Promise<void> {
        const extensions = code.path("data/extensions");
        const installed = (await readdir(extensions)).find((folder) => folder.startsWith("orifmt.orifmt-"));
        assert(installed);
        const real = `${extensions}/${installed}/server/bin/orifmt`;
        const script = `#!/bin/sh
            echo "${name} $1 $$" >>"$HOME/runs"
            while [ -e "$HOME/hold" ]; do sleep 0.1; done
            exec "${real}" "$@"`;
        await code.write(name, script, 0o755);
    }

    async function runs(): Promise<string> {
        return readFile(code.path("runs"), "utf8");
    }

    async function lastServer(): Promise<number> {
        return Number([...(await runs()).matchAll(/ lsp (\d+)/g)].at(-1)?.[1]);
    }

    /** It declares what the real one does: the language, its pairs of brackets, and a grammar. */
    async function installOriExtension(): Promise<void> {
        const contributes = {
            languages: [{ id: "ori", aliases: ["Ori", "ori"], extensions: [".ori"], configuration: "./pairs.json" }],
            grammars: [{ language: "ori", scopeName: "source.ori", path: "./grammar.json" }],
        };
        const manifest = { name: "ori-lang", publisher: "ori-lang", version: "0.1.0", engines: { vscode: "^1.75.0" } };
        await code.write(
            "ori/pairs.json",
            JSON.stringify({
                autoClosingPairs: [
                    ["(", ")"],
                    ["[", "]"],
                    ['"', '"'],
                ],
            }),
        );
        const grammar = { scopeName: "source.ori", patterns: [{ match: ";", name: "invalid.ori" }] };
        await code.write("ori/package.json", JSON.stringify({ ...manifest, contributes, files: ["*.json"] }));
        await code.write("ori/grammar.json", JSON.stringify(grammar));
        const packagePath = code.path("ori.vsix");
        const lenient = { dependencies: false, allowMissingRepository: true, skipLicense: true };
        await createVSIX({ cwd: code.path("ori"), packagePath, ...lenient });
        await code.install(packagePath);
    }

    before(async () => {
        code = await CodeServer.create();
        await code.install(given("GENERAL_VSIX"));
        await installOriExtension();
        await code.write("runs", "");
        await code.write("project/a.ori", "@f()->int=1+2;\n");
        await code.write(
            "project/.vscode/settings.json",
            JSON.stringify({ "orifmt.path": code.path("project/chosen") }),
        );
        for (const name of ["project/chosen", "project/orifmt", "project/tools/orifmt"]) {
            await addProgram(name);
        }
        window = await code.open("project");
        await window.openFile("a.ori");
    });

    after(() => code.close());

    it("says once what to install if nothing can run, and still saves", async () => {
        await window.expectStatus(/not running/);
        await window.page.keyboard.type(" ");
        await window.saveAndExpect("a.ori", " @f()->int=1+2;\n");
        await window.expectMessages(/^orifmt cannot start: Java 17 or later is needed/);
    });

    it("passes over a broken program on the PATH", async () => {
        await installJava(code);
        await code.write("bin/orifmt", "#!/bin/sh\nexit 3\n", 0o755);
        await window.command("orifmt: Restart Server");
        await window.expectStatus(/bundled/);
        await window.saveAndExpect("a.ori", "@f () -> int = 1 + 2;\n");
    });

    it("leaves the other extension's grammar in place", async () => {
        await eventually(async () => {
            assert.equal(await window.colourOf(";"), "rgb(244, 71, 71)");
        });
    });

    it("closes no bracket inside a literal", async () => {
        const line = `let $a = split(sep: "(", or: '[');`;
        await window.goTo(2, 1);
        await window.type(line);
        await window.saveAndExpect("a.ori", `@f () -> int = 1 + 2;\n\n${line}\n`);
        await window.page.keyboard.press("Control+a");
        await window.page.keyboard.insertText("@f () -> int = 1 + 2;\n");
        await window.saveAndExpect("a.ori", "@f () -> int = 1 + 2;\n");
    });

    it("prefers the PATH to the bundled program", async () => {
        await addProgram("bin/orifmt");
        await window.command("orifmt: Restart Server");
        await window.expectStatus(/from the PATH/);
        assert.match(await runs(), /^bin\/orifmt lsp/m);
    });

    it("prefers the user's setting to the PATH, and ends the earlier server", async () => {
        const earlier = await lastServer();
        await addProgram("mine/orifmt");
        await code.configure({ "orifmt.path": "~/mine/orifmt" });
        await window.expectStatus(/from orifmt\.path/);
        assert.match(await runs(), /^mine\/orifmt lsp/m);
        await eventually(() => {
            assert.throws(() => process.kill(earlier, 0), { code: "ESRCH" });
        });
    });

    it("runs no other program if the setting is wrong", async () => {
        await rm(code.path("mine/orifmt"));
        await window.command("orifmt: Restart Server");
        await window.expectStatus(/not running/);
        await window.expectMessages(/cannot run .*mine\/orifmt.*the setting orifmt\.path/);
    });

    it("has run nothing of the workspace before it is trusted", async () => {
        await code.configure({ "orifmt.path": "./orifmt" });
        await window.expectStatus(/from the PATH/);
        assert.doesNotMatch(await runs(), /project/);
    });

    it("runs the workspace's choice once it is trusted", async () => {
        await window.trust();
        await window.expectStatus(/from orifmt\.path/);
        assert.match(await runs(), /^project\/chosen lsp/m);
        await window.expectMessages();
    });

    it("lets a save wait for a server that is slow to stop and to start", async () => {
        await code.write("hold", "");
        process.kill(await lastServer(), "SIGSTOP");
        await window.command("orifmt: Restart Server");
        await window.expectStatus(/not running|starting/);
        await window.goTo(1, 1);
        await window.page.keyboard.type(" //a\n");
        await window.page.keyboard.press("Control+s");
        await window.page.getByText("Running 'orifmt' Formatter").first().waitFor();
        await rm(code.path("hold"));
        await window.expectOnDisk("a.ori", "// a\n@f () -> int = 1 + 2;\n");
    });

    it("comes back after the server has died", async () => {
        process.kill(await lastServer(), "SIGKILL");
        await window.goTo(2, 20);
        await window.page.keyboard.type("+ ");
        await window.page.locator(".squiggly-error").waitFor();
        await window.command("File: Revert File");
    });

    it("indents what was typed while the server was slow", async () => {
        const server = await lastServer();
        await window.goTo(2, 1);
        await window.page.keyboard.press("Shift+End");
        process.kill(server, "SIGSTOP");
        await window.type("@f () -> int = {\nx\n|> abs");
        await window.expectCursor(4, 11);
        process.kill(server, "SIGCONT");
        await window.expectShown(/\{\n {4}x\n {8}\|> .*abs\n\}/);
        await window.command("File: Revert File");
    });

    /** Starts a script in orifmt's place, and saves two changes. */
    async function saveTwiceWith(script: string, status: RegExp): Promise<void> {
        await code.write("project/chosen", `#!/bin/sh\n${script}\n`, 0o755);
        await window.command("orifmt: Restart Server");
        await window.expectStatus(status);
        await saveTwice();
    }

    async function saveTwice(): Promise<void> {
        const text = await readFile(code.path("project/a.ori"), "utf8");
        await window.goTo(1, 1);
        for (const added of ["1", "11"]) {
            await window.type("1");
            await window.saveAndExpect("a.ori", added + text);
        }
    }

    const TELL_VERSION = '[ "$1" = --version ] && exec echo orifmt 0.0.0';

    it("saves, and says so once, if a running server hangs", async () => {
        await code.configure({ "orifmt.saveTimeout": 1, "editor.lineNumbers": "off" });
        // The line numbers go when VS Code has read the settings.
        await window.page.locator(".editor-group-container .line-numbers").first().waitFor({ state: "detached" });
        await window.expectStatus(/from orifmt\.path/);
        process.kill(await lastServer(), "SIGSTOP");
        await saveTwice();
        await window.expectMessages(/^orifmt does not answer/);
    });

    for (const [when, script] of [
        ["before it tells its version", "exec sleep 600"],
        ["at its start", `${TELL_VERSION}\nexec sleep 600`],
    ] as const) {
        it(`saves, and says so once, if the server hangs ${when}`, async () => {
            await saveTwiceWith(script, /starting/);
            await window.expectMessages(/^orifmt does not answer/);
        });
    }

    it("saves, and says so once, if the server exits at its start", async () => {
        await saveTwiceWith(`${TELL_VERSION}\nexit 1`, /not running/);
        await window.expectMessages(/^orifmt ended as it started/);
    });
});

describe("the Linux package, without Java", { skip: !process.env.LINUX_VSIX && "no native archive is built" }, () => {
    let code: CodeServer;

    before(async () => {
        code = await CodeServer.create();
    });

    after(() => code.close());

    it("colours, fixes and formats", async () => {
        await code.install(process.env.LINUX_VSIX ?? "");
        await code.write("project/a.ori", "@f(text:str)->str=text|>(v->v.trim());\n");
        const window = await code.open("project");
        await window.openFile("a.ori");
        await window.expectStatus(/bundled/);
        await window.page.locator(".squiggly-warning").waitFor();
        await eventually(async () => {
            assert.notEqual(await window.colourOf("trim"), await window.colourOf("str"));
        });
        await window.goTo(1, 27);
        await window.chooseAction("Quick Fix...", /\.trim\(\)/);
        await window.saveAndExpect("a.ori", "@f (text: str) -> str = text |> .trim();\n");
        await window.command("orifmt: Show File Without Pipes");
        await window.expectShown(/^[^|]*\w\.trim\(\)/, 1);
        await window.expectMessages();
    });
});
