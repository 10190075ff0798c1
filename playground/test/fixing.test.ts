import assert from 'node:assert/strict';
import { test } from 'node:test';
import { paste, settled } from '../tools/browser.ts';
import { FIXED, FORWARDING, HALF, UNDECLARED } from './samples.ts';
import { codeIn, shows } from './screen.ts';
import { visit } from './visit.ts';

test('a finding is underlined, and each way of fixing it can be undone', async (t) => {
    const page = await visit(t);
    await paste(page, FORWARDING);
    await shows(page, '.hint.fill', '');
    const ways = [
        () => page.locator('#problems .fix').click(),
        () => page.getByRole('button', { name: 'Fix all' }).click(),
        async () => {
            await page.locator('.cm-lintRange-warning').first().hover();
            await page.locator('.cm-tooltip .fix').click();
        },
    ];
    for (const fix of ways) {
        await shows(page, '#summary', '1 warning');
        await fix();
        await shows(page, '#source', FIXED);
        await shows(page, '#summary', 'No problems');
        await page.keyboard.press('ControlOrMeta+z');
        await shows(page, '#source', FORWARDING);
    }
});

test('a touch undoes and redoes', async (t) => {
    const page = await visit(t, '', { viewport: { width: 320, height: 640 }, hasTouch: true });
    const undo = page.getByRole('button', { name: 'Undo' });
    assert.equal(await undo.isDisabled(), true);
    await paste(page, FORWARDING);
    await page.locator('#problems .fix').tap();
    await shows(page, '#source', FIXED);
    await undo.tap();
    await shows(page, '#source', FORWARDING);
    await page.getByRole('button', { name: 'Redo' }).tap();
    await shows(page, '#source', FIXED);
});

test('Fix all says why it leaves the unsafe fixes out, and offers them', async (t) => {
    const page = await visit(t);
    for (const [before, after] of [
        ['', ''],
        [`${FORWARDING}\n`, `${FIXED}\n`],
    ] as const) {
        await paste(page, before + UNDECLARED);
        await page.getByRole('button', { name: 'Fix all' }).click();
        await shows(page, '#notice-text', 'Fix all left out 1 fix that may change what the code means.');
        assert.equal(await codeIn(page, '#source'), after + UNDECLARED);
        await page.getByRole('button', { name: 'Apply it anyway' }).click();
        await shows(page, '#source', `${after}@g (n: int) -> int = n |> twice;\n`);
        await shows(page, '#notice', '');
    }
});

test('a double click applies one fix, and the list keeps its place', async (t) => {
    const page = await visit(t);
    const functions = Array.from('abcdefghijkl', (name) => `@${name} (n: int) -> int = n |> (v -> half(value: v));\n`);
    await paste(page, HALF + functions.join('\n'));
    const scrolled = () => page.locator('#problems').evaluate((list) => list.scrollTop);
    await page.locator('#problems .fix').nth(6).hover();
    const before = await scrolled();
    assert.ok(before > 0);
    for (const clickCount of [1, 2]) {
        await page.mouse.down({ clickCount });
        await page.mouse.up({ clickCount });
        await shows(page, '#summary', '11 warnings');
    }
    // The worker answers in order, so a second fix would come before this answer.
    await page.keyboard.press('ControlOrMeta+s');
    await shows(page, '#toast', 'Already formatted');
    await settled(page);
    await shows(page, '#summary', '11 warnings');
    assert.equal(await scrolled(), before);
    await shows(page, '#problems li:has(:focus) .place', /^17:/);
});
