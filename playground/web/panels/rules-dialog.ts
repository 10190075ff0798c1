import { byId, element, prose } from '../dom.ts';
import { type Catalogue, type Level, LEVELS, type Rule, type Settings } from '../protocol.ts';
import { defaultSettings } from '../session.ts';

/** Each rule's level and explanation. */
export class RulesDialog {
    private readonly dialog = byId('rules', HTMLDialogElement);
    private readonly rows = new Map<string, { level: HTMLSelectElement; page: HTMLDetailsElement }>();

    constructor(
        catalogue: Catalogue,
        private readonly onChange: (rules: Settings['rules']) => void,
    ) {
        byId('rule-list', HTMLElement).append(...catalogue.rules.map((rule) => this.row(rule)));
        byId('open-rules', HTMLButtonElement).addEventListener('click', () => {
            this.dialog.showModal();
        });
        byId('default-rules', HTMLButtonElement).addEventListener('click', () => {
            onChange(defaultSettings(catalogue).rules);
        });
        this.dialog.addEventListener('click', (event) => {
            if (event.target === this.dialog) {
                this.dialog.close();
            }
        });
    }

    show(rules: Settings['rules']): void {
        for (const [name, { level }] of this.rows) {
            level.value = level.dataset.level = rules[name] ?? 'off';
        }
        const on = Object.values(rules).filter((level) => level !== 'off');
        byId('rule-count', HTMLElement).textContent = `${on.length}/${this.rows.size}`;
    }

    explain(rule: string): void {
        this.dialog.showModal();
        for (const [name, { page }] of this.rows) {
            page.open = name === rule;
        }
        const page = this.rows.get(rule)?.page;
        page?.querySelector('summary')?.focus();
        page?.scrollIntoView({ block: 'center' });
    }

    private row({ name, summary, details, fix }: Rule): HTMLElement {
        const level = element('select', '', ...LEVELS.map((choice) => new Option(choice)));
        level.ariaLabel = name;
        level.addEventListener('change', () => {
            this.onChange(Object.fromEntries(Array.from(this.rows, ([rule, row]) => [rule, row.level.value as Level])));
        });
        const page = element(
            'details',
            '',
            element('summary', '', element('strong', '', name), prose(summary)),
            ...`${details}\n\nFix: ${fix}`.split(/\n{2,}/).map((paragraph) => element('p', '', prose(paragraph))),
        );
        this.rows.set(name, { level, page });
        return element('li', '', page, level);
    }
}
