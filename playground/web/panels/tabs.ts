import { byId } from '../dom.ts';
import { type View, VIEWS } from '../protocol.ts';

/** The tabs above the result. They are one stop for Tab, and the arrow keys move among them. */
export class Tabs {
    constructor(onChoice: (view: View) => void) {
        VIEWS.forEach((view, index) => {
            tab(view).addEventListener('click', () => {
                onChoice(view);
            });
            tab(view).addEventListener('keydown', (event) => {
                const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
                const next = target === undefined || event.altKey ? undefined : VIEWS.at(target % VIEWS.length);
                if (next) {
                    event.preventDefault();
                    tab(next).focus();
                    onChoice(next);
                }
            });
        });
    }

    show(chosen: View): void {
        for (const view of VIEWS) {
            tab(view).ariaSelected = String(view === chosen);
            tab(view).tabIndex = view === chosen ? 0 : -1;
        }
        byId('result', HTMLElement).setAttribute('aria-labelledby', tab(chosen).id);
    }
}

function tab(view: View): HTMLButtonElement {
    return byId(`tab-${view}`, HTMLButtonElement);
}
