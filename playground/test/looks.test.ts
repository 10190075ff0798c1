import axe from 'axe-core';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { shows } from './screen.ts';
import { visit } from './visit.ts';

async function violations(page: Page): Promise<string[]> {
    await page.evaluate(axe.source);
    const results = await page.evaluate(() => (window as unknown as { axe: typeof axe }).axe.run());
    return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

for (const colorScheme of ['light', 'dark'] as const) {
    test(`axe finds nothing wrong in ${colorScheme}`, async (t) => {
        const page = await visit(t, '', { colorScheme });
        assert.deepEqual(await violations(page), []);
        await page.getByRole('button', { name: 'forwarding-closure' }).click();
        assert.deepEqual(await violations(page), []);
    });
}

test('the tabs and Copy share a row at any width', async (t) => {
    const page = await visit(t);
    await page.getByRole('tab', { name: 'Without pipes' }).click();
    for (const width of [320, 375, 600, 820, 900, 1000, 1100, 1200]) {
        await page.setViewportSize({ width, height: 720 });
        const [tab, copy] = await Promise.all(['#tab-tree', '#copy'].map((id) => page.locator(id).boundingBox()));
        assert.ok(tab && copy && copy.y + copy.height <= tab.y + tab.height, `at ${width}`);
    }
});

const PHONES = [
    { width: 320, height: 640 },
    { width: 568, height: 320 },
    { width: 667, height: 375 },
    { width: 844, height: 390 },
];

for (const viewport of PHONES) {
    test(`on a phone of ${viewport.width} by ${viewport.height}, every control is whole, and the editor has room`, async (t) => {
        const page = await visit(t, '', { viewport, hasTouch: true });
        await page.getByRole('tab', { name: 'Without pipes' }).tap();
        for (const control of await page.locator('header, .pane .bar').locator('button, input, select').all()) {
            const box = await control.boundingBox();
            const name = (await control.getAttribute('id')) ?? '';
            assert.ok(box && box.x >= 10 && box.x + box.width <= viewport.width - 10, name);
            assert.ok(name !== 'examples' || box.width > 100, 'the name of the example is cut short');
        }
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width);
        const [editor, line] = await Promise.all(
            ['#source', '#source .cm-line'].map((part) => page.locator(part).first().boundingBox()),
        );
        assert.ok(editor && line && editor.height >= 9 * line.height);
        await page.getByRole('button', { name: 'Copy', exact: true }).tap();
        await shows(page, '#toast', 'Copied');
    });
}
