import { codeFolding, foldGutter, foldKeymap, foldService } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap } from '@codemirror/view';
import type { Colours, Span, TreeRow } from '../protocol.ts';

// Deeper rows stay in this column, since the text would grow with the square of the depth.
const MAX_INDENT = 60;
const MAX_EXCERPT = 60;

/** The syntax tree as text, one row a line. */
export function drawTree(rows: readonly TreeRow[], code: string): { text: string; colours: Colours } {
    const colours = { node: [] as number[], leaf: [] as number[], range: [] as number[] };
    let text = '';
    const write = (kind: keyof typeof colours, part: string) => {
        colours[kind].push(text.length, text.length + part.length);
        text += part;
    };
    for (const { depth, kind, start, end, isLeaf } of rows) {
        text += (text ? '\n' : '') + '  '.repeat(Math.min(depth, MAX_INDENT));
        write(isLeaf ? 'leaf' : 'node', kind);
        text += isLeaf ? ` ${excerpt(code.slice(start, end))} ` : ' ';
        write('range', `${start}..${end}`);
    }
    return { text, colours };
}

function excerpt(text: string): string {
    const line = text.replaceAll('\n', '↵');
    return line.length <= MAX_EXCERPT ? line : `${Array.from(line).slice(0, MAX_EXCERPT).join('')}…`;
}

/** Folds the rows, and tells which one the cursor is on while the tree has the focus. */
export function treeBehaviour(rows: () => readonly TreeRow[], onChoice: (span: Span | null) => void): Extension {
    return [
        codeFolding(),
        foldGutter({ openText: '▾', closedText: '▸' }),
        highlightActiveLine(),
        keymap.of(foldKeymap),
        foldService.of(({ doc }, lineStart, lineEnd) => {
            const first = doc.lineAt(lineStart).number;
            const depth = rows()[first - 1]?.depth ?? Infinity;
            let last = first;
            while (last < doc.lines && (rows()[last]?.depth ?? -1) > depth) {
                last++;
            }
            return last > first ? { from: lineEnd, to: doc.line(last).to } : null;
        }),
        EditorView.updateListener.of(({ view, state, selectionSet, focusChanged }) => {
            if (selectionSet || focusChanged) {
                const row = rows()[state.doc.lineAt(state.selection.main.head).number - 1];
                onChoice(view.hasFocus && row ? row : null);
            }
        }),
    ];
}
