/** What the page's shortcuts do. */
type Command = 'format' | 'undo' | 'redo' | 'nextProblem' | 'previousProblem' | 'fixAtCursor';

const SHORTCUTS: Readonly<Record<string, Command>> = {
    'Mod-s': 'format',
    'Mod-z': 'undo',
    'Mod-Shift-z': 'redo',
    'Mod-y': 'redo',
    'Mod-.': 'fixAtCursor',
    // A French keyboard needs Shift for the full stop.
    'Mod-Shift-.': 'fixAtCursor',
    f8: 'nextProblem',
    'Shift-f8': 'previousProblem',
};

/** Runs the shortcuts wherever the focus is. */
export function listenForShortcuts(actions: Record<Command, () => void>): void {
    addEventListener('keydown', (event) => {
        const command = SHORTCUTS[nameOf(event)];
        if (command && !event.defaultPrevented && !event.altKey && appliesTo(command, event.target)) {
            event.preventDefault();
            actions[command]();
        }
    });
}

function nameOf({ key, code, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
    // A layout without Latin letters, such as Russian, goes by where the key is on a US keyboard.
    const character = /^[ -~]+$/.test(key) ? key : code.replace(/^Key/, '').replace('Period', '.');
    return `${ctrlKey || metaKey ? 'Mod-' : ''}${shiftKey ? 'Shift-' : ''}${character.toLowerCase()}`;
}

/** A field keeps its own undo, and a dialog hides the code that a shortcut would change. */
function appliesTo(command: Command, target: EventTarget | null): boolean {
    if (command === 'format' || !(target instanceof Element)) {
        return true;
    }
    const isHistory = command === 'undo' || command === 'redo';
    return !target.closest('dialog') && !(isHistory && target.matches('input[type=number]'));
}
