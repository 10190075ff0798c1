import assert from "node:assert/strict";
import { after, afterEach, before, describe, it } from "node:test";
import { CodeServer, given } from "./codeServer";
import { installJava } from "./java";
import { TYPING_FILES, typingTests } from "./typing";
import { VIEW_FILES, withoutPipesTests } from "./withoutPipes";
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
            ...TYPING_FILES,
            ...VIEW_FILES,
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
        await code.configure({});
        await window.page.locator(".editor-group-container .line-numbers").first().waitFor();
    });

    describe("while typing", () => {
        typingTests(() => window);
    });

    describe("the view without pipes", () => {
        withoutPipesTests(() => window);
    });

    it("has shown no message", () => window.expectMessages());
});
