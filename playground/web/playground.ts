import { Address } from './address.ts';
import { byId } from './dom.ts';
import { SourceEditor } from './editor/source.ts';
import { type Engine, EngineFailure } from './engine.ts';
import { type Example, EXAMPLES, exampleSession } from './examples.ts';
import { MAX_CODE_LABEL } from './limits.ts';
import { LinkError, readLink } from './link.ts';
import { Controls } from './panels/controls.ts';
import { dismissWarning, toast, warn } from './panels/notices.ts';
import { OutputPanel } from './panels/output.ts';
import { ProblemList } from './panels/problem-list.ts';
import { RulesDialog } from './panels/rules-dialog.ts';
import { Tabs } from './panels/tabs.ts';
import { firstProblems } from './problems.ts';
import type { Catalogue, Rewrite, Settings } from './protocol.ts';
import { fitSettings, type Session } from './session.ts';

const MAX_UNKNOWN_LENGTH = 200;

/** Holds the session, and passes each change of it to the worker, the panels and the address bar. */
export class Playground {
    private session: Session;
    private isAnalysing = false;
    /** The session that the panels show. It is an older one while the worker runs. */
    private shown: Session | undefined;

    private readonly main = byId('panes', HTMLElement);
    private readonly examples = byId('examples', HTMLSelectElement);
    private readonly address = new Address(
        () => this.session,
        () => void this.openAddress(),
    );
    private readonly source = new SourceEditor({
        edited: () => {
            this.examples.value = '';
            this.change({ code: this.source.code });
        },
        overflowed: (length) => {
            const size = length.toLocaleString('en');
            warn(`The playground takes up to ${MAX_CODE_LABEL}, and that would make ${size}. Nothing was changed.`);
        },
        rewrite: (rewrite) => void this.rewrite(rewrite),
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
        addEventListener('keydown', (event) => {
            if (event.key === 's' && (event.ctrlKey || event.metaKey) && !event.altKey) {
                event.preventDefault();
                void this.rewrite({ ask: 'format' });
            }
        });
        onClick('fix-all', () => this.rewrite({ ask: 'fixAll' }));
        onClick('copy', () => copy(this.output.text, 'Copied', 'Select the text, and copy it from there.'));
        onClick('share', async () => copy(await this.address.save(), 'Link copied', 'The link is in the address bar.'));
    }

    /** Opens the link in the address bar. One that cannot be opened stays there until something is changed. */
    async openAddress(): Promise<void> {
        const fragment = location.hash;
        if (fragment === '') {
            this.openExample(EXAMPLES[0]);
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
                this.openExample(EXAMPLES[0]);
            }
            warn(`${error.message} It was not opened.`);
        }
    }

    private openLinked(linked: Session): void {
        const { settings, unknown } = fitSettings(linked.settings, this.catalogue);
        this.open({ ...linked, settings }, '');
        if (unknown.length > 0) {
            const names = unknown.join(', ').slice(0, MAX_UNKNOWN_LENGTH);
            warn(`This link is from a newer orifmt. It was opened without ${names}.`);
        }
    }

    private async chooseExample(): Promise<void> {
        const example = EXAMPLES.find(({ title }) => title === this.examples.value);
        if (example) {
            await this.address.branch();
            this.openExample(example);
            this.address.saveSoon();
        }
    }

    private openExample(example: Example): void {
        this.open(exampleSession(example, this.catalogue), example.title);
    }

    private open(session: Session, title: string): void {
        this.examples.value = title;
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
        void this.analyse();
        dismissWarning();
        this.controls.show(session.settings, session.hints);
        this.rules.show(session.settings.rules);
        this.tabs.show(session.view);
        this.source.showHints(session.hints);
        this.output.showRuler(session.settings.width);
    }

    /** Changes that come while the worker runs are analysed together, once it is done. */
    private async analyse(): Promise<void> {
        if (this.isAnalysing) {
            return;
        }
        this.isAnalysing = true;
        this.main.ariaBusy = 'true';
        try {
            while (this.shown !== this.session) {
                await this.showAnalysis(this.session);
            }
        } finally {
            this.isAnalysing = false;
            this.main.ariaBusy = 'false';
        }
    }

    private async showAnalysis(session: Session): Promise<void> {
        const analysis = await this.engine.analyse(session.code, session.settings, session.view).catch(keepFailure);
        if (session !== this.session) {
            return;
        }
        this.shown = session;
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
            toast('Already formatted');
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
