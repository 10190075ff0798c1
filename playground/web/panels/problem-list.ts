import { button, byId, count, element, prose } from '../dom.ts';
import type { SourceEditor } from '../editor/source.ts';
import { fixButton, type Problem } from '../problems.ts';
import type { Analysis } from '../protocol.ts';

export interface ProblemEvents {
    fix(finding: number): void;
    explain(rule: string): void;
}

/** The syntax errors or findings below the source, each with its fix. */
export class ProblemList {
    private readonly list = byId('problems', HTMLElement);
    private readonly summary = byId('summary', HTMLElement);
    private readonly fixAll = byId('fix-all', HTMLButtonElement);

    constructor(
        private readonly source: SourceEditor,
        private readonly events: ProblemEvents,
    ) {}

    show({ errors, findings }: Analysis, problems: readonly Problem[]): void {
        const warnings = findings.filter((finding) => finding.level === 'warning').length;
        const total = errors.length + findings.length;
        const parts = [
            errors.length > 0 && count(errors.length, 'syntax error'),
            findings.length > warnings && count(findings.length - warnings, 'error'),
            warnings > 0 && count(warnings, 'warning'),
            total > problems.length && `the first ${problems.length} shown`,
        ];
        this.fill(
            parts.filter(Boolean).join(', ') || 'No problems',
            total > warnings ? 'error' : warnings > 0 ? 'warning' : 'clean',
            problems,
            findings.some((finding) => finding.fix),
        );
        const reason = errors.length > 0 ? 'Mend the syntax error first' : 'No problem here has a fix';
        this.fixAll.title = this.fixAll.disabled ? reason : 'Apply every safe fix, and format';
    }

    showUnchecked(): void {
        this.fill('Not checked', 'error', [], false);
    }

    private fill(summary: string, level: string, problems: readonly Problem[], hasFix: boolean): void {
        const focused = document.activeElement;
        const focusedRow = Array.from(this.list.children).findIndex((row) => row.contains(focused));
        const { scrollTop } = this.list;
        // Writing the same words again would make a screen reader repeat them.
        if (this.summary.textContent !== summary) {
            this.summary.textContent = summary;
        }
        this.summary.dataset.level = level;
        this.list.replaceChildren(...problems.map((problem) => this.row(problem)));
        this.list.scrollTop = scrollTop;
        this.fixAll.disabled = !hasFix;
        if (focused && (!focused.isConnected || focused.matches(':disabled'))) {
            (this.fixNear(focusedRow) ?? this.summary).focus({ preventScroll: true });
        }
    }

    /** The first fix from a row on, or else the last one above it. */
    private fixNear(row: number): HTMLElement | null | undefined {
        const fixes = Array.from(this.list.children, (each) => each.querySelector<HTMLElement>('.fix'));
        return fixes.slice(Math.max(row, 0)).find(Boolean) ?? fixes.findLast(Boolean);
    }

    private row(problem: Problem): HTMLElement {
        const { rule, fix } = problem;
        const place = button('place', () => this.source.select(problem), this.source.place(problem.start));
        place.ariaLabel = `Go to the ${problem.level} at ${place.textContent}`;
        const message = element('p', 'message', prose(problem.message), ' ');
        if (rule !== undefined) {
            message.append(button('rule-name', () => this.events.explain(rule), rule));
        }
        const row = element('li', '', place, message);
        row.dataset.level = problem.level;
        if (fix) {
            row.append(fixButton(fix, () => this.events.fix(fix.finding)));
        }
        return row;
    }
}
