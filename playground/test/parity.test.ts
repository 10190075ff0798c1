// The worker in Chromium must answer as the same bridge does on the JVM, character for character.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { after, test } from 'node:test';
import { Stage } from '../tools/browser.ts';
import { MAVEN_OUTPUT, PLAYGROUND } from '../tools/site.ts';
import type { Catalogue, Level, Reply, Request, Settings } from '../web/protocol.ts';
import { defaultSettings } from '../web/session.ts';

const CORPUS = `${PLAYGROUND}../../shared/corpus`;

const stage = await Stage.start();
after(() => stage.stop());
const page = await stage.open();

const catalogue = JSON.parse(askJvm([{ ask: 'catalogue' }])[0] ?? '') as Catalogue;
const defaults = defaultSettings(catalogue);
const everyRule: Settings = {
    ...defaults,
    rules: Object.fromEntries(
        catalogue.rules.map(({ name, level }): [string, Level] => [name, level === 'off' ? 'warning' : level]),
    ),
};

test('the golden cases', async (t) => {
    const files = await compare(`${PLAYGROUND}../golden/cases`, (code) => [
        ...usualRequests(code),
        ...catalogue.pipeLayouts.map((pipeLayout): Request => ({
            ask: 'format',
            code,
            ...defaults,
            pipeLayout,
            width: 40,
        })),
        { ask: 'analysis', view: 'desugared', code, ...defaults, nested: true },
        { ask: 'analysis', view: 'tree', code, ...defaults },
        ...halfTyped(code),
    ]);
    t.diagnostic(`${files} files`);
});

test('the corpus', { skip: !existsSync(CORPUS) && 'there is no ../shared' }, async (t) => {
    t.diagnostic(`${await compare(CORPUS, usualRequests)} files`);
});

/** The code as it was when its last pipe had just been typed. */
function halfTyped(whole: string): Request[] {
    const code = whole.slice(0, whole.lastIndexOf('|> ') + '|> '.length);
    return whole.includes('|> ')
        ? [
              { ask: 'completions', code, offset: code.length },
              { ask: 'analysis', view: 'formatted', code, ...everyRule },
          ]
        : [];
}

function usualRequests(code: string): Request[] {
    return [
        { ask: 'analysis', view: 'formatted', code, ...everyRule },
        { ask: 'analysis', view: 'desugared', code, ...defaults },
        { ask: 'fixAll', unsafe: false, code, ...everyRule },
    ];
}

/** Returns how many files it compared. */
async function compare(folder: string, requestsFor: (code: string) => Request[]): Promise<number> {
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ori'));
    assert.notEqual(files.length, 0);
    const cases = files.flatMap((file) =>
        requestsFor(readFileSync(`${folder}/${file}`, 'utf8')).map((request) => ({ file, request })),
    );
    const requests = cases.map(({ request }) => request);
    const wanted = askJvm(requests);
    const digests = await askBrowser(requests, 'digest');
    for (const [index, { file, request }] of cases.entries()) {
        const answer = wanted[index] ?? '';
        if (digests[index] !== createHash('sha256').update(answer).digest('base64')) {
            const [whole = ''] = await askBrowser([request], 'whole');
            console.error(`${file} differs for ${JSON.stringify({ ...request, code: undefined })}`);
            assert.deepEqual(JSON.parse(whole), JSON.parse(answer));
            assert.fail('the answer differs in spelling, or with what was asked before it');
        }
    }
    return files.length;
}

function askJvm(requests: Request[]): string[] {
    const classpath = [`${MAVEN_OUTPUT}/classes`, readFileSync(`${MAVEN_OUTPUT}/classpath`, 'utf8')].join(delimiter);
    const program = `${PLAYGROUND}src/test/java/dev/orifmt/playground/JvmBridge.java`;
    return execFileSync('java', ['-Xss64m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-cp', classpath, program], {
        input: requests.map((request) => JSON.stringify(request)).join('\n'),
        encoding: 'utf8',
        maxBuffer: Infinity,
    }).split(/\r?\n/);
}

/** Digests spare copying many megabytes out of the browser. */
function askBrowser(requests: Request[], form: 'digest' | 'whole'): Promise<string[]> {
    return page.evaluate(
        async ({ lines, isWhole }) => {
            const worker = new Worker('worker.js');
            const answers = [];
            for (const line of lines.split('\n')) {
                const { data } = await new Promise<MessageEvent<Reply>>((resolve, reject) => {
                    worker.onmessage = resolve;
                    worker.onerror = reject;
                    worker.postMessage(line);
                });
                const json = 'json' in data ? data.json : JSON.stringify(data);
                const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(json));
                answers.push(isWhole ? json : btoa(String.fromCharCode(...new Uint8Array(digest))));
            }
            worker.terminate();
            return answers;
        },
        { lines: requests.map((request) => JSON.stringify(request)).join('\n'), isWhole: form === 'whole' },
    );
}
