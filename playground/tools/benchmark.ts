// Times keystrokes in a file of 200 lines: from the key going down to the end of the frame that shows its result.
import { cpus } from 'node:os';
import type { Page } from 'playwright-core';
import { paste, settled, Stage } from './browser.ts';

const LINES = 200;
const KEYSTROKES = 100;
const TABS = ['Formatted', 'Without pipes', 'Syntax tree'];

/** Twenty lines, with two chains and a finding. */
function section(n: number): string {
    return `// Prices for shop ${n}.
type Line${n} = { name: str, cents: int, count: int }
@subtotal${n} (lines: [Line${n}]) -> int =
    lines.fold(initial: 0, op: (sum, line) -> sum + line.cents * line.count);
@discounted${n} (cents: int, percent: int) -> int = cents - cents * percent / 100;
@checked${n} (cents: int) -> Result<int, str> = match cents {
    0 -> Err("the basket is empty"),
    other -> Ok(other),
}
@total${n} (basket: [Line${n}], note: str) -> Result<str, str> = {
    let $label = note |> .trim() |> (text -> text.to_uppercase());
    let $cents = basket
        |> subtotal${n}
        |> discounted${n}(percent: 10)
        |> checked${n}?;

    Ok(\`{label}: {cents / 100}.{cents % 100:02}\`)
}
let $limit${n} = 1000;
`;
}

async function timeKey(page: Page, key: string): Promise<number> {
    const watch = await page.evaluateHandle(() => ({
        time: new Promise<number>((resolve) => {
            let start = 0;
            addEventListener('keydown', (event) => (start = event.timeStamp), { once: true, capture: true });
            const main = document.querySelector('main');
            const observer = new MutationObserver(() => {
                if (main?.ariaBusy === 'false') {
                    observer.disconnect();
                    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
                }
            });
            observer.observe(main ?? document, { attributeFilter: ['aria-busy'] });
        }),
    }));
    await page.keyboard.press(key);
    return watch.evaluate(({ time }) => time);
}

const code = Array.from({ length: LINES / 20 }, (_, n) => section(n)).join('\n');
const stage = await Stage.start();
try {
    console.log(
        `${code.split('\n').length} lines, ${code.length} characters; ${cpus().length} × ${cpus()[0]?.model ?? ''}`,
    );
    const table: Record<string, Record<string, number>> = {};
    for (const name of TABS) {
        // A new page each time, so that the first key meets a cold worker.
        const page = await stage.open();
        await page.getByRole('tab', { name }).click();
        await paste(page, code);
        // Into the last number: each key leaves valid code, so none skips the formatter or the linter.
        await page.keyboard.press('ArrowLeft');
        await page.keyboard.press('ArrowLeft');
        await settled(page);
        const times = [];
        for (let key = 0; key < KEYSTROKES; key++) {
            times.push(await timeKey(page, key % 2 === 0 ? '7' : 'Backspace'));
        }
        if (await page.locator('#reason').isVisible()) {
            throw new Error(await page.locator('#reason').innerText());
        }
        const sorted = times.toSorted((a, b) => a - b);
        const at = (share: number) => Math.round(sorted[Math.ceil(share * KEYSTROKES) - 1] ?? NaN);
        table[name] = { 'first, ms': Math.round(times[0] ?? NaN), median: at(0.5), '95%': at(0.95), worst: at(1) };
        await page.context().close();
    }
    console.table(table);
} finally {
    await stage.stop();
}
