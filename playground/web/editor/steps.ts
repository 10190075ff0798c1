import { type Extension, StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, hoverTooltip, WidgetType } from '@codemirror/view';
import { element } from '../dom.ts';
import type { Step } from '../protocol.ts';

const OPERATOR_LENGTH = '|>'.length;

export const setSteps = StateEffect.define<{ steps: readonly Step[]; isBroken: boolean }>();

class Hint extends WidgetType {
    constructor(
        private readonly text: string,
        private readonly className: string,
    ) {
        super();
    }

    override eq(other: Hint): boolean {
        return other.text === this.text;
    }

    override toDOM(): HTMLElement {
        const hint = element('span', `hint ${this.className}`, this.text);
        hint.ariaHidden = 'true';
        return hint;
    }

    override ignoreEvent(): boolean {
        return false;
    }
}

/** The steps of the text as it is now; none between an edit and its answer. */
export const steps = StateField.define<readonly Step[]>({
    create: () => [],
    update: (known, transaction) =>
        transaction.effects.find((effect) => effect.is(setSteps))?.value.steps ?? (transaction.docChanged ? [] : known),
});

const hints = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(shown, transaction) {
        const fresh = transaction.effects.find((effect) => effect.is(setSteps));
        if (!fresh) {
            return shown.map(transaction.changes);
        }
        const { doc } = transaction.state;
        const ranges = [];
        const renewed = new Set<number | undefined>();
        for (const { operator, start, parameter, type } of fresh.value.steps) {
            if (parameter !== null) {
                ranges.push(Decoration.widget({ widget: new Hint(`${parameter}:`, 'fill'), side: -1 }).range(start));
            }
            const above = endOfLineAbove(doc, operator);
            renewed.add(start).add(above);
            if (type !== null && above !== undefined) {
                ranges.push(Decoration.widget({ widget: new Hint(type, 'type'), side: 1 }).range(above));
            }
        }
        // A statement is often broken for a moment while it is typed. Its old hints then stay, or the text would jump.
        const kept = fresh.value.isBroken ? shown : Decoration.none;
        return kept.update({ filter: (place) => !renewed.has(place), add: ranges, sort: true });
    },
    provide: (field) => EditorView.decorations.from(field),
});

/** Where a type hint goes: behind the code that gives the value, if the `|>` starts the next line. */
function endOfLineAbove(doc: Text, operator: number): number | undefined {
    const line = doc.lineAt(operator);
    if (line.number === 1 || line.from + line.text.search(/\S/) !== operator) {
        return undefined;
    }
    const above = doc.line(line.number - 1);
    return above.text.trim() === '' || above.text.includes('//') ? undefined : above.to;
}

/** The innermost step that holds an offset. */
export function stepAt(all: readonly Step[], offset: number): Step | undefined {
    return all.findLast((step) => step.operator <= offset && offset <= step.end);
}

/** The call that a step stands for and the type that it is given, as far as they are known. */
export function describeStep({ call, type }: Step): (Node | string)[] {
    if (type === null) {
        return call === null ? [] : ['Calls ', element('code', '', call)];
    }
    return [element('code', '', type), ' goes into ', call === null ? 'this step' : element('code', '', call)];
}

const hover = hoverTooltip((view, offset) => {
    const step = stepAt(view.state.field(steps), offset);
    const description = step && offset <= step.operator + OPERATOR_LENGTH ? describeStep(step) : [];
    return step && description.length > 0
        ? {
              pos: step.operator,
              end: step.operator + OPERATOR_LENGTH,
              above: true,
              create: () => ({ dom: element('div', 'step-tooltip', ...description) }),
          }
        : null;
});

export const stepHelp: Extension = [steps, hints, hover];
