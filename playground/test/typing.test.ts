import assert from 'node:assert/strict';
import { test } from 'node:test';
import { paste } from '../tools/browser.ts';
import { FIXED, FORWARDING, HALF } from './samples.ts';
import { codeIn, shows } from './screen.ts';
import { visit } from './visit.ts';

const LIST = '.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled) .cm-completionLabel';
const FUNCTIONS = `@alias (text: str) -> str = text;

@scale (value: int, factor: int, plus: int) -> int = value * factor + plus;

@scaled_twice (value: int) -> int = value * 2;

`;

test('after a pipe, the functions that fit come first, and Tab inserts one with its arguments', async (t) => {
    const page = await visit(t);
    await paste(page, `${FUNCTIONS}@f (n: int) -> int = n `);
    await page.keyboard.type('|> ');
    await shows(page, LIST, /^scale\nscaled_twice\n[^]*^\.abs$[^]*^alias$/m);
    await page.keyboard.type('sc');
    await shows(page, LIST, 'scale\nscaled_twice');
    await page.keyboard.press('Tab');
    await shows(page, '#source', /n \|> scale\(factor: factor, plus: plus\)$/);
    for (const key of ['2', 'Tab', '3', 'Tab', ';']) {
        await page.keyboard.press(key);
    }
    await shows(page, '#source', `${FUNCTIONS}@f (n: int) -> int = n |> scale(factor: 2, plus: 3);`);
    await shows(page, '#summary', 'No problems');
});

test('Enter never accepts a suggestion, even a chosen one', async (t) => {
    const page = await visit(t);
    for (const keys of [['Enter'], ['ArrowDown', 'Enter']]) {
        await paste(page, `${FUNCTIONS}@f (n: int) -> int = n |> `);
        await page.keyboard.type('sca');
        await shows(page, LIST, 'scale\nscaled_twice');
        for (const key of keys) {
            await page.keyboard.press(key);
        }
        await shows(page, '#source', /n \|> sca\n$/);
        await shows(page, LIST, '');
    }
});

test('a touch accepts a method or a constant, and Escape gives Tab back to the page', async (t) => {
    const page = await visit(t, '', { viewport: { width: 320, height: 640 }, hasTouch: true });
    for (const [typed, label, written] of [
        ['s |> tr', '.trim', 's |> .trim()'],
        ['s.tr', 'trim', 's.trim()'],
        ['$GR', '$GREETING', '$GREETING'],
    ] as const) {
        const before = 'let $GREETING = "hi";\n\n@f (s: str) -> str = ';
        await paste(page, before);
        await page.keyboard.type(typed);
        await shows(page, `${LIST} >> nth=0`, label);
        await page.locator(LIST).first().tap();
        await shows(page, '#source', before + written);
    }
    await page.keyboard.press('Control+Space');
    await shows(page, LIST, '$GREETING');
    await page.keyboard.press('Escape');
    await page.keyboard.press('Tab');
    assert.equal(await page.locator('#source :focus').count(), 0);
});

test('broken code keeps the findings, hints and colours of its intact parts', async (t) => {
    const page = await visit(t);
    await paste(page, `${FORWARDING}\n@g (n: int) -> int = n |> half;\n\n@h (n: int) -> int = n |> .`);
    await shows(page, '#summary', '1 syntax error, 1 warning');
    await shows(page, '#problems .rule-name', 'forwarding-closure');
    await shows(page, '.hint.fill', 'value:');
    await shows(page, '#source .token-pipe', '|>\n|>\n|>');
    await shows(page, '#problems .fix', '');
    assert.equal(await page.getByRole('button', { name: 'Fix all' }).isDisabled(), true);
});

test('a chain keeps its hints while its next step is typed', async (t) => {
    const page = await visit(t);
    await paste(page, FIXED.trimEnd());
    await shows(page, '.hint.fill', 'value:');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.type(' |> (');
    await shows(page, '#summary', /syntax error/);
    assert.equal(await codeIn(page, '#source'), `${HALF}@f (n: int) -> int = n |> half |> (;`);
    await shows(page, '.hint.fill', 'value:');
});

test('a bare chain is told how to wrap itself, and the advice works', async (t) => {
    const page = await visit(t);
    await paste(page, 'x |> f');
    await shows(page, '#problems .message', /expected a declaration.* in a function/);
    await paste(page, await page.locator('#problems code').last().innerText());
    await shows(page, '#output', /^@main[^]+x \|> f/);
    await shows(page, '#reason', '');
});
