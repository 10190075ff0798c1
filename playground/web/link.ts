// The format is in docs/playground.md. Every version that was ever written must stay readable here.
import { isWidth, MAX_CODE_LABEL, MAX_CODE_LENGTH } from './limits.ts';
import { LEVELS, type Level, VIEWS } from './protocol.ts';
import type { Session } from './session.ts';

const VERSION = 1;
// JSON spends up to six bytes on a character; the rest is room for the settings.
const MAX_JSON_BYTES = 6 * MAX_CODE_LENGTH + 20_000;
// Deflate expands up to a thousandfold, and a piece is inflated whole before its size can be seen.
const PIECE_BYTES = 1024;

/** A link cannot be opened. The message is for the user. */
export class LinkError extends Error {}

/** The fragment, with its `#`, that carries a session. */
export async function writeLink(session: Session): Promise<string> {
    const packed = new Blob([toJson(session)]).stream().pipeThrough(new CompressionStream('deflate'));
    return `#v${VERSION}.${toBase64Url(new Uint8Array(await new Response(packed).arrayBuffer()))}`;
}

export async function readLink(fragment: string): Promise<Session> {
    const [, version, payload] = /^#v([1-9]\d{0,5})\.(.*)$/.exec(fragment) ?? [];
    if (version === undefined || payload === undefined) {
        throw damaged();
    }
    if (Number(version) > VERSION) {
        throw new LinkError(
            `This link is from a newer playground: it has version ${version}, and this page reads up to version ${VERSION}.`,
        );
    }
    try {
        return fromJson(await inflate(fromBase64Url(payload)));
    } catch (error) {
        throw error instanceof LinkError ? error : damaged();
    }
}

/** A session as the JSON of version 1. */
export function toJson({ code, settings, view, hints }: Session): string {
    const { width, pipeLayout, rules, nested } = settings;
    return JSON.stringify({ code, width, pipeLayout, rules, nested, view, hints });
}

export function fromJson(json: string): Session {
    const { code, width, pipeLayout, rules, nested, view: viewName, hints } = fields(JSON.parse(json));
    const view = VIEWS.find((known) => known === viewName);
    if (
        typeof code !== 'string' ||
        !isWidth(width) ||
        typeof pipeLayout !== 'string' ||
        typeof nested !== 'boolean' ||
        view === undefined ||
        typeof hints !== 'boolean'
    ) {
        throw damaged();
    }
    if (code.length > MAX_CODE_LENGTH) {
        throw tooLarge();
    }
    return { code, settings: { width, pipeLayout, rules: readLevels(rules), nested }, view, hints };
}

function readLevels(json: unknown): Record<string, Level> {
    return Object.fromEntries(
        Object.entries(fields(json)).map(([rule, name]) => {
            const level = LEVELS.find((known) => known === name);
            if (level === undefined) {
                throw damaged();
            }
            return [rule, level];
        }),
    );
}

function fields(json: unknown): Record<string, unknown> {
    if (typeof json !== 'object' || json === null || Array.isArray(json)) {
        throw damaged();
    }
    return json as Record<string, unknown>;
}

async function inflate(packed: Uint8Array<ArrayBuffer>): Promise<string> {
    let offset = 0;
    const pieces = new ReadableStream<BufferSource>({
        pull(controller) {
            if (offset < packed.length) {
                controller.enqueue(packed.subarray(offset, (offset += PIECE_BYTES)));
            } else {
                controller.close();
            }
        },
    });
    const reader = pieces.pipeThrough(new DecompressionStream('deflate')).getReader();
    const decoder = new TextDecoder('utf-8', { fatal: true });
    let text = '';
    let size = 0;
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
        size += read.value.length;
        if (size > MAX_JSON_BYTES) {
            await reader.cancel();
            throw tooLarge();
        }
        text += decoder.decode(read.value, { stream: true });
    }
    return text + decoder.decode();
}

function toBase64Url(bytes: Uint8Array): string {
    const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
    return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
    return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
}

function damaged(): LinkError {
    return new LinkError('This link is damaged; it may have been cut short when it was copied.');
}

function tooLarge(): LinkError {
    return new LinkError(`This link holds more than the playground’s limit of ${MAX_CODE_LABEL}.`);
}
