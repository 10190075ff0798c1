import axe from 'axe-core';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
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
    for (const width of [375, 600, 820, 900, 1000, 1100, 1200]) {
        await page.setViewportSize({ width, height: 720 });
        const [tab, copy] = await Promise.all(['#tab-tree', '#copy'].map((id) => page.locator(id).boundingBox()));
        assert.ok(tab && copy && copy.y + copy.height <= tab.y + tab.height, `at ${width}`);
    }
});

test('on a small phone, no control is cut off', async (t) => {
    const page = await visit(t, '', { viewport: { width: 320, height: 640 }, hasTouch: true });
    await page.getByRole('tab', { name: 'Without pipes' }).tap();
    const cutOff = await page
        .locator('button, input, select')
        .evaluateAll((all) => all.filter((one) => one.getBoundingClientRect().right > 310).map((one) => one.id));
    assert.deepEqual(cutOff, []);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
});
