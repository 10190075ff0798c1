import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { SITE } from '../tools/site.ts';

test('the whole site is under 550 KB gzipped', (t) => {
    const files = readdirSync(SITE);
    const bytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(`${SITE}/${file}`)).length, 0);
    t.diagnostic(`${Math.round(bytes / 1000)} KB`);
    assert.ok(files.includes('worker.js'));
    assert.ok(bytes < 550_000, `it has ${bytes} bytes`);
});
