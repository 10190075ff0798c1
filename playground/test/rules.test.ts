import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { paste, settled } from '../tools/browser.ts';
import { MAX_CODE_LENGTH } from '../web/limits.ts';
import { readLink, writeLink } from '../web/link.ts';
import { RELEASED_LINKS } from './released-links.ts';
import { FORWARDING } from './samples.ts';
import { shows } from './screen.ts';
import { copyLink, visit } from './visit.ts';

const PRESSED = '#groups [aria-pressed=true]';

async function turnOn(page: Page, group: string): Promise<void> {
    await page.locator('#open-rules').click();
    await page.getByRole('group', { name: 'Turn on' }).getByRole('button', { name: group }).click();
    await shows(page, PRESSED, group);
    await page.getByRole('button', { name: 'Done' }).click();
    await settled(page);
}

test('a rule is explained, and its level can be changed', async (t) => {
    const page = await visit(t);
    await paste(page, FORWARDING);
    await page.getByRole('button', { name: 'forwarding-closure' }).click();
    await shows(page, 'details[open]', /^forwarding-closure[^]+Fix: /);
    await shows(page, PRESSED, 'default');
    await page.getByLabel('forwarding-closure').selectOption('error');
    await shows(page, '#summary', '1 error');
    await shows(page, PRESSED, '');
    await page.getByLabel('forwarding-closure').selectOption('off');
    await shows(page, '#summary', 'No problems');
    await page.getByRole('button', { name: 'default' }).click();
    await shows(page, '#summary', '1 warning');
});

test('the rules are listed by group', async (t) => {
    const page = await visit(t);
    await page.locator('#open-rules').click();
    await shows(page, '#rule-list h3', 'Default\nRecommended\nOthers');
    for (const [rule, group] of [
        ['pipe-ambiguous', 'Default'],
        ['redundant-closure', 'Recommended'],
        ['let-chain', 'Others'],
    ] as const) {
        await shows(page, `#rule-list section:has([aria-label=${rule}]) h3`, group);
    }
});

test('with `recommended` on, unused and unreachable code is faded, and a link keeps the choice', async (t) => {
    const page = await visit(t);
    await paste(page, 'pub @f () -> int = {\n    let $spare = 1;\n    panic(msg: "no");\n    42\n}\n');
    await shows(page, '#summary', 'No problems');
    await turnOn(page, 'recommended');
    await shows(page, '#problems .rule-name', 'unused-variable\nunreachable-code');
    const faded = page.locator('#source .faded');
    assert.match((await faded.allTextContents()).join(''), /^\$?spare42$/);
    assert.ok(Number(await faded.first().evaluate((code) => getComputedStyle(code).opacity)) < 1);

    const link = await copyLink(page);
    const other = await visit(t, link);
    await shows(other, '#problems .rule-name', 'unused-variable\nunreachable-code');
    const longest = { ...(await readLink(link)), code: '\u0001'.repeat(MAX_CODE_LENGTH) };
    assert.deepEqual(await readLink(await writeLink(longest)), longest);
});

test('a link from before the groups has its own rules, and no others', async (t) => {
    const page = await visit(t, RELEASED_LINKS[3]?.fragment);
    await shows(page, '#rule-count', /^15\//);
    await shows(page, '#problems .rule-name', 'forwarding-closure');
    await turnOn(page, 'recommended');
    await shows(page, '#problems .rule-name', 'unused-variable\nforwarding-closure');
});
