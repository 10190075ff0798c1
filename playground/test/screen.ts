import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { PATIENCE_MS } from '../tools/browser.ts';

/** The lines that an editor has on the screen, without hints. */
export function codeIn(page: Page, editor: '#source' | '#output'): Promise<string> {
    return page.locator(`${editor} .cm-line`).evaluateAll(withoutHints);
}

/** Runs in the page. */
export function withoutHints(lines: Element[]): string {
    return lines
        .map((line) => {
            const copy = line.cloneNode(true) as Element;
            copy.querySelectorAll('.hint, .cm-placeholder').forEach((extra) => extra.remove());
            return copy.textContent;
        })
        .join('\n');
}

/** Waits for an editor to hold a text, or an element to show one. */
export async function shows(page: Page, selector: string, wanted: string | RegExp): Promise<void> {
    const read = () =>
        selector === '#source' || selector === '#output'
            ? codeIn(page, selector)
            : page
                  .locator(selector)
                  .filter({ visible: true })
                  .allInnerTexts()
                  .then((texts) => texts.join('\n'));
    await eventually(selector, read, wanted);
}

export async function eventually(what: string, read: () => Promise<string>, wanted: string | RegExp): Promise<void> {
    const deadline = Date.now() + PATIENCE_MS;
    let text = await read();
    while (!(typeof wanted === 'string' ? text === wanted : wanted.test(text))) {
        assert.ok(Date.now() < deadline, `${what} should show ${String(wanted)}, but shows ${text}`);
        await setTimeout(25);
        text = await read();
    }
}
