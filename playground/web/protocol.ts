// What the page and the Java bridge say to each other, as JSON. Offsets count UTF-16 code units on both sides.

export const LEVELS = ['off', 'warning', 'error'] as const;
export type Level = (typeof LEVELS)[number];

export const VIEWS = ['formatted', 'desugared', 'tree'] as const;
export type View = (typeof VIEWS)[number];

export interface Settings {
    readonly width: number;
    readonly pipeLayout: string;
    /** A rule that is not named here is off. */
    readonly rules: Readonly<Record<string, Level>>;
    /** Whether the code without pipes has nested calls where that is safe. */
    readonly nested: boolean;
}

export interface Rule {
    readonly name: string;
    /** The level by default. */
    readonly level: Level;
    /** The smallest group that holds the rule. */
    readonly group: string;
    readonly summary: string;
    readonly details: string;
    readonly fix: string;
}

/** A set of rules that one name turns on. Each group holds the groups before it. */
export interface Group {
    readonly name: string;
    readonly rules: Settings['rules'];
}

/** What this release of the libraries offers, with its defaults. */
export interface Catalogue {
    readonly width: number;
    readonly pipeLayout: string;
    readonly pipeLayouts: readonly string[];
    readonly rules: readonly Rule[];
    readonly groups: readonly Group[];
}

export interface Span {
    readonly start: number;
    readonly end: number;
}

export interface Message extends Span {
    readonly message: string;
}

export interface Finding extends Message {
    readonly rule: string;
    readonly level: 'warning' | 'error';
    /** True for code that is unused or unreachable. */
    readonly isFaded: boolean;
    readonly fix: { readonly title: string; readonly safe: boolean } | null;
}

export interface Step extends Span {
    /** Where its `|>` starts. */
    readonly operator: number;
    readonly parameter: string | null;
    readonly call: string | null;
    /** The type that flows into the step. */
    readonly type: string | null;
}

/** For each kind of token, the start and end of each such token in turn. */
export type Colours = Readonly<Record<string, readonly number[]>>;

export interface TreeRow extends Span {
    readonly depth: number;
    readonly kind: string;
    readonly isLeaf: boolean;
}

export type Output =
    | { readonly kind: 'code'; readonly text: string; readonly colours: Colours }
    | { readonly kind: 'tree'; readonly rows: readonly TreeRow[] }
    | { readonly kind: 'refusal'; readonly reasons: readonly Message[] };

export interface Analysis {
    readonly colours: Colours;
    readonly errors: readonly Message[];
    readonly findings: readonly Finding[];
    readonly steps: readonly Step[];
    readonly output: Output;
}

export interface Completion {
    /** Where the word that it replaces starts. */
    readonly start: number;
    readonly label: string;
    /** Its signature or type, or nothing. */
    readonly detail: string;
    /** What to insert, in the Language Server Protocol's syntax for placeholders. */
    readonly snippet: string;
}

export type Rewrite =
    | { readonly ask: 'format' }
    | { readonly ask: 'fixAll'; /** Whether to apply the unsafe fixes too. */ readonly unsafe: boolean }
    | { readonly ask: 'fix'; /** An index into the findings. */ readonly finding: number };

export type Rewritten = { readonly text: string } | { readonly refusal: string };

export type Request =
    | { readonly ask: 'catalogue' }
    | { readonly ask: 'completions'; readonly code: string; readonly offset: number }
    | (Settings & { readonly code: string } & ({ readonly ask: 'analysis'; readonly view: View } | Rewrite));

/** The worker's message: the bridge's JSON, or what it threw. */
export type Reply = { readonly json: string } | { readonly crash: string };
