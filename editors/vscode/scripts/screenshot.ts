// Takes the README's picture of the extension, and writes it to the file that is named.
import { CodeServer, given } from "../test/codeServer";
import { installJava } from "../test/java";

const STEPS = `pub @to_number (text: str) -> Result<int, str> = (text as? int).ok_or(error: "not a number");

pub @at_most (value: int, limit: int) -> Result<int, str> =
    if value <= limit then Ok(value) else Err("too large");

pub @round_up (value: int, step: int) -> int = (value + step - 1) / step * step;
`;

const PORT = `use "./steps" { at_most, round_up, to_number };

// Reads a setting such as " 8080 ".
@port (setting: str) -> Result<int, str> =
    setting
    |> .trim()
    |> to_number?
    |> at_most(limit: 65535);

@buffer_size (setting: str) -> Result<int, str> =
    setting
    |> to_number?`;

const code = await CodeServer.create({
    "breadcrumbs.enabled": false,
    "editor.lightbulb.enabled": "off",
    "editor.occurrencesHighlight": "off",
    "security.workspace.trust.enabled": false,
    "window.commandCenter": false,
    "window.title": "${activeEditorShort}",
    "workbench.layoutControl.enabled": false,
});
try {
    await installJava(code);
    await code.install(given("GENERAL_VSIX"));
    await code.write("project/steps.ori", STEPS);
    await code.write("project/port.ori", PORT);
    const window = await code.open("project", { viewport: { width: 900, height: 560 }, deviceScaleFactor: 1.5 });
    await window.openFile("port.ori");
    await window.command("View: Toggle Primary Side Bar Visibility");
    await window.expectShown(/text: +to_number/);
    await window.goTo(12, 18);
    await window.type("\n|> ");
    await window.expectSuggestion(/round_up/);
    await window.expectShown(/value: +at_most/);
    await window.page.screenshot({ path: process.argv[2], animations: "disabled" });
} finally {
    await code.close();
}
