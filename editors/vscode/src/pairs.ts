import { type Disposable, languages, SyntaxTokenType } from "vscode";
import { autoClosingPairs } from "../language-configuration.json";

/** Ori's own extension closes brackets inside strings too. Pairs that are set from code win over those of any file. */
export function registerPairs(): Disposable {
    const notIn = [SyntaxTokenType.String, SyntaxTokenType.Comment];
    return languages.setLanguageConfiguration("ori", {
        autoClosingPairs: autoClosingPairs.map(({ open, close }) => ({ open, close, notIn })),
    });
}
