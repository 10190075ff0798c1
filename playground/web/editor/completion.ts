import {
    acceptCompletion,
    autocompletion,
    type Completion as Option,
    type CompletionContext,
    completionKeymap,
    type CompletionResult,
    snippet,
} from '@codemirror/autocomplete';
import { type Extension, Prec } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import type { Completion } from '../protocol.ts';

export type Completer = (code: string, offset: number) => Promise<readonly Completion[]>;

/** The list opens by itself in a name, after a member's dot, and after a pipe. */
const TRIGGER = /[\w$]$|(?<!\.)\.$|\|> *$/;

/** Offers what orifmt finds at the cursor. Tab or a click accepts, and Enter always starts a line. */
export function completion(complete: Completer): Extension {
    return [
        autocompletion({
            override: [(context) => offer(context, complete)],
            defaultKeymap: false,
            // Matching by prefix keeps orifmt's order, which puts first what the piped value fits.
            filterStrict: true,
            icons: false,
            interactionDelay: 0,
        }),
        Prec.highest(
            keymap.of([
                { key: 'Tab', run: acceptCompletion },
                ...completionKeymap.filter(({ key }) => key !== 'Enter'),
            ]),
        ),
    ];
}

async function offer(context: CompletionContext, complete: Completer): Promise<CompletionResult | null> {
    if (!context.explicit && !context.matchBefore(TRIGGER)) {
        return null;
    }
    const found = await complete(context.state.doc.toString(), context.pos);
    const from = found[0]?.start;
    if (from === undefined) {
        return null;
    }
    const hasDollar = context.state.sliceDoc(from, context.pos).startsWith('$');
    return {
        from,
        options: found.map((each, rank) => option(each, rank, hasDollar)),
        validFor: hasDollar ? /^\$\w*$/ : /^\w*$/,
        getMatch: ({ label, displayLabel = label }, matched = []) =>
            matched.map((offset) => offset + displayLabel.length - label.length),
    };
}

function option({ label, detail, snippet: template }: Completion, rank: number, hasDollar: boolean): Option {
    return {
        // Typing `tr` must find `.trim` too.
        label: hasDollar ? label : label.replace(/^[.$]/, ''),
        displayLabel: label,
        sortText: String(rank).padStart(6, '0'),
        detail,
        // CodeMirror takes a lone dollar sign as it is. `${0}` is where the cursor ends up.
        apply: snippet(`${template.replaceAll('\\$', '$')}\${0}`),
    };
}
