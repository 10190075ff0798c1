import assert from 'node:assert/strict';
import { after, type TestContext } from 'node:test';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { settled, Stage } from '../tools/browser.ts';
import { shows } from './screen.ts';

export const stage = await Stage.start();
after(() => stage.stop());

/** Opens the page for one test, which then also fails on any error in it, and on a request to another host. */
export async function visit(t: TestContext, fragment = '', options: BrowserContextOptions = {}): Promise<Page> {
    const page = await stage.tab(options);
    await page.addInitScript(withoutLongTimers);
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => request.url().startsWith(stage.url) || faults.push(request.url()));
    t.after(async () => {
        await page.context().close();
        assert.deepEqual(faults, []);
    });
    await page.goto(stage.url + fragment);
    await settled(page);
    return page;
}

/** Or a slow machine would lose a toast before it is read, and a worker before it answers. */
function withoutLongTimers(): void {
    const start = window.setTimeout.bind(window);
    Object.assign(window, { setTimeout: (work: () => void, delay = 0) => (delay > 2000 ? 0 : start(work, delay)) });
}

export async function copyLink(page: Page): Promise<string> {
    await page.getByRole('button', { name: 'Copy link' }).click();
    await shows(page, '#toast', 'Link copied');
    return new URL(await page.evaluate(() => navigator.clipboard.readText())).hash;
}
