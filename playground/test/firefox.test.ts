// The main path in Firefox. Playwright needs its own patched Firefox, so Puppeteer drives this one by WebDriver BiDi.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { type KeyInput, launch } from 'puppeteer-core';
import { onPath, PATIENCE_MS } from '../tools/browser.ts';
import { serveSite } from '../tools/site.ts';
import { RELEASED_LINKS } from './released-links.ts';
import { FIXED, FORWARDING, HALF } from './samples.ts';
import { eventually, withoutHints } from './screen.ts';

const firefox = await launch({
    browser: 'firefox',
    executablePath: process.env.FIREFOX ?? onPath('firefox-esr'),
    extraPrefsFirefox: { 'network.proxy.type': 0, 'network.dns.disabled': true },
    defaultViewport: { width: 1280, height: 720 },
    timeout: PATIENCE_MS,
});
const site = await serveSite(0);
after(() => Promise.all([firefox.close(), site.stop()]));

const page = await firefox.newPage();
page.setDefaultTimeout(PATIENCE_MS);
const faults: unknown[] = [];
page.on('pageerror', (error) => faults.push(error));

function shows(selector: string, wanted: string | RegExp): Promise<void> {
    return eventually(selector, () => page.$$eval(selector, withoutHints), wanted);
}

async function pressWithCtrl(key: KeyInput): Promise<void> {
    await page.keyboard.down('Control');
    await page.keyboard.press(key);
    await page.keyboard.up('Control');
}

test('in Firefox, code is typed, checked, fixed, formatted, desugared and shared', async () => {
    await page.goto(site.url);
    await shows('#output .cm-line', /^type Line = \{ name: str, cents: int \}/m);

    await page.click('#source .cm-content');
    await pressWithCtrl('a');
    await page.keyboard.type(`let $a=1;\n\n${FORWARDING}`);
    await shows('#output .cm-line', `let $a = 1;\n\n${FORWARDING}`);
    await shows('#summary', '1 warning');
    await page.click('#problems .fix');
    await shows('#source .cm-line', `let $a=1;\n\n${FIXED}`);
    await shows('.hint.fill', 'value:');
    await pressWithCtrl('z');
    await shows('#summary', '1 warning');
    await page.click('#redo');
    await pressWithCtrl('s');
    await shows('#source .cm-line', `let $a = 1;\n\n${FIXED}`);
    await page.click('#tab-desugared');
    await page.reload();
    await shows('#output .cm-line', /half\(value: __pipe\)/);

    await page.click('#share');
    await page.waitForSelector('#toast:not(:empty)');
    await page.click('#source .cm-content');
    await pressWithCtrl('a');
    await pressWithCtrl('v');
    await shows('#source .cm-line', /^http:.*#v1\./);
    const link = await page.$$eval('#source .cm-line', withoutHints);
    await page.goto('about:blank');
    await page.goto(link);
    await shows('#source .cm-line', `let $a = 1;\n\n${FIXED}`);
    assert.deepEqual(faults, []);
});

test('in Firefox, Tab accepts a suggestion', async () => {
    await page.goto('about:blank');
    await page.goto(site.url);
    await page.waitForSelector('main[aria-busy=false]:not([inert])');
    await page.click('#source .cm-content');
    await pressWithCtrl('a');
    await page.keyboard.type(`${HALF}let $a = 8 |> hal`);
    await shows('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled) .cm-completionLabel', 'half');
    await page.keyboard.press('Tab');
    await shows('#source .cm-line', `${HALF}let $a = 8 |> half`);
});

test('Firefox opens every released link', async () => {
    for (const { fragment, session } of RELEASED_LINKS) {
        await page.goto('about:blank');
        await page.goto(site.url + fragment);
        await page.waitForSelector('main[aria-busy=false]');
        await shows('#source .cm-line', session.code);
        assert.equal(await page.$eval('input#width', (field) => field.valueAsNumber), session.settings.width);
    }
    assert.deepEqual(faults, []);
});
