import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Span } from '../protocol.ts';

const mark = Decoration.mark({ class: 'spotlight' });

export const setSpotlight = StateEffect.define<Span | null>();

/** Marks the code of the node that is chosen in the syntax tree. */
export const spotlight = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(shown, transaction) {
        const fresh = transaction.effects.find((effect) => effect.is(setSpotlight));
        if (!fresh) {
            return transaction.docChanged ? Decoration.none : shown;
        }
        const span = fresh.value;
        return span && span.start < span.end ? Decoration.set(mark.range(span.start, span.end)) : Decoration.none;
    },
    provide: (field) => EditorView.decorations.from(field),
});
