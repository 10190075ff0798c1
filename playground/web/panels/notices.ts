import { byId, prose } from '../dom.ts';

const TOAST_MS = 2500;
let toastTimer: number | undefined;

/** Says what went wrong, until it is dismissed or the user moves on. */
export function warn(message: string): void {
    byId('notice-text', HTMLElement).replaceChildren(prose(message));
    byId('notice', HTMLElement).hidden = false;
}

export function dismissWarning(): void {
    byId('notice', HTMLElement).hidden = true;
}

/** Confirms an action, briefly. */
export function toast(message: string): void {
    const box = byId('toast', HTMLElement);
    box.textContent = message;
    clearTimeout(toastTimer);
    toastTimer = window.setTimeout(() => {
        box.textContent = '';
    }, TOAST_MS);
}
