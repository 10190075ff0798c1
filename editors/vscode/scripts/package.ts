// Makes a .vsix in target/ of each orifmt archive that is named: a general one of the JVM's, else one for its platform.
import { execFileSync } from "node:child_process";
import { copyFile, mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import manifest from "../package.json";

const home = path.dirname(import.meta.dirname);
const stage = path.join(home, "target", "stage");

/** VS Code's name for each platform that has an executable. Windows and the rest take the general package. */
const TARGETS: Partial<Record<string, string>> = {
    "linux-x64": "linux-x64",
    "linux-arm64": "linux-arm64",
    "macos-x64": "darwin-x64",
    "macos-arm64": "darwin-arm64",
};

async function pack(archive: string): Promise<string> {
    const parts = /^orifmt-(\d+\.\d+\.\d+)(?:-SNAPSHOT)?(?:-(\w+-\w+))?\.tar\.gz$/.exec(path.basename(archive));
    if (parts === null) {
        throw new Error(`${archive} is not named orifmt-VERSION.tar.gz or orifmt-VERSION-PLATFORM.tar.gz`);
    }
    const [, version, platform] = parts;
    const target = platform === undefined ? undefined : TARGETS[platform];
    if (platform !== undefined && target === undefined) {
        throw new Error(`${archive} is for none of ${Object.keys(TARGETS).join(", ")}`);
    }
    await rm(stage, { recursive: true, force: true });
    await mkdir(path.join(stage, "server"), { recursive: true });
    execFileSync("tar", ["-xzf", archive, "-C", path.join(stage, "server"), "--strip-components=1"]);
    await rm(path.join(stage, "server", "share"), { recursive: true, force: true });

    for (const file of [
        "README.md",
        "icon.png",
        "language-configuration.json",
        "literals.tmLanguage.json",
        "../../LICENSE",
    ]) {
        await copyFile(path.join(home, file), path.join(stage, path.basename(file)));
    }
    await writeFile(path.join(stage, "NOTICES.txt"), await notices(await bundle()));
    await writeFile(path.join(stage, ".vscodeignore"), ".vscodeignore\n");
    const forBuilding = ["scripts", "dependencies", "devDependencies", "prettier"];
    const published = Object.entries({ ...manifest, version }).filter(([key]) => !forBuilding.includes(key));
    await writeFile(path.join(stage, "package.json"), JSON.stringify(Object.fromEntries(published), null, 2));

    const packagePath = path.join(home, "target", `${["orifmt", version, target].filter(Boolean).join("-")}.vsix`);
    await createVSIX({ cwd: stage, packagePath, target, dependencies: false, allowMissingRepository: true });
    return packagePath;
}

/** Gives the folders of the libraries that went into the bundle. */
async function bundle(): Promise<Set<string>> {
    const { metafile } = await build({
        absWorkingDir: home,
        entryPoints: ["src/extension.ts"],
        outfile: path.join(stage, manifest.main),
        bundle: true,
        minify: true,
        metafile: true,
        platform: "node",
        target: "node20",
        external: ["vscode"],
    });
    return new Set(
        Object.keys(metafile.inputs).flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []),
    );
}

async function notices(libraries: Set<string>): Promise<string> {
    let text = "The extension includes these libraries. Those of the program are listed in server/licenses.\n";
    for (const library of [...libraries].sort()) {
        const licence = (await readdir(path.join(home, library))).find((name) => /^licen[cs]e/i.test(name));
        if (licence === undefined) {
            throw new Error(`${library} has no licence file`);
        }
        const terms = await readFile(path.join(home, library, licence), "utf8");
        text += `\n== ${library.replace(/^.*node_modules\//, "")} ==\n\n${terms.trim()}\n`;
    }
    return text;
}

try {
    for (const archive of process.argv.slice(2)) {
        console.log(`Install it with: code --install-extension ${await pack(archive)}`);
    }
} catch (failure) {
    console.error(failure instanceof Error ? failure.message : failure);
    process.exitCode = 2;
}
