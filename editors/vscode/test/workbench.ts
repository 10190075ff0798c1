import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Locator, Page } from "playwright-core";

// It only ends a wait for something that never comes.
const PATIENCE_MILLIS = Number(process.env.PATIENCE_SECONDS ?? 180) * 1000;
// After this long, a pop-up is asked for again.
const POP_UP_MILLIS = 8000;
const KEY_MILLIS = 30;

/** Repeats a check until it passes. */
export async function eventually<T>(check: () => Promise<T> | T): Promise<T> {
    const end = Date.now() + PATIENCE_MILLIS;
    for (;;) {
        try {
            return await check();
        } catch (failure) {
            if (Date.now() > end) {
                throw failure;
            }
            await sleep(150);
        }
    }
}

/** One window of VS Code, used through its keyboard and mouse alone. */
export class Workbench {
    constructor(
        readonly page: Page,
        readonly folder: string,
    ) {
        page.setDefaultTimeout(PATIENCE_MILLIS);
    }

    /** The text area of the first editor group, or of another. */
    editor(group = 0): Locator {
        return this.page.locator(".editor-group-container").nth(group).locator(".view-lines").first();
    }

    async openFile(name: string): Promise<void> {
        await this.page.locator(".explorer-folders-view").getByText(name, { exact: true }).dblclick();
        await this.page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
    }

    async command(title: string): Promise<void> {
        const entry = this.page.locator(".quick-input-list .label-name").getByText(title, { exact: true }).first();
        await this.popUp(entry, () => this.quickInput(`>${title}`));
        await entry.click();
    }

    async goTo(line: number, column: number): Promise<void> {
        const entry = this.page.locator(".quick-input-list").getByText(`Go to line ${String(line)} and`);
        await this.popUp(entry, () => this.quickInput(`:${String(line)}:${String(column)}`));
        await this.page.keyboard.press("Enter");
    }

    /** Shows the hover of a place, which must have this text. */
    async hover(line: number, column: number, text: RegExp): Promise<Locator> {
        const hover = this.page.locator(".monaco-hover", { hasText: text });
        await this.goTo(line, column);
        await this.popUp(hover, () => this.command("Show or Focus Hover"));
        return hover;
    }

    /** Chooses from the menu of code actions that a command opens. */
    async chooseAction(menu: "Quick Fix..." | "Refactor...", title: RegExp): Promise<void> {
        const wanted = this.page.locator(".action-widget .monaco-list-row.action", { hasText: title });
        await this.popUp(wanted, () => this.command(menu));
        await eventually(async () => {
            if (!(await wanted.getAttribute("class"))?.includes("focused")) {
                await this.page.keyboard.press("ArrowDown");
                assert.fail(`${String(title)} is not chosen yet`);
            }
        });
        await this.page.keyboard.press("Enter");
        await this.page.locator(".tab.active.dirty").waitFor();
    }

    /** Presses each key. A line feed is Enter. */
    async type(keys: string): Promise<void> {
        await this.page.keyboard.type(keys, { delay: KEY_MILLIS });
    }

    async expectCursor(line: number, column: number): Promise<void> {
        await eventually(async () => {
            const shown = await this.page.locator('[id="status.editor.selection"]').innerText();
            assert.equal(shown.trim(), `Ln ${String(line)}, Col ${String(column)}`);
        });
    }

    /** The list of suggestions, once it is open and has this one. */
    async expectSuggestion(text: RegExp): Promise<Locator> {
        const list = this.page.locator(".suggest-widget.visible");
        await list.locator(".monaco-list-row", { hasText: text }).first().waitFor();
        return list;
    }

    async saveAndExpect(name: string, text: string): Promise<void> {
        await this.page.keyboard.press("Control+s");
        await this.expectOnDisk(name, text);
    }

    async expectOnDisk(name: string, text: string): Promise<void> {
        await eventually(async () => {
            assert.equal(await readFile(path.join(this.folder, name), "utf8"), text);
        });
        await this.page.locator(".tab.active.dirty").waitFor({ state: "detached" });
    }

    async trust(): Promise<void> {
        await this.command("Workspaces: Manage Workspace Trust");
        await this.page
            .getByRole("button", { name: /^Trust\b(?! Parent)/ })
            .first()
            .click();
        await this.page.locator(".statusbar").getByText("Restricted Mode").waitFor({ state: "detached" });
        await this.command("View: Close Editor");
    }

    /** Waits until the language's status item says this. */
    async expectStatus(text: RegExp): Promise<void> {
        await eventually(async () => {
            await this.page.keyboard.press("Escape");
            await this.page.locator('[id="status.languageStatus"]').click();
            const items = await this.page.locator(".hover-language-status").allInnerTexts();
            assert.match(items.join("\n"), text);
        });
        await this.page.keyboard.press("Escape");
        await this.page.keyboard.press("Control+1");
    }

    /** Waits until these are all the pop-up messages, and clears them. */
    async expectMessages(...wanted: RegExp[]): Promise<void> {
        await this.command("Notifications: Show Notifications");
        await this.page.locator(".notifications-center.visible").waitFor();
        await eventually(async () => {
            const shown = await this.page
                .locator(".notifications-center .notification-list-item-message")
                // VS Code's own complaint about a slow machine.
                .filter({ hasNotText: /extension host/i })
                .allInnerTexts();
            assert.equal(shown.length, wanted.length, shown.join("\n"));
            wanted.forEach((pattern, i) => {
                assert.match(shown[i] ?? "", pattern);
            });
        });
        await this.command("Notifications: Clear All Notifications");
    }

    colourOf(word: string, group = 0): Promise<string> {
        const span = this.editor(group).locator(".view-line > span > span", { hasText: word }).first();
        return span.evaluate((element) => getComputedStyle(element).color);
    }

    /** What an editor shows, hints included. */
    async shown(group = 0): Promise<string> {
        const lines = await this.editor(group)
            .locator(".view-line")
            .evaluateAll((all) =>
                all.map((line) => ({ top: (line as HTMLElement).offsetTop, text: line.textContent })),
            );
        return lines
            .sort((a, b) => a.top - b.top)
            .map(({ text }) => text.replace(/[\u00a0\u200a]/g, " "))
            .join("\n");
    }

    async expectShown(text: RegExp, group = 0): Promise<void> {
        await eventually(async () => {
            assert.match(await this.shown(group), text);
        });
    }

    private async quickInput(text: string): Promise<void> {
        await this.page.keyboard.press("F1");
        await this.page.locator(".quick-input-box input").fill(text, { timeout: POP_UP_MILLIS });
    }

    /** A late change of focus closes a pop-up, and one that is opened too early lacks what has not yet arrived. */
    private async popUp(wanted: Locator, open: () => Promise<void>): Promise<void> {
        await eventually(async () => {
            try {
                await open();
                await wanted.waitFor({ timeout: POP_UP_MILLIS });
            } catch (failure) {
                await this.page.keyboard.press("Escape");
                throw failure;
            }
        });
    }
}
