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

/** A message, with what it has in backticks set as code. */
export function prose(text: string): HTMLElement {
    const parts = text.split(/`([^`]+)`/);
    return element('span', 'prose', ...parts.map((part, index) => (index % 2 ? element('code', '', part) : part)));
}

export function count(amount: number, noun: string): string {
    return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}
