import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import { MAX_CODE_LENGTH } from '../web/limits.ts';
import { readLink, writeLink } from '../web/link.ts';
import type { Catalogue } from '../web/protocol.ts';
import { fitSettings, type Session } from '../web/session.ts';
import { RELEASED_LINKS } from './released-links.ts';

const settings = { width: 80, pipeLayout: 'fit', rules: { old: 'error' }, nested: false } as const;
const session: Session = { code: 'let $a = 1;', settings, view: 'tree', hints: true };
const stored = { code: session.code, ...settings, view: 'tree', hints: true };

function pack(json: string | Buffer): string {
    return `#v1.${deflateSync(json).toString('base64url')}`;
}

test('every released link opens whole', async () => {
    for (const link of RELEASED_LINKS) {
        assert.deepEqual(await readLink(link.fragment), link.session);
    }
});

test('any text up to the limit survives a link', async () => {
    for (const code of [
        '',
        '\uFEFF\0\t"\\ é 🍰 \ud800',
        '\u0001'.repeat(MAX_CODE_LENGTH),
        '語'.repeat(MAX_CODE_LENGTH),
    ]) {
        assert.deepEqual(await readLink(await writeLink({ ...session, code })), { ...session, code });
    }
});

test('a link that is cut anywhere is damaged', async () => {
    const link = await writeLink(session);
    for (let length = 1; length < link.length; length++) {
        await assert.rejects(readLink(link.slice(0, length)), /damaged/);
    }
});

test('a changed character never gives other code', async () => {
    const link = await writeLink(session);
    for (let index = '#v1.'.length; index < link.length; index++) {
        const changed = link.slice(0, index) + (link[index] === 'A' ? 'B' : 'A') + link.slice(index + 1);
        await readLink(changed).then(
            // Some bits are padding.
            (opened) => assert.deepEqual(opened, session),
            (error: unknown) => assert.match(String(error), /damaged/),
        );
    }
});

test('a missing or mistyped field is damage, and takes no default', async () => {
    assert.deepEqual(await readLink(pack(JSON.stringify(stored))), session);
    const changes = [
        ...Object.keys(stored).flatMap((field) => [{ [field]: undefined }, { [field]: [] }]),
        ...[0, 1.5, 1001].map((width) => ({ width })),
        { view: 'other' },
        { rules: { old: 'loud' } },
    ];
    for (const json of [
        ...changes.map((change) => JSON.stringify({ ...stored, ...change })),
        'null',
        '{',
        Buffer.of(0xff),
    ]) {
        await assert.rejects(readLink(pack(json)), /damaged/);
    }
});

test('a newer version is named', async () => {
    await assert.rejects(readLink('#v2.anything'), /newer playground: it has version 2/);
});

test('a link may not inflate past the limit', async () => {
    for (const length of [MAX_CODE_LENGTH + 1, 20_000_000]) {
        const link = pack(JSON.stringify({ ...stored, code: 'a'.repeat(length) }));
        await assert.rejects(readLink(link), /limit of 100,000 characters/);
    }
});

test('new defaults and new rules leave a link as it was', () => {
    const rule = { level: 'warning', group: 'default', summary: '', details: '', fix: '' } as const;
    const later: Catalogue = {
        width: 120,
        pipeLayout: 'new',
        pipeLayouts: ['new', 'fit'],
        rules: ['old', 'new'].map((name) => ({ ...rule, name })),
        groups: [{ name: 'default', rules: { old: 'warning', new: 'warning' } }],
    };
    assert.deepEqual(fitSettings(settings, later), {
        settings: { ...settings, rules: { old: 'error', new: 'off' } },
        unknown: [],
    });
});
