import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { paste, settled } from '../tools/browser.ts';
import { MAX_CODE_LENGTH } from '../web/limits.ts';
import { codeIn, shows } from './screen.ts';
import { stage, visit } from './visit.ts';

async function stillWorks(page: Page): Promise<void> {
    await page.getByRole('tab', { name: 'Formatted' }).click();
    await paste(page, 'let $a=1;');
    await shows(page, '#output', 'let $a = 1;\n');
    await shows(page, '#reason, #notice', '');
}

test('a syntax error is marked and named, and nothing is rewritten', async (t) => {
    const page = await visit(t);
    await paste(page, '// 🍰\nlet $a = 1 +;');
    await shows(page, '#summary', '1 syntax error');
    await shows(page, '#reason', /syntax error\.\s+2:13 expected/);
    await shows(page, '#problems button', '2:13');
    await shows(page, '.cm-lintRange-error', ';');
    await page.getByRole('button', { name: 'Format' }).click();
    await shows(page, '#notice', /Nothing was changed: line 2 has a syntax error/);
    await stillWorks(page);
});

test('deep nesting gives a result or a message, in every tab', async (t) => {
    const page = await visit(t);
    for (const [open, close, times] of [
        ['(', ')', 500],
        ['{ let $v = x -> if x then 1 |> (y -> ', ') else 2; v }', 250],
    ] as const) {
        await paste(page, `let $a = ${open.repeat(times)}1${close.repeat(times)};`);
        for (const tab of await page.getByRole('tab').all()) {
            await tab.click();
            await settled(page);
            if (await page.locator('#reason').isVisible()) {
                await shows(page, '#reason', /nested too deeply|500 levels/);
            } else {
                await shows(page, '#output', /^let \$a =|^Part\.File/);
            }
        }
    }
    await paste(page, `let $a = ${'['.repeat(5000)}`);
    await shows(page, '#reason, #problems', /nested too deeply|500 levels/);
    await stillWorks(page);
});

test('a paste past the limit is refused whole, and one at the limit is checked', async (t) => {
    const page = await visit(t);
    const before = await codeIn(page, '#source');
    await paste(page, 'x'.repeat(MAX_CODE_LENGTH + 1));
    await shows(page, '#notice', /up to 100,000 characters, and that would make 100,001/);
    assert.equal(await codeIn(page, '#source'), before);

    await paste(page, `${'let $a=1|>(v -> v);\n'.repeat(500)}//`.padEnd(MAX_CODE_LENGTH, ' filler'));
    await shows(page, '#summary', '500 warnings, the first 100 shown');
    await stillWorks(page);
});

test('a worker that stalls is replaced', async (t) => {
    const page = await visit(t);
    await page.clock.install();
    await page.workers()[0]?.evaluate(() => {
        self.onmessage = null;
    });
    await page.getByLabel('Source code').press('x');
    await page.locator('main[aria-busy=true]').waitFor();
    await page.clock.fastForward(10_000);
    await shows(page, '#reason', /Stopped after 10 seconds/);
    await stillWorks(page);
});

test('a worker that does not load is reported', async () => {
    const page = await stage.tab();
    await page.context().route('**/worker.js', (route) => route.abort());
    await page.goto(stage.url);
    await shows(page, '#notice', /did not load/);
});
