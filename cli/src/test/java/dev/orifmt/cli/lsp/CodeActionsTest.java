package dev.orifmt.cli.lsp;

import static dev.orifmt.cli.lsp.Editor.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodeActionsTest extends ServerTest {
    private static final String FUNCTIONS = """
            @double (n: int) -> int = n * 2;

            @add (to: int, amount: int) -> int = to + amount;

            """;
    private static final String CLOSURE = "(v -> double(n: v))";
    private static final String SAFE = "@safe (x: int) -> int = x |> " + CLOSURE + ";\n";
    private static final String UNSAFE = "@risky (x: int) -> int = x |> double + 1;\n";
    private static final String CHAIN = """
            @f (x: int) -> int =
                x
                |> double
                |> add(amount: 1);
            """;
    private static final String NESTED = "@f (x: int) -> int = add(to: double(n: x), amount: 1);\n";

    private String text = "";

    @ParameterizedTest
    @ValueSource(strings = {"utf-8", "utf-16", "utf-32"})
    void aQuickFixChangesOnlyItsOwnLines(String encoding) {
        initializeWithEncoding(encoding);
        load(("\uFEFF" + FUNCTIONS + MESSY + "@g () -> int = len(of: \"😀\") |> " + CLOSURE + ";\n")
                .replace("\n", "\r\n"));
        JsonElement fix = actions(CLOSURE, "quickfix").get(0);
        assertThat(at(fix, "isPreferred").getAsBoolean()).isTrue();
        assertThat(each(at(fix, "diagnostics"), "code")).containsExactly("forwarding-closure");
        assertThat(applied(fix)).isEqualTo(text.replace(CLOSURE, "double"));
    }

    @Test
    void aCursorAnywhereOnTheLineFindsTheFix() {
        initialize();
        load(FUNCTIONS + SAFE);
        assertThat(actions("@safe", "quickfix")).isNotEmpty().isEqualTo(actions(CLOSURE, "quickfix"));
        assertThat(actions("@add", "quickfix")).isEmpty();
    }

    @Test
    void anUnsafeFixSaysSo() {
        initialize();
        load(FUNCTIONS + UNSAFE);
        JsonElement fix = actions("double + 1", "quickfix").get(0);
        assertThat(at(fix, "title").getAsString()).endsWith("(may change the meaning)");
        assertThat(at(fix, "isPreferred").getAsBoolean()).isFalse();
        assertThat(applied(fix)).contains("(x |> double) + 1");
        assertThat(actions("@add", "source.fixAll")).isEmpty();
    }

    @Test
    void fixAllDoesWhatTheCommandLineDoes() {
        initialize();
        load(FUNCTIONS + SAFE + UNSAFE + SAFE.replace("safe", "other") + MESSY);
        JsonArray actions = actions("@add", "source");
        assertThat(each(actions, "kind")).containsExactly("source.fixAll");
        assertThat(applied(actions.get(0)))
                .isEqualTo(pipe(text, "--fix", "-").out())
                .doesNotContain(CLOSURE)
                .contains(UNSAFE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SAFE,
                "@f (x: int) -> int = {\n    let $y = x |> " + CLOSURE + ";\n    y\n}\n",
                "@f (x: int) -> int =\n    x\n    |> double\n    |> " + CLOSURE + ";\n"
            })
    void allowSilencesThatFindingAlone(String code) {
        initialize();
        load(FUNCTIONS + code + "\n" + UNSAFE);
        JsonElement allow = actions(CLOSURE, "quickfix").get(1);
        assertThat(at(allow, "title").getAsString()).isEqualTo("Allow forwarding-closure here");
        String allowed = applied(allow);
        assertThat(allowed.replaceFirst(" *// orifmt: allow\\(forwarding-closure\\)\n", ""))
                .isEqualTo(text);
        assertThat(each(open("a.ori", allowed), "code")).containsExactly("pipe-precedence");
    }

    @Test
    void turnsNestedCallsIntoAChainAndBack() {
        initialize();
        load(FUNCTIONS + NESTED);
        load(refactored("double(n: x)", "chain"));
        assertThat(text).isEqualTo(FUNCTIONS + CHAIN);
        assertThat(refactored("|> add", "nested calls")).isEqualTo(FUNCTIONS + NESTED);
    }

    @Test
    void turnsLetsIntoAChainAndBack() {
        initialize();
        load(FUNCTIONS + """
                @f (x: int) -> int = {
                    let $start = x + 1;
                    let $twice = double(n: start);
                    let $sum = add(to: twice, amount: 1);

                    sum * sum
                }
                """);
        load(refactored("    let $start", "chain"));
        assertThat(text).contains("|> double\n", "|> add(amount: 1);\n").doesNotContain("twice");
        assertThat(pipe(text, "-").out()).isEqualTo(text);

        load(refactored("|> add", "lets"));
        assertThat(text).contains("= double(n: ", "add(to: ").doesNotContain("|>");
        assertThat(pipe(text, "-").out()).isEqualTo(text);
    }

    @Test
    void aFormattedBufferStaysFormatted() {
        initialize();
        load(FUNCTIONS + "@f (x: int) -> int = {\n    let $y = x |> double;\n    y * y\n}\n");
        assertThat(format("a.ori")).isEmpty();
        open("b.ori", refactored("|>", "lets"));
        assertThat(format("b.ori")).isEmpty();
    }

    @Test
    void offersEveryKindUnlessAskedForSome() {
        initialize();
        load(FUNCTIONS + SAFE);
        assertThat(each(actions(CLOSURE), "kind")).containsSubsequence("quickfix", "refactor.rewrite", "source.fixAll");
        assertThat(actions(CLOSURE, "source.organizeImports", "quick")).isEmpty();
        load(text + BROKEN);
        assertThat(each(actions(CLOSURE), "kind")).containsOnly("quickfix");
    }

    @Test
    void aMovingCursorDoesNotFixTheWholeFile() {
        initialize();
        load(FUNCTIONS + SAFE);
        assertThat(each(actionsIn(Map.of("triggerKind", 2), CLOSURE), "kind"))
                .contains("quickfix")
                .doesNotContain("source.fixAll");
        assertThat(actionsIn(Map.of("triggerKind", 2, "only", List.of("source.fixAll")), CLOSURE))
                .hasSize(1);
    }

    @Test
    void namesTheVersionToAClientThatChecksIt() {
        initialize("{workspace: {workspaceEdit: {documentChanges: true}}, textDocument: {" + LITERALS + "}}");
        load(FUNCTIONS + SAFE);
        change("a.ori", 5, List.of(Map.of("text", text)));
        JsonElement change = at(actions(CLOSURE, "quickfix").get(0), "edit.documentChanges")
                .getAsJsonArray()
                .get(0);
        assertThat(at(change, "textDocument.version").getAsInt()).isEqualTo(5);
        assertThat(in(text).apply(at(change, "edits"))).isEqualTo(text.replace(CLOSURE, "double"));
    }

    @Test
    void fixAllAnswersToItsOwnNameToo() {
        initialize();
        load(FUNCTIONS + SAFE);
        assertThat(each(actions("@add", "source.fixAll.orifmt"), "kind")).containsExactly("source.fixAll.orifmt");
        assertThat(actions("@add", "source.fixAll.other")).isEmpty();
    }

    @Test
    void everyActionKeepsTheBuffersLineEnding() throws IOException {
        write(".editorconfig", "[*]\nend_of_line = crlf\n");
        initialize();
        load(FUNCTIONS + SAFE);
        assertThat(actions(CLOSURE))
                .hasSizeGreaterThan(3)
                .allSatisfy(action -> assertThat(applied(action)).doesNotContain("\r"));
    }

    @Test
    void aClientWithoutLiteralsGetsCommandsThatApplyTheEdit() {
        JsonElement offer = initialize("{workspace: {applyEdit: true}}");
        assertThat(at(offer, "codeActionProvider").getAsBoolean()).isTrue();
        load(FUNCTIONS + SAFE);
        JsonObject command = actions(CLOSURE, "quickfix").get(0).getAsJsonObject();
        assertThat(command.keySet()).containsExactlyInAnyOrder("title", "command", "arguments");
        assertThat(at(offer, "executeCommandProvider.commands").getAsJsonArray())
                .contains(command.get("command"));
        editor.ask("workspace/executeCommand", command);
        assertThat(applied(at(editor.await("workspace/applyEdit"), "params")))
                .isEqualTo(text.replace(CLOSURE, "double"));

        change("a.ori", 2, List.of(Map.of("text", "\n" + text)));
        assertThat(editor.errorCode("workspace/executeCommand", command))
                .as("content modified")
                .isEqualTo(-32801);
        command.remove("arguments");
        assertThat(editor.errorCode("workspace/executeCommand", command))
                .as("invalid params")
                .isEqualTo(-32602);
    }

    @Test
    void aClientThatCanApplyNoActionIsOfferedNone() {
        assertThat(initialize("{}").getAsJsonObject().keySet())
                .doesNotContain("codeActionProvider", "executeCommandProvider");
        load(FUNCTIONS + SAFE);
        assertThat(actions(CLOSURE)).isEmpty();
    }

    @Test
    void noFixIsMarkedAsPreferredUnasked() {
        initialize("{textDocument: {codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}}}}}");
        load(FUNCTIONS + SAFE);
        assertThat(actions(CLOSURE, "quickfix").get(0).getAsJsonObject().keySet())
                .contains("edit")
                .doesNotContain("isPreferred");
    }

    private void load(String newText) {
        text = newText;
        open("a.ori", text);
    }

    private JsonArray actions(String selected, String... only) {
        return actionsIn(Map.of("diagnostics", List.of(), "only", List.of(only)), selected);
    }

    private JsonArray actionsIn(Map<String, Object> context, String selected) {
        return editor.ask(
                        "textDocument/codeAction",
                        Map.of(
                                "textDocument",
                                document("a.ori"),
                                "range",
                                in(text).range(selected),
                                "context",
                                context))
                .getAsJsonArray();
    }

    private String refactored(String selected, String target) {
        List<JsonElement> matching = actions(selected, "refactor").asList().stream()
                .filter(action -> at(action, "title").getAsString().endsWith(target))
                .toList();
        assertThat(matching).hasSize(1);
        return applied(matching.get(0));
    }

    private String applied(JsonElement action) {
        return in(text).apply(at(action, "edit.changes").getAsJsonObject().get(uri("a.ori")));
    }

    @Test
    void anUnusedImportFadesAndSurvivesFixingOnSave() throws IOException {
        initialize();
        Files.writeString(path(".editorconfig"), "root = true\n[*]\nori_lint = recommended\n");
        Files.writeString(path("m.ori"), "pub @one () -> int = 1;\n");
        String text = "use \"./m\" { one };\n\npub @f (text: str) -> str = text |> (v -> v.trim());\n";
        JsonElement unused = open("a.ori", text).get(0);
        assertThat(at(unused, "code").getAsString()).isEqualTo("unused-import");
        assertThat(at(unused, "tags")).isEqualTo(Editor.json("[1]"));
        Map<String, Object> onSave = Map.of("diagnostics", List.of(), "only", List.of("source.fixAll"));
        JsonElement action = editor.ask(
                        "textDocument/codeAction",
                        Map.of("textDocument", document("a.ori"), "range", in(text).range(0, 0), "context", onSave))
                .getAsJsonArray()
                .get(0);
        assertThat(in(text).apply(at(action, "edit.changes").getAsJsonObject().get(uri("a.ori"))))
                .isEqualTo(text.replace("(v -> v.trim())", ".trim()"));
    }
}
