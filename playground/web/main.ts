import { byId } from './dom.ts';
import { Engine } from './engine.ts';
import { MAX_CODE_LABEL } from './limits.ts';
import { dismissWarning, warn } from './panels/notices.ts';
import { Playground } from './playground.ts';

async function start(): Promise<void> {
    if (location.protocol === 'file:') {
        throw new Error('Browsers start no worker from a file. Serve this folder, as `playground/serve` does.');
    }
    const engine = new Engine();
    await new Playground(engine, await engine.catalogue()).openAddress();
    for (const waiting of document.querySelectorAll('[inert]')) {
        waiting.removeAttribute('inert');
    }
}

byId('limit', HTMLElement).textContent = MAX_CODE_LABEL;
byId('dismiss', HTMLButtonElement).addEventListener('click', dismissWarning);
if (/Mac|iPhone|iPad/.test(navigator.userAgent)) {
    for (const key of document.querySelectorAll('kbd.modifier')) {
        key.textContent = '⌘';
    }
}
start().catch((error: unknown) => {
    byId('summary', HTMLElement).textContent = 'Not started';
    warn(error instanceof Error ? error.message : String(error));
});
