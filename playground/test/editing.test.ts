import assert from 'node:assert/strict';
import { test } from 'node:test';
import { paste, settled } from '../tools/browser.ts';
import { codeIn, shows, visit } from './visit.ts';

const HALF = '@half (value: int) -> int = value / 2;\n\n';
const FORWARDING = `${HALF}@f (n: int) -> int = n |> (v -> half(value: v));\n`;
const FIXED = `${HALF}@f (n: int) -> int = n |> half;\n`;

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
    await page.getByLabel('Width').fill('0');
    await page.keyboard.press('Tab');
    await shows(page, '#notice', /whole number from 1 to 1000/);
    assert.equal(await page.getByLabel('Width').inputValue(), '15');
});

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
        await page.getByLabel('Source code').press('ControlOrMeta+z');
        await shows(page, '#source', FORWARDING);
    }
});

test('a rule is explained, and its level can be changed', async (t) => {
    const page = await visit(t);
    await paste(page, FORWARDING);
    await page.getByRole('button', { name: 'forwarding-closure' }).click();
    await shows(page, 'details[open]', /^forwarding-closure[^]+Fix: /);
    await page.getByLabel('forwarding-closure').selectOption('error');
    await shows(page, '#summary', '1 error');
    await page.getByLabel('forwarding-closure').selectOption('off');
    await shows(page, '#summary', 'No problems');
    await page.getByRole('button', { name: 'Restore defaults' }).click();
    await shows(page, '#summary', '1 warning');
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
    const findings: Record<string, string[]> = {
        'Tidy a file': ['forwarding-closure'],
        'Fix with a click': ['forwarding-closure', 'pipe-placeholder'],
        'A missing ?': ['question-missing'],
        'Nested calls to a chain': ['nested-calls'],
    };
    await paste(page, 'let $mine = 1;');
    for (const title of (await examples.locator('option').allTextContents()).slice(1)) {
        await examples.selectOption(title);
        await shows(page, '#source', /^\/\//);
        await settled(page);
        assert.deepEqual(await page.locator('#problems .rule-name').allTextContents(), findings[title] ?? [], title);
        assert.match(await codeIn(page, '#output'), /^\/\/ /, title);
        await page.waitForURL(/#v1/);
        await page.goBack();
        await shows(page, '#source', 'let $mine = 1;');
    }
});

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
        /^examples,width,pipe-layout,open-rules,share,hints,fix-all,format,Source code,Go to the warning at \d+:\d+,rule-name,fix,tab-formatted,copy,Formatted code,A$/,
    );

    await paste(page, `let $a=1;\n\n${FORWARDING}`);
    await page.keyboard.press('F8');
    await page.keyboard.press('ControlOrMeta+.');
    await shows(page, '#source', `let $a=1;\n\n${FIXED}`);
    await page.keyboard.press('ControlOrMeta+s');
    await shows(page, '#source', `let $a = 1;\n\n${FIXED}`);
    await settled(page);
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowLeft');
    await shows(page, '[aria-selected=true]:focus', 'Syntax tree');
    await page.locator('#open-rules').press('Enter');
    await shows(page, 'dialog h2', 'Rules');
    await page.keyboard.press('Escape');
    await shows(page, ':focus', /^Rules \d+/);
});
