import { build, type Metafile } from 'esbuild';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { MAVEN_OUTPUT, PLAYGROUND, SITE } from './site.ts';

rmSync(SITE, { recursive: true, force: true });
const { metafile } = await build({
    absWorkingDir: PLAYGROUND,
    entryPoints: ['web/index.html', 'web/icon.svg', 'web/page.css', 'web/main.ts', 'web/worker.ts'],
    outdir: SITE,
    alias: { '#bridge': `${MAVEN_OUTPUT}/javascript/bridge.js` },
    loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'file', '.ori': 'text' },
    target: ['chrome111', 'firefox121', 'safari16.4'],
    bundle: true,
    minify: true,
    metafile: true,
    legalComments: 'none',
});
writeFileSync(`${SITE}/licences.txt`, licences(metafile));

/** The licence of all that the page holds. Packages with the same text share it. */
function licences({ inputs }: Metafile): string {
    const packages = Object.keys(inputs).flatMap((path) => /^node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
    const files: [string, string][] = [
        ['orifmt', '../LICENSE'],
        ["TeaVM's runtime and class library, Gson", '../cli/src/archive/licenses/Apache-2.0.txt'],
        ...[...new Set(packages)].sort().map((name): [string, string] => [name, `node_modules/${name}/LICENSE`]),
    ];
    const holders = new Map<string, string[]>();
    for (const [name, file] of files) {
        const text = readFileSync(PLAYGROUND + file, 'utf8');
        holders.set(text, [...(holders.get(text) ?? []), name]);
    }
    return Array.from(holders, ([text, names]) => `==== ${names.join(', ')} ====\n\n${text}`).join('\n\n');
}
