import assert from "node:assert/strict";
import { rename, writeFile } from "node:fs/promises";
import path from "node:path";
import { afterEach, before, it } from "node:test";
import { eventually, type Workbench } from "./workbench";

const MODULE = "pub @add (to: int, amount: int) -> int = to + amount;\n";
const USER = 'use "./module" { add };\n\n@f (x: int) -> int = x |> add(amount: 1);\n';

export const VIEW_FILES = {
    "module.ori": MODULE,
    "long.ori": USER.replace("\n\n", `\n\n${"// Filler.\n".repeat(200)}`),
    "moved.ori": USER,
    "renamed.ori": USER,
    "user.ori": USER,
};

/** These share a window with other tests, since a new one takes long to open. */
export function withoutPipesTests(opened: () => Workbench): void {
    let window: Workbench;

    const notice = () => window.page.locator(".statusbar-item", { hasText: "out of date" });

    async function expectNotice(reason: RegExp): Promise<void> {
        await notice().filter({ hasText: reason }).waitFor();
    }

    async function showView(name: string): Promise<void> {
        await window.openFile(name);
        await window.command("orifmt: Show File Without Pipes");
        await window.expectShown(/^use/, 1);
    }

    before(() => {
        window = opened();
    });

    afterEach(async () => {
        await window.page.keyboard.press("Control+1");
        await window.command("View: Close Editors in Other Groups");
        await notice().waitFor({ state: "detached" });
    });

    it("follows edits, and a closed import that changes on disk", async () => {
        await showView("user.ori");
        await window.expectShown(/^[^|]*add\(to: [^|]*amount: 1\)[^|]*$/, 1);
        await window.goTo(3, 40);
        await window.type("2");
        await window.expectShown(/amount: 12\)/, 1);
        await writeFile(path.join(window.folder, "module.ori"), MODULE.replaceAll("to", "base"));
        await window.expectShown(/add\(base: /, 1);
        await window.command("File: Revert File");
    });

    it("says where it is seen that a syntax error holds it back, and moves no line", async () => {
        await showView("long.ori");
        await window.page.keyboard.press("Control+2");
        await window.goTo(203, 1);
        await window.expectShown(/amount: 1\)/, 1);
        const earlier = await window.shown(1);
        await window.page.keyboard.press("Control+1");
        await window.goTo(203, 40);
        await window.type(" +");
        await expectNotice(/line 203: expected/);
        assert.equal(await window.shown(1), earlier);
        await eventually(async () => {
            const word = window.editor(1).locator(".view-line > span > span", { hasText: "amount" }).first();
            assert.notEqual(await word.evaluate((element) => getComputedStyle(element).opacity), "1");
        });
        await window.type(" 2");
        await window.expectShown(/amount: 1 \+ 2\)/, 1);
        await notice().waitFor({ state: "detached" });
        await window.command("File: Revert File");
    });

    it("follows a file that is renamed in VS Code", async () => {
        await showView("renamed.ori");
        await window.command("File: Focus on Files Explorer");
        await window.page.keyboard.press("F2");
        await window.page.locator(".explorer-folders-view input").fill("new.ori");
        await window.page.keyboard.press("Enter");
        await window.page.locator(".tab", { hasText: "new (without pipes)" }).waitFor();
        await window.page.locator(".tab", { hasText: "renamed (without pipes)" }).waitFor({ state: "detached" });
        await window.expectShown(/^use[^|]*amount: 1\)/, 1);
    });

    it("says so if another program moves the file", async () => {
        await showView("moved.ori");
        await rename(path.join(window.folder, "moved.ori"), path.join(window.folder, "moved.txt"));
        await expectNotice(/the file was moved or deleted/);
    });

    it("does not bring back a nameless file for its view without pipes", async () => {
        await window.command("File: New Untitled Text File");
        await window.page.locator('.monaco-editor.focused[data-uri^="untitled:"]').waitFor();
        await window.command("Change Language Mode");
        await window.page.getByPlaceholder("Select Language Mode").fill("Ori");
        await window.page.locator(".quick-input-list .label-name").getByText("Ori", { exact: true }).click();
        await window.editor().click();
        await window.page.keyboard.insertText("@f () -> int = 1;\n");
        await window.command("orifmt: Show File Without Pipes");
        await window.expectShown(/^@f/, 1);
        await window.command("View: Revert and Close Editor");
        await window.page.locator('.monaco-editor[data-uri^="untitled:"]').waitFor({ state: "detached" });
        await expectNotice(/the file was closed/);
    });
}
