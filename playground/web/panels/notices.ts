import { byId, prose, singleClickButton } from '../dom.ts';

const TOAST_MS = 2500;
let toastTimer: number | undefined;

/** A way on, which a notice offers as a button. */
interface Offer {
    readonly label: string;
    readonly accept: () => void;
}

/** Says what went wrong, until it is dismissed or the user moves on. */
export function warn(message: string, offer?: Offer): void {
    byId('offer', HTMLElement).replaceChildren(offer ? singleClickButton('primary', offer.accept, offer.label) : '');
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
