import {
    defaultKeymap,
    history,
    historyKeymap,
    isolateHistory,
    redo,
    redoDepth,
    undo,
    undoDepth,
} from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { type Diagnostic, nextDiagnostic, previousDiagnostic, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import {
    drawSelection,
    EditorView,
    highlightActiveLine,
    highlightActiveLineGutter,
    highlightSpecialChars,
    keymap,
    lineNumbers,
    placeholder,
} from '@codemirror/view';
import { byId, element, prose } from '../dom.ts';
import { MAX_CODE_LENGTH } from '../limits.ts';
import { fixButton, type Problem } from '../problems.ts';
import type { Analysis, Rewrite, Span } from '../protocol.ts';
import { colours, setColours } from './colours.ts';
import { type Completer, completion } from './completion.ts';
import { rewriteTo } from './replace.ts';
import { setSpotlight, spotlight } from './spotlight.ts';
import { describeStep, setSteps, stepAt, stepHelp, steps } from './steps.ts';

export interface SourceEvents {
    edited(): void;
    /** An edit was refused, since it would have made the text this long. */
    overflowed(length: number): void;
    rewrite(rewrite: Rewrite): void;
    readonly complete: Completer;
}

/** The editor that the user types in, and the line below it that tells about the step at the cursor. */
export class SourceEditor {
    private readonly view = new EditorView({ parent: byId('source', HTMLElement) });
    private readonly stepLine = byId('step', HTMLElement);
    private readonly undoButton = byId('undo', HTMLButtonElement);
    private readonly redoButton = byId('redo', HTMLButtonElement);
    private readonly extensions: Extension;
    private problems: readonly Problem[] = [];

    constructor(private readonly events: SourceEvents) {
        this.undoButton.addEventListener('click', () => this.undo());
        this.redoButton.addEventListener('click', () => this.redo());
        this.extensions = [
            lineNumbers(),
            highlightActiveLine(),
            highlightActiveLineGutter(),
            highlightSpecialChars(),
            drawSelection(),
            history(),
            indentUnit.of('    '),
            placeholder('Type or paste Ori here'),
            EditorState.languageData.of(() => [{ commentTokens: { line: '//' } }]),
            EditorView.contentAttributes.of({ 'aria-label': 'Source code', tabindex: '0' }),
            completion(events.complete),
            // Tab does not indent, so that it can move on to the next control.
            keymap.of([...defaultKeymap, ...historyKeymap]),
            colours,
            stepHelp,
            spotlight,
            EditorState.transactionFilter.of((transaction) => {
                if (transaction.newDoc.length <= MAX_CODE_LENGTH) {
                    return transaction;
                }
                events.overflowed(transaction.newDoc.length);
                return [];
            }),
            EditorView.updateListener.of(({ state, docChanged }) => {
                const step = stepAt(state.field(steps), state.selection.main.head);
                this.stepLine.replaceChildren(...(step ? describeStep(step) : []));
                this.showHistory();
                if (docChanged) {
                    this.problems = [];
                    events.edited();
                }
            }),
        ];
    }

    get code(): string {
        return this.view.state.doc.toString();
    }

    /** Starts afresh, with nothing to undo. */
    open(code: string): void {
        this.problems = [];
        this.view.setState(EditorState.create({ doc: code, extensions: this.extensions }));
        this.view.scrollDOM.scrollTo(0, 0);
        this.showHistory();
    }

    /** Changes the text in one step that can be undone. */
    replace(code: string): void {
        this.view.dispatch(rewriteTo(this.view.state, code), { annotations: isolateHistory.of('full') });
    }

    undo(): void {
        undo(this.view);
    }

    redo(): void {
        redo(this.view);
    }

    goToProblem(direction: 'next' | 'previous'): void {
        this.view.focus();
        (direction === 'next' ? nextDiagnostic : previousDiagnostic)(this.view);
    }

    /** Applies the fix at the cursor, or else one on the cursor's line. Returns whether there is one. */
    fixAtCursor(): boolean {
        const { head } = this.view.state.selection.main;
        const line = this.view.state.doc.lineAt(head);
        const touching = (from: number, to: number) =>
            this.problems.findLast(({ start, end, fix }) => fix && start <= to && from <= end);
        const problem = touching(head, head) ?? touching(line.from, line.to);
        if (problem) {
            this.fix(problem);
        }
        return problem !== undefined;
    }

    /** Marks the text with its analysis, or clears the marks if there is none. */
    show(analysis: Analysis | null, problems: readonly Problem[]): void {
        this.problems = problems;
        const diagnostics = problems.map((problem) => this.diagnostic(problem));
        const found = { steps: analysis?.steps ?? [], isBroken: Boolean(analysis?.errors.length) };
        this.view.dispatch(setDiagnostics(this.view.state, diagnostics), {
            effects: [setColours.of(analysis?.colours ?? {}), setSteps.of(found)],
        });
    }

    showHints(shown: boolean): void {
        byId('source', HTMLElement).classList.toggle('without-hints', !shown);
        this.view.requestMeasure();
    }

    /** An offset as `line:column`, counted as on the command line. */
    place(offset: number): string {
        const line = this.view.state.doc.lineAt(offset);
        return `${line.number}:${Array.from(line.text.slice(0, offset - line.from)).length + 1}`;
    }

    select(span: Span): void {
        const { start, end } = this.clamp(span);
        this.view.dispatch({ selection: { anchor: end, head: start }, scrollIntoView: true });
        this.view.focus();
    }

    spotlight(span: Span | null): void {
        const shown = span && this.clamp(span);
        this.view.dispatch({ effects: setSpotlight.of(shown) });
        if (shown) {
            // Only the editor scrolls: on a phone, the page would move the tree out of sight.
            const { top, bottom } = this.view.lineBlockAt(shown.start);
            const scroller = this.view.scrollDOM;
            if (top < scroller.scrollTop || bottom > scroller.scrollTop + scroller.clientHeight) {
                scroller.scrollTop = top - scroller.clientHeight / 3;
            }
        }
    }

    /** A button that is truly disabled would drop the focus, so these are only marked. */
    private showHistory(): void {
        this.undoButton.ariaDisabled = String(undoDepth(this.view.state) === 0);
        this.redoButton.ariaDisabled = String(redoDepth(this.view.state) === 0);
    }

    private clamp({ start, end }: Span): Span {
        const { length } = this.view.state.doc;
        return { start: Math.min(start, length), end: Math.min(end, length) };
    }

    private diagnostic(problem: Problem): Diagnostic {
        const { start, end, level, message, rule, fix, isFaded } = problem;
        const apply = () => {
            this.fix(problem);
            this.view.focus();
        };
        const renderMessage = () =>
            element(
                'div',
                '',
                element('p', '', prose(message), ' ', element('span', 'rule-name', rule ?? 'syntax')),
                fix ? fixButton(fix, apply) : '',
            );
        return {
            from: start,
            to: end,
            severity: level,
            message,
            renderMessage,
            markClass: isFaded ? 'faded' : '',
        };
    }

    private fix(problem: Problem): void {
        if (problem.fix && this.problems.includes(problem)) {
            this.events.rewrite({ ask: 'fix', finding: problem.fix.finding });
        }
    }
}
