import { standardKeymap } from '@codemirror/commands';
import { EditorState, type Extension } from '@codemirror/state';
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { byId, element, prose } from '../dom.ts';
import { colours, setColours } from '../editor/colours.ts';
import { changeTo } from '../editor/replace.ts';
import type { SourceEditor } from '../editor/source.ts';
import { drawTree, treeBehaviour } from '../editor/tree.ts';
import type { Analysis, Colours, TreeRow, View } from '../protocol.ts';

const LABELS: Record<View, string> = {
    formatted: 'Formatted code',
    desugared: 'Code without pipes',
    tree: 'Syntax tree',
};

/** The read-only pane beside the source. While there is no new result, the last one stays, greyed, above the reason. */
export class OutputPanel {
    private readonly panel = byId('result', HTMLElement);
    private readonly reason = byId('reason', HTMLElement);
    private readonly copy = byId('copy', HTMLButtonElement);
    private readonly view = new EditorView({ parent: byId('output', HTMLElement) });
    private rows: readonly TreeRow[] = [];

    constructor(private readonly source: SourceEditor) {}

    get text(): string {
        return this.view.state.doc.toString();
    }

    /** Empties the pane, and readies it for a kind of result. */
    open(view: View): void {
        this.rows = [];
        this.panel.dataset.view = view;
        this.reason.hidden = true;
        this.source.spotlight(null);
        this.view.setState(EditorState.create({ extensions: this.extensions(view) }));
        this.view.scrollDOM.scrollTo(0, 0);
    }

    showRuler(width: number): void {
        this.panel.style.setProperty('--width', String(width));
    }

    show({ output, errors }: Analysis, code: string): void {
        if (output.kind === 'refusal') {
            const heading =
                errors.length > 0 ? 'The code has a syntax error.' : 'A step cannot be written without its pipe.';
            const [first] = output.reasons;
            this.refuse(heading, ...(first ? [`${this.source.place(first.start)} `, prose(first.message)] : []));
        } else if (output.kind === 'tree') {
            this.rows = output.rows;
            this.fill(drawTree(output.rows, code));
        } else {
            this.fill(output);
        }
    }

    refuse(heading: string, ...details: (Node | string)[]): void {
        this.reason.replaceChildren(element('strong', '', heading), element('span', '', ...details));
        this.setStale(true);
    }

    private fill(result: { text: string; colours: Colours }): void {
        this.view.dispatch({ changes: changeTo(this.view.state, result.text), effects: setColours.of(result.colours) });
        this.setStale(false);
    }

    private setStale(isStale: boolean): void {
        this.reason.hidden = !isStale;
        this.copy.disabled = isStale;
        this.panel.classList.toggle('stale', isStale);
    }

    private extensions(view: View): Extension {
        return [
            EditorState.readOnly.of(true),
            // Offsets from the worker count every character, so a carriage return must stay one.
            EditorState.lineSeparator.of('\n'),
            EditorView.contentAttributes.of({ 'aria-label': LABELS[view], inputmode: 'none', tabindex: '0' }),
            highlightSpecialChars(),
            drawSelection(),
            keymap.of(standardKeymap),
            colours,
            view === 'tree'
                ? treeBehaviour(
                      () => this.rows,
                      (span) => {
                          this.source.spotlight(span);
                      },
                  )
                : lineNumbers(),
        ];
    }
}
