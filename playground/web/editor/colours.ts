import { type Range, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Colours } from '../protocol.ts';

export const setColours = StateEffect.define<Colours>();

/** Paints the tokens as orifmt's own parser classes them. Until the next answer, the paint moves with the text. */
export const colours = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(painted, transaction) {
        const fresh = transaction.effects.find((effect) => effect.is(setColours));
        return fresh ? paint(fresh.value) : painted.map(transaction.changes);
    },
    provide: (field) => EditorView.decorations.from(field),
});

function paint(kinds: Colours): DecorationSet {
    const ranges: Range<Decoration>[] = [];
    for (const [kind, offsets] of Object.entries(kinds)) {
        const mark = Decoration.mark({ class: `token-${kind}` });
        for (let index = 0; index < offsets.length; index += 2) {
            const [start = 0, end = 0] = [offsets[index], offsets[index + 1]];
            if (start < end) {
                ranges.push(mark.range(start, end));
            }
        }
    }
    return Decoration.set(ranges, true);
}
