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
    /** The width from before the user began to type another. */
    private settledWidth = 0;
    private isTypingWidth = false;

    constructor(catalogue: Catalogue, events: ControlEvents) {
        this.width.max = String(MAX_WIDTH);
        this.width.addEventListener('input', () => {
            this.isTypingWidth = true;
            // On the way to a refused 2000 comes a valid 200, which must not stay.
            events.change({ width: isWidth(this.width.valueAsNumber) ? this.width.valueAsNumber : this.settledWidth });
        });
        for (const type of ['change', 'blur']) {
            this.width.addEventListener(type, () => {
                this.isTypingWidth = false;
                if (isWidth(this.width.valueAsNumber)) {
                    this.settledWidth = this.width.valueAsNumber;
                } else {
                    this.width.valueAsNumber = this.settledWidth;
                    events.complain(
                        `The width must be a whole number from 1 to ${MAX_WIDTH}, so it stays ${this.settledWidth}.`,
                    );
                }
            });
        }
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
        if (!this.isTypingWidth) {
            this.width.valueAsNumber = this.settledWidth = settings.width;
        }
        this.pipeLayout.value = settings.pipeLayout;
        this.nested.checked = settings.nested;
        this.hints.checked = hints;
    }
}
