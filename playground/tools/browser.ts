import { execFileSync } from 'node:child_process';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { serveSite } from './site.ts';

/** It only ends a wait for something that never comes. */
export const PATIENCE_MS = 120_000;

/** The built page on loopback, and a Chromium to open it in. `$CHROMIUM` overrides the one on the PATH. */
export class Stage {
    private constructor(
        private readonly browser: Browser,
        private readonly site: Awaited<ReturnType<typeof serveSite>>,
    ) {}

    static async start(): Promise<Stage> {
        const browser = await chromium.launch({
            executablePath: process.env.CHROMIUM ?? onPath('chromium'),
            args: ['--disable-gpu', '--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
        });
        return new Stage(browser, await serveSite(0));
    }

    get url(): string {
        return this.site.url;
    }

    /** An empty tab that may use the clipboard. */
    async tab(options: BrowserContextOptions = {}): Promise<Page> {
        const context = await this.browser.newContext({
            viewport: { width: 1280, height: 720 },
            permissions: ['clipboard-read', 'clipboard-write'],
            ...options,
        });
        context.setDefaultTimeout(PATIENCE_MS);
        // tsx wraps each named function in this helper, also in code that is sent to the page.
        await context.addInitScript('globalThis.__name = (named) => named');
        return context.newPage();
    }

    async open(fragment = '', options: BrowserContextOptions = {}): Promise<Page> {
        const page = await this.tab(options);
        await page.goto(this.url + fragment);
        await settled(page);
        return page;
    }

    async stop(): Promise<void> {
        await this.browser.close();
        await this.site.stop();
    }
}

export function onPath(program: string): string {
    return execFileSync('sh', ['-c', `command -v ${program}`], { encoding: 'utf8' }).trim();
}

/** Waits until the page shows the result of the last change. */
export async function settled(page: Page): Promise<void> {
    await page.locator('main[aria-busy=false]:not([inert])').waitFor();
}

/** Replaces the source through the clipboard, as a user would. */
export async function paste(page: Page, code: string): Promise<void> {
    await page.getByLabel('Source code').focus();
    await page.evaluate((text) => navigator.clipboard.writeText(text), code);
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.press('ControlOrMeta+v');
    await settled(page);
}
