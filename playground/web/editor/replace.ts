import type { EditorState, TransactionSpec } from '@codemirror/state';

/** Turns the text into `after` by changing only its middle, so that what is around keeps its place on the screen. */
export function changeTo(state: EditorState, after: string): { from: number; to: number; insert: string } {
    const before = state.doc.toString();
    const shorter = Math.min(before.length, after.length);
    let head = 0;
    while (head < shorter && before[head] === after[head]) {
        head++;
    }
    let tail = 0;
    while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) {
        tail++;
    }
    return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

/** As `changeTo`. A cursor inside the change keeps as many visible characters before it as it had. */
export function rewriteTo(state: EditorState, after: string): TransactionSpec {
    const changes = changeTo(state, after);
    const { head } = state.selection.main;
    if (head <= changes.from || head >= changes.to) {
        return { changes };
    }
    let visible = state.sliceDoc(changes.from, head).replace(/\s/g, '').length;
    let offset = 0;
    for (; visible > 0 && offset < changes.insert.length; offset++) {
        visible -= /\s/.test(changes.insert.charAt(offset)) ? 0 : 1;
    }
    return { changes, selection: { anchor: changes.from + offset } };
}
