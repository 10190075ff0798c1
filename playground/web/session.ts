import type { Catalogue, Level, Settings, View } from './protocol.ts';

/** All that the user has typed and chosen, which is what a link carries. */
export interface Session {
    readonly code: string;
    readonly settings: Settings;
    readonly view: View;
    readonly hints: boolean;
}

export function defaultSettings(catalogue: Catalogue): Settings {
    return {
        width: catalogue.width,
        pipeLayout: catalogue.pipeLayout,
        rules: Object.fromEntries(catalogue.rules.map((rule) => [rule.name, rule.level])),
        nested: false,
    };
}

/**
 * Fits a link's settings to this release. A rule that is newer than the link is off, so the link shows what its author
 * saw. `unknown` lists what is newer than this release.
 */
export function fitSettings(linked: Settings, catalogue: Catalogue): { settings: Settings; unknown: string[] } {
    const rules = new Map<string, Level>(catalogue.rules.map((rule) => [rule.name, 'off']));
    const unknown = [];
    for (const [name, level] of Object.entries(linked.rules)) {
        if (rules.has(name)) {
            rules.set(name, level);
        } else if (level !== 'off') {
            unknown.push(`the rule “${name}”`);
        }
    }
    let { pipeLayout } = linked;
    if (!catalogue.pipeLayouts.includes(pipeLayout)) {
        unknown.push(`the pipe layout “${pipeLayout}”`);
        pipeLayout = catalogue.pipeLayout;
    }
    return { settings: { ...linked, pipeLayout, rules: Object.fromEntries(rules) }, unknown };
}
