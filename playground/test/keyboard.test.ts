import assert from 'node:assert/strict';
import { test } from 'node:test';
import { paste, settled } from '../tools/browser.ts';
import { FIXED, FORWARDING } from './samples.ts';
import { shows } from './screen.ts';
import { visit } from './visit.ts';

test('the keyboard alone reaches every control, and is never trapped', async (t) => {
    const page = await visit(t);
    const stops = [];
    do {
        await page.keyboard.press('Tab');
        stops.push(
            await page
                .locator(':focus')
                .evaluate((on: HTMLElement) => on.id || (on.ariaLabel ?? on.className) || on.tagName),
        );
    } while (stops.at(-1) !== 'A' && stops.length < 30);
    assert.match(
        stops.join(),
        /^examples,width,pipe-layout,open-rules,share,hints,undo,redo,fix-all,format,Source code,Go to the warning at \d+:\d+,rule-name,fix,tab-formatted,copy,Formatted code,A$/,
    );

    await paste(page, FIXED);
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowLeft');
    await shows(page, '[aria-selected=true]:focus', 'Syntax tree');
    await page.locator('#open-rules').press('Enter');
    await shows(page, 'dialog h2', 'Rules');
    await page.keyboard.press('Escape');
    await shows(page, ':focus', /^Rules \d+/);
});

test('the shortcuts work wherever the focus is', async (t) => {
    const page = await visit(t);
    for (const place of ['#source .cm-content', '#copy', '#hints', '#output .cm-content', 'h1']) {
        const press = async (key: string) => {
            await settled(page);
            await (place === 'h1' ? page.locator(place).click() : page.locator(place).focus());
            await page.keyboard.press(key);
        };
        await paste(page, `let $a=1;\n\n${FORWARDING}`);
        await press('ControlOrMeta+.');
        await shows(page, '#toast', /no fix at the cursor/);
        await press('F8');
        await press('ControlOrMeta+.');
        await shows(page, '#source', `let $a=1;\n\n${FIXED}`);
        await press('ControlOrMeta+z');
        await shows(page, '#source', `let $a=1;\n\n${FORWARDING}`);
        await press('ControlOrMeta+Shift+Z');
        await shows(page, '#source', `let $a=1;\n\n${FIXED}`);
        await press('ControlOrMeta+s');
        await shows(page, '#source', `let $a = 1;\n\n${FIXED}`);
    }
});

test('Ctrl+S and Ctrl+Z work with Caps Lock, a Russian layout and Dvorak', async (t) => {
    const page = await visit(t);
    const browser = await page.context().newCDPSession(page);
    const pressWithCtrl = async (key: string, code: string) => {
        for (const type of ['rawKeyDown', 'keyUp'] as const) {
            await browser.send('Input.dispatchKeyEvent', { type, key, code, modifiers: 2 });
        }
    };
    await paste(page, 'let $a=1;');
    await page.locator('#copy').focus();
    for (const [s, placeOfS, z, placeOfZ] of [
        ['S', 'KeyS', 'Z', 'KeyZ'],
        ['ы', 'KeyS', 'я', 'KeyZ'],
        ['s', 'Semicolon', 'z', 'Slash'],
    ] as const) {
        await pressWithCtrl(s, placeOfS);
        await shows(page, '#source', 'let $a = 1;\n');
        await pressWithCtrl(z, placeOfZ);
        await shows(page, '#source', 'let $a=1;');
    }
});
