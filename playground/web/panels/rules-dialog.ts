import { button, byId, element, prose } from '../dom.ts';
import { type Catalogue, type Group, type Level, LEVELS, type Rule, type Settings } from '../protocol.ts';

/** The heading and the first sentence above the rules that each group adds. */
const SECTIONS: Readonly<Record<string, readonly [string, string]>> = {
    default: ['Default', 'These rules run with no settings.'],
    recommended: ['Recommended', 'To add these rules in a project, put `ori_lint = recommended` in `.editorconfig`.'],
    all: ['Others', 'These rules are a matter of taste. Turn on the ones that you like.'],
};

/** The rules by group, each with its level and explanation, and a button that turns on each group. */
export class RulesDialog {
    private readonly dialog = byId('rules', HTMLDialogElement);
    private readonly rows = new Map<string, { level: HTMLSelectElement; page: HTMLDetailsElement }>();
    private readonly choices = new Map<Group, HTMLButtonElement>();

    constructor(
        catalogue: Catalogue,
        private readonly onChange: (rules: Settings['rules']) => void,
    ) {
        for (const group of catalogue.groups) {
            this.choices.set(
                group,
                button('', () => onChange(group.rules), group.name),
            );
            const added = catalogue.rules.filter((rule) => rule.group === group.name);
            byId('rule-list', HTMLElement).append(this.section(group.name, added));
        }
        byId('groups', HTMLElement).append(...this.choices.values());
        byId('open-rules', HTMLButtonElement).addEventListener('click', () => {
            this.dialog.showModal();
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
        for (const [group, choice] of this.choices) {
            choice.ariaPressed = String(Object.entries(group.rules).every(([name, level]) => rules[name] === level));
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

    private section(group: string, rules: readonly Rule[]): HTMLElement {
        const [title, introduction] = SECTIONS[group] ?? [group, ''];
        return element(
            'section',
            '',
            element('h3', '', title),
            element('p', 'introduction', prose(introduction)),
            element('ul', '', ...rules.map((rule) => this.row(rule))),
        );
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
