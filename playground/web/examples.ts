import comments from '../examples/comments.ori';
import fills from '../examples/fills.ori';
import fixes from '../examples/fixes.ori';
import layouts from '../examples/layouts.ori';
import nestedCalls from '../examples/nested-calls.ori';
import plain from '../examples/plain.ori';
import questions from '../examples/questions.ori';
import recommended from '../examples/recommended.ori';
import tidy from '../examples/tidy.ori';
import type { Catalogue, Settings, View } from './protocol.ts';
import { defaultSettings, type Session } from './session.ts';

export interface Example {
    readonly title: string;
    readonly code: string;
    readonly view?: View;
    /** The group of rules that is on, if it is not the default one. */
    readonly group?: string;
    /** The levels that differ from the group's. */
    readonly rules?: Settings['rules'];
}

/** The page opens with the first. */
export const EXAMPLES: readonly [Example, ...Example[]] = [
    { title: 'Tidy a file', code: tidy },
    { title: 'What a pipe fills', code: fills, view: 'desugared' },
    { title: 'Fix with a click', code: fixes },
    { title: 'A missing ?', code: questions },
    { title: 'Lint without pipes', code: recommended, group: 'recommended' },
    { title: 'Plain Ori behind a chain', code: plain, view: 'desugared' },
    { title: 'Nested calls to a chain', code: nestedCalls, rules: { 'nested-calls': 'warning' } },
    { title: 'Pipe layouts', code: layouts },
    { title: 'Comments stay', code: comments },
];

/** The example that has this very code. */
export function exampleWith(code: string): Example | undefined {
    return EXAMPLES.find((example) => example.code === code);
}

export function exampleSession({ code, view = 'formatted', group, rules }: Example, catalogue: Catalogue): Session {
    const defaults = defaultSettings(catalogue);
    const base = catalogue.groups.find(({ name }) => name === group) ?? defaults;
    return { code, settings: { ...defaults, rules: { ...base.rules, ...rules } }, view, hints: true };
}
