// Usage: screenshot.ts FILE. Takes the picture for the README.
import { Stage } from './browser.ts';

const [path] = process.argv.slice(2);
if (path === undefined) {
    throw new Error('name the PNG file to write');
}
const stage = await Stage.start();
try {
    const page = await stage.open('', { viewport: { width: 1200, height: 640 }, deviceScaleFactor: 1.5 });
    await page.locator('#source .token-pipe').nth(1).click();
    await page.keyboard.press('End');
    await page.mouse.move(0, 0);
    await page.screenshot({ path });
} finally {
    await stage.stop();
}
