import assert from "node:assert/strict";
import { before, it } from "node:test";
import type { Workbench } from "./workbench";

const SUMMARIES = "@summaries (xs: [int]) -> int = 0;\n\n";
const STEPS = "@tidy (text: str) -> str =\n    text\n    |> .trim()\n    |> .to_lowercase();\n";
const WHOLE = `@words (text: str) -> [str] =
    text
    |> .trim()
    |> .split(sep: "(");

@score (text: str, mark: char) -> int = {
    let $count = text
        |> words
        |> .len();

    match mark {
        '(' -> count,
        '"' -> \`[{count}\`.len(),
        _ -> 0,
    }
}
`;

const CHOICES = `@halve (n: int) -> int = n / 2;

@pad (text: str, width: int) -> str = text;

`;

export const TYPING_FILES = {
    "choices.ori": CHOICES,
    "enter.ori": SUMMARIES,
    "last-step.ori": STEPS,
    "two-spaces.ori": "@f () -> int = {\n  let $a = 1;\n  a\n}\n",
    "whole.ori": "",
};

/** These share a window with other tests, since a new one takes long to open. */
export function typingTests(opened: () => Workbench): void {
    let window: Workbench;

    before(() => {
        window = opened();
    });

    async function saveAsItIs(name: string, text: string): Promise<void> {
        await window.command("File: Save without Formatting");
        await window.expectOnDisk(name, text);
    }

    it("gives a whole function the formatter's layout, key by key", async () => {
        await window.openFile("whole.ori");
        for (const [index, line] of WHOLE.trimEnd().split("\n").entries()) {
            const code = line.trimStart();
            if (code === "}") {
                // VS Code has put it there.
                await window.page.keyboard.press("ArrowDown");
                await window.page.keyboard.press("End");
            } else if (index > 0) {
                await window.type("\n");
                if (code !== "" && !code.startsWith("|>")) {
                    await window.expectCursor(index + 1, line.length - code.length + 1);
                }
            }
            await window.type(code === "}" ? "" : code);
            if (code !== "") {
                await window.expectCursor(index + 1, line.length + 1);
            }
            await window.page.keyboard.press("Escape");
        }
        await window.type("\n");
        await saveAsItIs("whole.ori", WHOLE);
    });

    it("starts a line on Enter, whatever is suggested", async () => {
        await window.openFile("enter.ori");
        await window.goTo(3, 1);
        await window.type("@f (xs: [int]) -> int =\nxs\n|> sum");
        await window.expectSuggestion(/summaries/);
        await window.type("\n");
        await window.expectCursor(6, 5);
        await window.type("|> abs;\n");
        await window.expectCursor(7, 1);
        await saveAsItIs("enter.ori", `${SUMMARIES}@f (xs: [int]) -> int =\n    xs\n    |> sum\n    |> abs;\n`);
    });

    it("offers first the function that the piped value fits, and fills in its call", async () => {
        await window.openFile("choices.ori");
        await window.goTo(5, 1);
        await window.type("@size (name: str) -> int =\nname\n|> ");
        const list = await window.expectSuggestion(/pad/);
        assert.match(await list.locator(".monaco-list-row.focused").innerText(), /^pad/);
        await window.page.keyboard.press("Tab");
        await window.expectShown(/pad\(/);
        await window.type("8");
        await window.page.keyboard.press("End");
        await window.type(";");
        await saveAsItIs("choices.ori", `${CHOICES}@size (name: str) -> int =\n    name\n    |> pad(width: 8);`);
    });

    it("gives a function back after its last step was commented out and saved", async () => {
        await window.openFile("last-step.ori");
        await window.goTo(4, 5);
        await window.page.keyboard.press("Control+/");
        // The save must be seen to format.
        await window.goTo(1, 6);
        await window.type("  ");
        await window.saveAndExpect("last-step.ori", STEPS.replace("|> .to_", "// |> .to_"));
        await window.goTo(4, 5);
        await window.page.keyboard.press("Control+/");
        await saveAsItIs("last-step.ori", STEPS);
    });

    it("indents by four in a file that came with two", async () => {
        await window.openFile("two-spaces.ori");
        await window.saveAndExpect("two-spaces.ori", "@f () -> int = {\n    let $a = 1;\n    a\n}\n");
        await window.page.locator(".statusbar").getByText("Spaces: 4").waitFor();
        await window.goTo(1, 17);
        await window.type("\n");
        await window.expectCursor(2, 5);
        await window.command("File: Revert File");
    });
}
