import { Address } from './address.ts';
import { byId, count, ignoreRepeatedClicks } from './dom.ts';
import { SourceEditor } from './editor/source.ts';
import { type Engine, EngineFailure } from './engine.ts';
import { EXAMPLES, exampleSession, exampleWith } from './examples.ts';
import { listenForShortcuts } from './keys.ts';
import { MAX_CODE_LABEL } from './limits.ts';
import { LinkError, readLink } from './link.ts';
import { Controls } from './panels/controls.ts';
import { dismissWarning, toast, warn } from './panels/notices.ts';
import { OutputPanel } from './panels/output.ts';
import { ProblemList } from './panels/problem-list.ts';
import { RulesDialog } from './panels/rules-dialog.ts';
import { Tabs } from './panels/tabs.ts';
import { firstProblems } from './problems.ts';
import type { Catalogue, Finding, Rewrite, Settings } from './protocol.ts';
import { fitSettings, type Session } from './session.ts';

const MAX_UNKNOWN_LENGTH = 200;

/** Holds the session, and passes each change of it to the worker, the panels and the address bar. */
export class Playground {
    private session: Session;
    /** The run of the worker that is under way. It ends once the panels show the newest session. */
    private analysing: Promise<void> | undefined;
    /** The session that the panels show. It is an older one while the worker runs. */
    private shown: Session | undefined;
    private findings: readonly Finding[] = [];

    private readonly main = byId('panes', HTMLElement);
    private readonly examples = byId('examples', HTMLSelectElement);
    private readonly address = new Address(
        () => this.session,
        () => void this.openAddress(),
    );
    private readonly source = new SourceEditor({
        edited: () => {
            this.change({ code: this.source.code });
        },
        overflowed: (length) => {
            const size = length.toLocaleString('en');
            warn(`The playground takes up to ${MAX_CODE_LABEL}, and that would make ${size}. Nothing was changed.`);
        },
        rewrite: (rewrite) => void this.rewrite(rewrite),
        complete: async (code, offset) => {
            const found = await this.engine.complete(code, offset).catch(keepFailure);
            return found instanceof EngineFailure ? [] : found;
        },
    });
    private readonly output = new OutputPanel(this.source);
    private readonly tabs = new Tabs((view) => {
        this.output.open(view);
        this.change({ view });
    });
    private readonly problems = new ProblemList(this.source, {
        fix: (finding) => void this.rewrite({ ask: 'fix', finding }),
        explain: (rule) => {
            this.rules.explain(rule);
        },
    });
    private readonly rules: RulesDialog;
    private readonly controls: Controls;

    constructor(
        private readonly engine: Engine,
        private readonly catalogue: Catalogue,
    ) {
        this.session = exampleSession(EXAMPLES[0], catalogue);
        const changeSettings = (changes: Partial<Settings>) => {
            this.change({ settings: { ...this.session.settings, ...changes } });
        };
        this.rules = new RulesDialog(catalogue, (rules) => {
            changeSettings({ rules });
        });
        this.controls = new Controls(catalogue, {
            change: changeSettings,
            showHints: (hints) => {
                this.change({ hints });
            },
            complain: warn,
        });
        this.examples.append(...EXAMPLES.map(({ title }) => new Option(title)));
        this.examples.addEventListener('change', () => void this.chooseExample());
        onClick('format', () => this.rewrite({ ask: 'format' }));
        listenForShortcuts({
            format: () => void this.rewrite({ ask: 'format' }),
            undo: () => this.source.undo(),
            redo: () => this.source.redo(),
            nextProblem: () => this.source.goToProblem('next'),
            previousProblem: () => this.source.goToProblem('previous'),
            fixAtCursor: () => void this.fixAtCursor(),
        });
        onClick('fix-all', () => this.fixAll());
        onClick('copy', () => copy(this.output.text, 'Copied', 'Select the text, and copy it from there.'));
        onClick('share', async () => copy(await this.address.save(), 'Link copied', 'The link is in the address bar.'));
    }

    /** Opens the link in the address bar. One that cannot be opened stays there until something is changed. */
    async openAddress(): Promise<void> {
        const { draft } = this.address;
        if (draft) {
            this.openLinked(draft);
            this.address.saveSoon();
            return;
        }
        const fragment = location.hash;
        if (fragment === '') {
            this.open(exampleSession(EXAMPLES[0], this.catalogue));
            return;
        }
        try {
            const linked = await readLink(fragment);
            if (fragment === location.hash) {
                this.openLinked(linked);
            }
        } catch (error) {
            if (!(error instanceof LinkError)) {
                throw error;
            }
            if (this.shown === undefined) {
                this.open(exampleSession(EXAMPLES[0], this.catalogue));
            }
            warn(`${error.message} It was not opened.`);
        }
    }

    private openLinked(linked: Session): void {
        const { settings, unknown } = fitSettings(linked.settings, this.catalogue);
        this.open({ ...linked, settings });
        if (unknown.length > 0) {
            const names = unknown.join(', ').slice(0, MAX_UNKNOWN_LENGTH);
            warn(`This link is from a newer orifmt. It was opened without ${names}.`);
        }
    }

    private async chooseExample(): Promise<void> {
        const example = EXAMPLES.find(({ title }) => title === this.examples.value);
        if (!example) {
            return;
        }
        const session = exampleSession(example, this.catalogue);
        // An example that was only looked at gives way to the next, so that one Back returns to the user's code.
        if (!this.address.isForExample || !exampleWith(this.session.code)) {
            await this.address.branch(session);
        }
        this.open(session);
        this.address.saveSoon();
    }

    private open(session: Session): void {
        this.source.open(session.code);
        this.output.open(session.view);
        // The editor has made each line ending a line feed.
        this.adopt({ ...session, code: this.source.code });
    }

    private change(changes: Partial<Session>): void {
        this.adopt({ ...this.session, ...changes });
        this.address.saveSoon();
    }

    private adopt(session: Session): void {
        this.session = session;
        this.analysing ??= this.analyse();
        dismissWarning();
        this.examples.value = exampleWith(session.code)?.title ?? '';
        this.controls.show(session.settings, session.hints);
        this.rules.show(session.settings.rules);
        this.tabs.show(session.view);
        this.source.showHints(session.hints);
        this.output.showRuler(session.settings.width);
    }

    /** Changes that come while the worker runs are analysed together, once it is done. */
    private async analyse(): Promise<void> {
        this.main.ariaBusy = 'true';
        try {
            do {
                await this.showAnalysis(this.session);
            } while (this.shown !== this.session);
        } finally {
            this.analysing = undefined;
            this.main.ariaBusy = 'false';
        }
    }

    private async showAnalysis(session: Session): Promise<void> {
        const analysis = await this.engine.analyse(session.code, session.settings, session.view).catch(keepFailure);
        if (session !== this.session) {
            return;
        }
        this.shown = session;
        this.findings = analysis instanceof EngineFailure ? [] : analysis.findings;
        if (analysis instanceof EngineFailure) {
            this.source.show(null, []);
            this.problems.showUnchecked();
            this.output.refuse('There is no result.', analysis.message);
        } else {
            const problems = firstProblems(analysis);
            this.source.show(analysis, problems);
            this.problems.show(analysis, problems);
            this.output.show(analysis, session.code);
        }
    }

    private async fixAtCursor(): Promise<void> {
        await this.analysing;
        if (!this.source.fixAtCursor()) {
            toast('There is no fix at the cursor. F8 goes to the next problem.');
        }
    }

    /** Applies the safe fixes, and offers the others. */
    private async fixAll(): Promise<void> {
        ignoreRepeatedClicks();
        await this.analysing;
        if (this.findings.some(({ fix }) => fix?.safe)) {
            await this.rewrite({ ask: 'fixAll', unsafe: false });
            await this.analysing;
        }
        const unsafe = this.findings.filter(({ fix }) => fix && !fix.safe).length;
        if (unsafe > 0) {
            warn(`Fix all left out ${count(unsafe, 'fix', 'fixes')} that may change what the code means.`, {
                label: unsafe === 1 ? 'Apply it anyway' : 'Apply them anyway',
                accept: () => void this.rewrite({ ask: 'fixAll', unsafe: true }),
            });
        }
    }

    private async rewrite(rewrite: Rewrite): Promise<void> {
        const { session } = this;
        // In an older list, the finding's number may mean another finding.
        if (rewrite.ask === 'fix' && this.shown !== session) {
            return;
        }
        const result = await this.engine.rewrite(session.code, session.settings, rewrite).catch(keepFailure);
        if (session.code !== this.session.code) {
            return;
        }
        if (result instanceof EngineFailure) {
            warn(result.message);
        } else if ('refusal' in result) {
            warn(`Nothing was changed: ${result.refusal}.`);
        } else if (result.text === session.code) {
            toast(rewrite.ask === 'format' ? 'Already formatted' : 'Nothing was changed');
        } else {
            this.source.replace(result.text);
        }
    }
}

function keepFailure(error: unknown): EngineFailure {
    if (error instanceof EngineFailure) {
        return error;
    }
    throw error;
}

function onClick(id: string, action: () => Promise<void>): void {
    byId(id, HTMLButtonElement).addEventListener('click', () => void action());
}

async function copy(text: string, confirmation: string, otherWay: string): Promise<void> {
    try {
        await navigator.clipboard.writeText(text);
        toast(confirmation);
    } catch {
        warn(`The browser did not allow copying. ${otherWay}`);
    }
}
