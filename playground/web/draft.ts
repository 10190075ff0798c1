// Compressing a link takes time, and a reload does not wait. So each change also goes to the tab's own storage at once.
import { fromJson, toJson } from './link.ts';
import type { Session } from './session.ts';

const KEY = 'orifmt-draft-v1';

/** Keeps the newest session of one entry in the tab's history, in place of the draft before it. */
export function writeDraft(entry: string, session: Session): void {
    try {
        // If the storage is full, no older draft may stay behind.
        sessionStorage.removeItem(KEY);
        sessionStorage.setItem(KEY, `${entry} ${toJson(session)}`);
    } catch {
        // The browser allows no storage. The address still gets the change, a moment later.
    }
}

export function readDraft(entry: string): Session | undefined {
    try {
        const draft = sessionStorage.getItem(KEY);
        return draft?.startsWith(`${entry} `) ? fromJson(draft.slice(entry.length)) : undefined;
    } catch {
        return undefined;
    }
}
