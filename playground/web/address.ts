import { writeLink } from './link.ts';
import type { Session } from './session.ts';

// Safari refuses more than 100 changes of the address in 30 seconds.
const DELAY_MS = 350;

/** Keeps the session in the address bar, so that a reload or a bookmark loses nothing. */
export class Address {
    private timer: number | undefined;
    private visits = 0;

    constructor(
        private readonly session: () => Session,
        onVisit: () => void,
    ) {
        addEventListener('hashchange', () => {
            this.visits++;
            clearTimeout(this.timer);
            onVisit();
        });
    }

    saveSoon(): void {
        clearTimeout(this.timer);
        this.timer = window.setTimeout(() => void this.save(), DELAY_MS);
    }

    /** Returns the whole link. */
    async save(): Promise<string> {
        clearTimeout(this.timer);
        const visit = this.visits;
        const link = new URL(await writeLink(this.session()), location.href).href;
        if (visit === this.visits) {
            history.replaceState(null, '', link);
        }
        return link;
    }

    /** Leaves the present session where the browser's Back finds it. */
    async branch(): Promise<void> {
        await this.save();
        history.pushState(null, '', location.pathname + location.search);
    }
}
