import { prose, singleClickButton } from './dom.ts';
import { MAX_PROBLEMS } from './limits.ts';
import type { Analysis, Message } from './protocol.ts';

export interface OfferedFix {
    readonly finding: number;
    readonly title: string;
    readonly safe: boolean;
}

/** A syntax error, which has no rule, or a finding. */
export interface Problem extends Message {
    readonly level: 'warning' | 'error';
    readonly rule?: string;
    readonly isFaded?: boolean;
    readonly fix?: OfferedFix | null;
}

/** The problems to mark and list. Syntax errors come first. */
export function firstProblems({ errors, findings }: Analysis): Problem[] {
    return [
        ...errors.map(({ start, end, message }): Problem => ({ start, end, message, level: 'error' })),
        ...findings.map((finding, index) => ({ ...finding, fix: finding.fix && { ...finding.fix, finding: index } })),
    ].slice(0, MAX_PROBLEMS);
}

export function fixButton({ title, safe }: OfferedFix, apply: () => void): HTMLElement {
    return singleClickButton('fix', apply, prose(safe ? title : `${title} (may change the meaning)`));
}
