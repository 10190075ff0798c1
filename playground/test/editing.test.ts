import assert from 'node:assert/strict';
import { test } from 'node:test';
import { paste, settled } from '../tools/browser.ts';
import { FIXED } from './samples.ts';
import { codeIn, shows } from './screen.ts';
import { visit } from './visit.ts';

test('the result follows the keys, the width and the pipe layout', async (t) => {
    const page = await visit(t);
    await paste(page, 'let $a=x|>f');
    await page.keyboard.type('|>g;');
    await shows(page, '#output', 'let $a = x\n    |> f\n    |> g;\n');
    await shows(page, '#source .token-keyword', 'let');
    await shows(page, '#output .token-pipe', '|>\n|>');
    await page.getByRole('combobox', { name: 'Pipes' }).selectOption('fit');
    await shows(page, '#output', 'let $a = x |> f |> g;\n');
    await page.getByLabel('Width').fill('15');
    await shows(page, '#output', 'let $a = x\n    |> f\n    |> g;\n');
});

test('a width that is refused leaves the old one, whatever was typed on the way', async (t) => {
    const page = await visit(t);
    const width = page.getByLabel('Width');
    await paste(page, 'let $a=[1,2];');
    await width.fill('12');
    await width.press('Enter');
    for (const [typed, last] of [
        ['2000', 'Tab'],
        ['2000', 'Enter'],
        ['80.5', 'Tab'],
        ['0', 'Tab'],
    ] as const) {
        await width.selectText();
        await width.pressSequentially(typed);
        await width.press(last);
        await shows(page, '#notice-text', 'The width must be a whole number from 1 to 1000, so it stays 12.');
        await settled(page);
        assert.equal(await width.inputValue(), '12');
        assert.equal(await codeIn(page, '#output'), 'let $a = [\n    1, 2,\n];\n');
    }
});

test('a step shows what it fills and calls, and its plain Ori', async (t) => {
    const page = await visit(t);
    await paste(page, FIXED);
    await shows(page, '.hint.fill', 'value:');
    await page.locator('#source .token-pipe').hover();
    await shows(page, '.step-tooltip', /half\(value: n\)/);
    await page.locator('#source .token-pipe').click();
    await shows(page, '#step', 'int goes into half(value: n)');
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.insertText('let $a = 8\n    |> half;');
    await shows(page, '.hint.type', 'int');
    await page.getByLabel('Hints').uncheck();
    await shows(page, '.hint', '');
    await page.getByRole('tab', { name: 'Without pipes' }).click();
    await shows(page, '#output', /half\(value: __pipe\)/);
    await page.getByRole('checkbox', { name: 'Nested calls' }).check();
    await shows(page, '#output', /= half\(value: n\);/);
    await paste(page, '@f () -> int = 1 |> unknown(a: 2);');
    await shows(page, '#reason', /cannot be written without its pipe\.\s+1:21 /);
});

test('a row of the tree marks its code, and folds', async (t) => {
    const page = await visit(t);
    await paste(page, 'let $a = 1 + 2;');
    await page.getByRole('tab', { name: 'Syntax tree' }).click();
    await page.getByText('Expr.Binary').click();
    await page.locator('.spotlight').first().waitFor();
    assert.equal((await page.locator('.spotlight').allTextContents()).join(''), '1 + 2');
    await shows(page, '#output', /NUMBER 2 13\.\.14/);
    await page.keyboard.press('Control+Shift+BracketLeft');
    await shows(page, '#output', /Expr\.Binary 9\.\.14…\n *SEMICOLON/);
});

test('each example shows what its title says, and Back returns to the code before it', async (t) => {
    const page = await visit(t);
    const examples = page.getByRole('combobox', { name: 'Example' });
    const findings: Record<string, RegExp> = {
        'Tidy a file': /^forwarding-closure$/,
        'Fix with a click': /^forwarding-closure,pipe-placeholder$/,
        'A missing ?': /^question-missing$/,
        'Lint without pipes': /^unused-import,unused-variable,discarded-result,needless-bool,unreachable-code$/,
        'Nested calls to a chain': /^nested-calls$/,
    };
    await paste(page, 'let $mine = 1;');
    for (const title of (await examples.locator('option').allTextContents()).slice(1)) {
        await examples.selectOption(title);
        await shows(page, '#source', /^\/\//);
        await settled(page);
        const rules = await page.locator('#problems .rule-name').allTextContents();
        assert.match(rules.join(), findings[title] ?? /^$/, title);
        assert.match(await codeIn(page, '#output'), /^\/\/ /, title);
        await page.waitForURL(/#v1/);
        await page.goBack();
        await shows(page, '#source', 'let $mine = 1;');
    }
});

test('one Back leads from any number of examples to the code before them, and the label is always true', async (t) => {
    const page = await visit(t);
    const choose = async (title: string, code: RegExp) => {
        await page.getByRole('combobox', { name: 'Example' }).selectOption(title);
        await shows(page, '#source', code);
    };
    const label = () => page.locator('#examples option:checked').textContent();
    await paste(page, 'let $mine = 1;');
    await choose('Pipe layouts', /@square/);
    await page.getByRole('tab', { name: 'Syntax tree' }).click();
    await choose('Comments stay', /@area/);
    await page.goBack();
    await shows(page, '#source', 'let $mine = 1;');
    assert.equal(await label(), 'Your code');
    await page.goForward();
    await shows(page, '#source', /@area/);
    assert.equal(await label(), 'Comments stay');
    await page.reload();
    await shows(page, '#source', /@area/);
    await settled(page);
    assert.equal(await label(), 'Comments stay');

    await page.getByLabel('Source code').press('x');
    assert.equal(await label(), 'Your code');
    await choose('Pipe layouts', /@square/);
    await page.goBack();
    await shows(page, '#source', /^x\/\/Every comment/);
});
