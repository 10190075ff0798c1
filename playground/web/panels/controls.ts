import { byId } from '../dom.ts';
import { isWidth, MAX_WIDTH } from '../limits.ts';
import type { Catalogue, Settings } from '../protocol.ts';

export interface ControlEvents {
    change(settings: Partial<Settings>): void;
    showHints(shown: boolean): void;
    complain(message: string): void;
}

/** The width, the pipe layout and the two check boxes. */
export class Controls {
    private readonly width = byId('width', HTMLInputElement);
    private readonly pipeLayout = byId('pipe-layout', HTMLSelectElement);
    private readonly nested = byId('nested', HTMLInputElement);
    private readonly hints = byId('hints', HTMLInputElement);
    private widthInForce = 0;

    constructor(catalogue: Catalogue, events: ControlEvents) {
        this.width.max = String(MAX_WIDTH);
        this.width.addEventListener('input', () => {
            if (isWidth(this.width.valueAsNumber)) {
                events.change({ width: this.width.valueAsNumber });
            }
        });
        this.width.addEventListener('change', () => {
            if (!isWidth(this.width.valueAsNumber)) {
                events.complain(`The width must be a whole number from 1 to ${MAX_WIDTH}.`);
                this.width.valueAsNumber = this.widthInForce;
            }
        });
        this.pipeLayout.append(...catalogue.pipeLayouts.map((layout) => new Option(layout)));
        this.pipeLayout.addEventListener('change', () => {
            events.change({ pipeLayout: this.pipeLayout.value });
        });
        this.nested.addEventListener('change', () => {
            events.change({ nested: this.nested.checked });
        });
        this.hints.addEventListener('change', () => {
            events.showHints(this.hints.checked);
        });
    }

    show(settings: Settings, hints: boolean): void {
        this.widthInForce = settings.width;
        if (this.width.valueAsNumber !== settings.width) {
            this.width.valueAsNumber = settings.width;
        }
        this.pipeLayout.value = settings.pipeLayout;
        this.nested.checked = settings.nested;
        this.hints.checked = hints;
    }
}
