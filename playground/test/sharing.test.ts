import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import { paste, settled } from '../tools/browser.ts';
import { readLink, writeLink } from '../web/link.ts';
import { RELEASED_LINKS } from './released-links.ts';
import { codeIn, shows } from './screen.ts';
import { copyLink, stage, visit } from './visit.ts';

test('the page opens every released link whole, with newer rules off', async (t) => {
    for (const { fragment, session } of RELEASED_LINKS) {
        const page = await visit(t, fragment);
        assert.equal(await codeIn(page, '#source'), session.code);
        assert.equal(await page.locator('#notice').isVisible(), false);
        assert.equal(await page.getByLabel('Width').inputValue(), String(session.settings.width));
        assert.equal(await page.locator('#pipe-layout').inputValue(), session.settings.pipeLayout);
        assert.equal(await page.getByRole('tab', { selected: true }).getAttribute('id'), `tab-${session.view}`);

        const everyRule = await page.locator('#rule-list strong').allTextContents();
        const rules = { ...Object.fromEntries(everyRule.map((name) => [name, 'off'])), ...session.settings.rules };
        assert.deepEqual(await readLink(await copyLink(page)), {
            ...session,
            settings: { ...session.settings, rules },
        });
    }
});

test('a reload keeps the code and the settings, even before the address has them', async (t) => {
    const page = await visit(t);
    await page.getByLabel('Width').fill('12');
    await page.waitForURL(/#v1/);
    const before = page.url();
    await page.evaluate(() => Object.assign(window, { setTimeout: () => 0 }));
    await paste(page, 'let $a=[1,2];');
    assert.equal(page.url(), before);
    await page.reload();
    await shows(page, '#output', 'let $a = [\n    1, 2,\n];\n');
    await page.waitForURL((url) => url.href !== before);

    // What was typed belongs to one entry of the history, and never stands in for a link.
    await page.goto('about:blank');
    await page.goto(before);
    await shows(page, '#source', /@subtotal/);
});

test('without storage, the address alone keeps the code', async (t) => {
    const page = await visit(t);
    await page.addInitScript(() => {
        Object.defineProperty(window, 'sessionStorage', {
            get: () => {
                throw new DOMException('denied', 'SecurityError');
            },
        });
    });
    await page.reload();
    await settled(page);
    await paste(page, 'let $mine = 1;');
    await page.waitForURL(/#v1/);
    await page.reload();
    await shows(page, '#source', 'let $mine = 1;');
});

test('a link that cannot be opened says why, stays in the address bar, and costs no code', async (t) => {
    const cut = RELEASED_LINKS[0]?.fragment.slice(0, -9) ?? '';
    const page = await visit(t, cut);
    await shows(page, '#notice', /damaged/);
    assert.equal(new URL(page.url()).hash, cut);

    await paste(page, 'let $mine = 1;');
    await copyLink(page);
    await page.goto(`${stage.url}#v2.later`);
    await shows(page, '#notice', /newer playground/);
    await page.goto(`${stage.url}#v1.${deflateSync(Buffer.alloc(50_000_000, ' ')).toString('base64url')}`);
    await shows(page, '#notice', /limit of 100,000 characters/);
    assert.equal(await codeIn(page, '#source'), 'let $mine = 1;');
});

test('markup in a link stays text, wherever it is shown', async (t) => {
    const markup = '<b id=made>bold</b>';
    const code = `// ${markup}\n@g (a: str) -> str = a;\n@f () -> str = "${markup}" |> g |> (v -> v.m(k: "${markup}"));\n`;
    const rules = { 'forwarding-closure': 'warning', [markup]: 'error' } as const;
    const settings = { width: 100, pipeLayout: markup, rules, nested: false };
    for (const view of ['formatted', 'desugared', 'tree'] as const) {
        const page = await visit(t, await writeLink({ code, settings, view, hints: true }));
        await shows(page, '#notice', /without the rule “<b id=made>bold<\/b>”, the pipe layout “<b id/);
        await shows(page, '#output', /<b id=made>/);
        await page.locator('#source .token-pipe').first().click();
        await shows(page, '#step', /<b id=made>/);
        await settled(page);
        assert.equal(await page.locator('#made').count(), 0);
    }
});
