import { spawnSync } from "node:child_process";
import assert from "node:assert/strict";
import { symlink } from "node:fs/promises";
import type { CodeServer } from "./codeServer";

/** Puts this machine's Java where the editor's `JAVA_HOME` points. */
export async function installJava(code: CodeServer): Promise<void> {
    const { stderr } = spawnSync("java", ["-XshowSettings:properties", "-version"], { encoding: "utf8" });
    const home = /java\.home = (.*)/.exec(stderr)?.[1];
    assert(home, "the general package needs java on the PATH");
    await symlink(home, code.path("java"));
}
