import { readDraft, writeDraft } from './draft.ts';
import { writeLink } from './link.ts';
import type { Session } from './session.ts';

// Safari refuses more than 100 changes of the address in 30 seconds.
const DELAY_MS = 350;

/** The state of an entry in the browser's history. It outlasts a reload. */
interface Entry {
    readonly id: string;
    /** Whether choosing an example made the entry. */
    readonly isForExample: boolean;
}

/** Keeps the session in the address bar, so that a reload or a bookmark loses nothing. */
export class Address {
    private timer: number | undefined;
    /** Counts saves and visits. A link that is ready only after the next of them is out of date. */
    private turn = 0;

    constructor(
        private readonly session: () => Session,
        onVisit: () => void,
    ) {
        addEventListener('hashchange', () => {
            this.turn++;
            clearTimeout(this.timer);
            onVisit();
        });
    }

    get isForExample(): boolean {
        return currentEntry().isForExample;
    }

    /** The last session of this entry, if it is at hand. The link in the address bar may be older. */
    get draft(): Session | undefined {
        return readDraft(currentEntry().id);
    }

    saveSoon(): void {
        writeDraft(currentEntry().id, this.session());
        clearTimeout(this.timer);
        this.timer = window.setTimeout(() => void this.save(), DELAY_MS);
    }

    /** Returns the whole link. */
    async save(): Promise<string> {
        clearTimeout(this.timer);
        const turn = ++this.turn;
        const link = await linkTo(this.session());
        if (turn === this.turn) {
            history.replaceState(currentEntry(), '', link);
        }
        return link;
    }

    /** Starts an entry for an example, and leaves the present session where the browser's Back finds it. */
    async branch(example: Session): Promise<void> {
        const [link] = await Promise.all([linkTo(example), this.save()]);
        history.pushState(newEntry(true), '', link);
    }
}

async function linkTo(session: Session): Promise<string> {
    return new URL(await writeLink(session), location.href).href;
}

function currentEntry(): Entry {
    if (history.state === null) {
        history.replaceState(newEntry(false), '');
    }
    return history.state as Entry;
}

function newEntry(isForExample: boolean): Entry {
    return { id: crypto.getRandomValues(new Uint32Array(2)).join('-'), isForExample };
}
