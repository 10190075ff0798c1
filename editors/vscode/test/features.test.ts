import assert from "node:assert/strict";
import { after, afterEach, before, describe, it } from "node:test";
import { CodeServer, given } from "./codeServer";
import { installJava } from "./java";
import { eventually, type Workbench } from "./workbench";

const MESSY = "@f()->int=1+2;\n";
const TIDY = "@f () -> int = 1 + 2;\n";
const FINDING = "@shout (text: str) -> str = `😀 {text}` |> (v -> v.trim());\n";
const FIXED = "@shout (text: str) -> str = `😀 {text}` |> .trim();\n";
const IMPORT = 'use "./steps" { add, double };\n\n';
const STEPS = `pub @double (n: int) -> int = n * 2;

pub @add (to: int, amount: int) -> int = to + amount;
`;
const NESTED = `${IMPORT}@f (x: int) -> int = add(to: double(n: x), amount: 1);\n`;
const CHAIN = `${IMPORT}@f (x: int) -> int =\n    x\n    |> double\n    |> add(amount: 1);\n`;

describe("the general package, with nothing set up", () => {
    let code: CodeServer;
    let window: Workbench;

    before(async () => {
        code = await CodeServer.create();
        await installJava(code);
        await code.install(given("GENERAL_VSIX"));
        const files = {
            "brackets.ori": '// :)\nlet $a = ("]", `{{ {f(x: "`")} [`);\n',
            "chain.ori": CHAIN,
            "crlf.ori": (MESSY + MESSY.replace("@f", "@g")).replaceAll("\n", "\r\n"),
            "finding.ori": FINDING,
            "messy.ori": MESSY,
            "nested.ori": NESTED,
            "on-save.ori": FINDING + MESSY,
            "steps.ori": STEPS,
        };
        for (const [name, text] of Object.entries(files)) {
            await code.write(`project/${name}`, text);
        }
        window = await code.open("project");
        await window.openFile("messy.ori");
        await window.expectStatus(/orifmt \d+\.\d+\.\d+.*bundled/s);
    });

    afterEach(() => window.page.keyboard.press("Escape"));
    after(() => code.close());

    it("formats on save", async () => {
        await window.saveAndExpect("messy.ori", TIDY);
        await window.openFile("crlf.ori");
        await window.saveAndExpect("crlf.ori", `${TIDY}\n${TIDY.replace("@f", "@g")}`.replaceAll("\n", "\r\n"));
    });

    it("takes no bracket in a literal or comment for code", async () => {
        await window.openFile("brackets.ori");
        await eventually(async () => {
            const brackets = await window.editor().locator('[class*="bracket"]').allInnerTexts();
            assert.equal(brackets.join(""), "({()})");
        });
    });

    it("colours code by itself", async () => {
        await window.openFile("chain.ori");
        await eventually(async () => {
            const colours = await Promise.all(
                ["use", "./steps", "add", "int", "1"].map((word) => window.colourOf(word)),
            );
            assert.equal(new Set(colours).size, colours.length, colours.join());
            assert.equal(await window.colourOf("|>"), colours[0]);
        });
    });

    it("hints at what a step fills, and shows its call on hover", async () => {
        await window.expectShown(/\|> n: +double\n +\|> to: +add\(amount: 1\)/);
        await window.hover(5, 6, /double\(n:\sx\).*Piped value: int/s);
    });

    it("shows the file without pipes beside it, and follows edits", async () => {
        await window.command("orifmt: Show File Without Pipes");
        await window.expectShown(/^[^|]*double\(n: [^|]*amount: 1\)[^|]*$/, 1);
        await window.goTo(6, 21);
        await window.page.keyboard.type(" +");
        await window.expectShown(/^\/\/ Out of date: line 6: expected[^]*amount: 1\)/, 1);
        await window.page.keyboard.type(" 2");
        await window.expectShown(/^use[^]*amount: 1 \+ 2\)/, 1);
        await window.command("File: Revert File");
        await window.command("View: Close Editors in Other Groups");
    });

    it("links a finding to its rule's page", async () => {
        await window.openFile("finding.ori");
        await window.page.locator(".squiggly-warning").waitFor();
        const hover = await window.hover(1, 48, /forwarding-closure/);
        await hover.locator("a.code-link").click();
        const preview = window.page.frameLocator("iframe.webview").frameLocator("#active-frame");
        await preview.getByRole("heading", { name: "forwarding-closure" }).waitFor();
        await preview.getByText("A lambda step only passes its parameter on.").waitFor();
        await window.editor().click();
        await window.command("View: Close Editors in Other Groups");
    });

    it("applies a quick fix", async () => {
        await window.openFile("finding.ori");
        await window.goTo(1, 48);
        await window.chooseAction("Quick Fix...", /\.trim\(\)/);
        await window.page.locator(".squiggly-warning").waitFor({ state: "detached" });
        await window.saveAndExpect("finding.ori", FIXED);
    });

    it("turns nested calls into a chain", async () => {
        await window.openFile("nested.ori");
        await window.goTo(3, 32);
        await window.chooseAction("Refactor...", /chain/);
        await window.saveAndExpect("nested.ori", CHAIN);
    });

    it("does not bring back a nameless file for its view without pipes", async () => {
        await window.command("File: New Untitled Text File");
        await window.page.locator('.monaco-editor.focused[data-uri^="untitled:"]').waitFor();
        await window.command("Change Language Mode");
        await window.page.getByPlaceholder("Select Language Mode").fill("Ori");
        await window.page.locator(".quick-input-list .label-name").getByText("Ori", { exact: true }).click();
        await window.editor().click();
        await window.page.keyboard.insertText(TIDY);
        await window.command("orifmt: Show File Without Pipes");
        await window.expectShown(/^@f/, 1);
        await window.command("View: Revert and Close Editor");
        await window.page.locator('.monaco-editor[data-uri^="untitled:"]').waitFor({ state: "detached" });
        await window.command("orifmt: Restart Server");
        await window.expectShown(/^\/\/ Out of date: the file was closed/, 1);
        await window.command("View: Close Editors in Other Groups");
        await window.expectStatus(/bundled/);
    });

    it("fixes on save once that is turned on", async () => {
        await window.openFile("on-save.ori");
        await window.saveAndExpect("on-save.ori", `${FINDING}\n${TIDY}`);
        await code.configure({
            "[ori]": {
                "editor.codeActionsOnSave": { "source.fixAll.orifmt": "explicit" },
                "editor.lineNumbers": "off",
            },
        });
        // The line numbers go when VS Code has read the settings.
        await window.page.locator(".editor-group-container .line-numbers").first().waitFor({ state: "detached" });
        await window.saveAndExpect("on-save.ori", `${FIXED}\n${TIDY}`);
    });

    it("has shown no message", () => window.expectMessages());
});
