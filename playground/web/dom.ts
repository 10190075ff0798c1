// Text reaches the page only as text nodes, never as markup.

export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
    const found = document.getElementById(id);
    if (!(found instanceof kind)) {
        throw new Error(`the page has no ${kind.name} #${id}`);
    }
    return found;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    className: string,
    ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
    const made = document.createElement(tag);
    made.className = className;
    made.append(...children);
    return made;
}

export function button(className: string, onClick: () => void, ...children: (Node | string)[]): HTMLButtonElement {
    const made = element('button', className, ...children);
    made.type = 'button';
    made.addEventListener('click', onClick);
    return made;
}

/** A button that goes away when it is clicked. The rest of a double click must not reach what takes its place. */
export function singleClickButton(className: string, onClick: () => void, label: Node | string): HTMLButtonElement {
    const clickOnce = () => {
        ignoreRepeatedClicks();
        onClick();
    };
    return button(className, clickOnce, label);
}

/** Swallows the further clicks of the present double or triple click. */
export function ignoreRepeatedClicks(): void {
    const repeats = new AbortController();
    const swallow = (event: MouseEvent) => {
        if (event.detail > 1) {
            event.preventDefault();
            event.stopPropagation();
        } else {
            repeats.abort();
        }
    };
    for (const type of ['mousedown', 'click'] as const) {
        addEventListener(type, swallow, { capture: true, signal: repeats.signal });
    }
}

/** A message, with what it has in backticks set as code. */
export function prose(text: string): HTMLElement {
    const parts = text.split(/`([^`]+)`/);
    return element('span', 'prose', ...parts.map((part, index) => (index % 2 ? element('code', '', part) : part)));
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
    return `${amount.toLocaleString('en')} ${amount === 1 ? noun : plural}`;
}
