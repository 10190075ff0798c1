import { setTimeout as sleep } from "node:timers/promises";
import { CancellationTokenSource, type Position, Range, type TextDocument, window } from "vscode";
import type { Middleware } from "vscode-languageclient/node";

// Time for VS Code to apply the answer by itself.
const PAUSE_MILLIS = 50;
const MOST_TRIES = 100;

interface Indent {
    readonly line: number;
    readonly spaces: number;
    /** What the line started with when the server was asked. */
    readonly code: string;
}

/**
 * VS Code drops an on-type answer if another key comes first, so a fast typist would get no indentation. These answers
 * only set a line's indentation, which stays right while the user types on, so they are applied late.
 */
export function applyLateIndents(): Middleware["provideOnTypeFormattingEdits"] {
    const latest = new Map<number, Indent>();
    const { token: neverCancelled } = new CancellationTokenSource();

    async function catchUp(document: TextDocument, indent: Indent): Promise<void> {
        latest.set(indent.line, indent);
        for (let tries = 0; tries < MOST_TRIES; tries++) {
            await sleep(PAUSE_MILLIS);
            if (latest.get(indent.line) !== indent) {
                return;
            }
            if (await settle(document, indent)) {
                break;
            }
        }
        latest.delete(indent.line);
    }

    return async (document, position, key, options, _token, next) => {
        const typed = codeBefore(document, position);
        const above = document.lineAt(Math.max(0, position.line - 1)).text.trim();
        const edits = await next(document, position, key, options, neverCancelled);
        for (const { range, newText } of edits ?? []) {
            const { line } = range.start;
            void catchUp(document, { line, spaces: newText.length, code: line === position.line ? typed : above });
        }
        return edits;
    };
}

function codeBefore(document: TextDocument, position: Position): string {
    return document.lineAt(position).text.slice(0, position.character).trim();
}

/** Gives false if a key came between, so that it must be tried again. */
async function settle(document: TextDocument, { line, spaces, code }: Indent): Promise<boolean> {
    const editor = window.activeTextEditor;
    if (editor?.document !== document || line >= document.lineCount) {
        return true;
    }
    const { text, range, firstNonWhitespaceCharacterIndex: width } = document.lineAt(line);
    if (width === spaces || !text.startsWith(code, width)) {
        return true;
    }
    return editor.edit(
        (edit) => {
            edit.delete(new Range(line, 0, line, width));
            edit.insert(range.start.translate(0, width), " ".repeat(spaces));
        },
        { undoStopBefore: false, undoStopAfter: false },
    );
}
