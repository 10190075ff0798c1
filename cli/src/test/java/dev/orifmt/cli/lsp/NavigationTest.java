package dev.orifmt.cli.lsp;

import static dev.orifmt.cli.lsp.Editor.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Hovers, signatures, definitions, references, symbols and renames, in a project with saved and unsaved files. */
class NavigationTest extends ServerTest {
    private static final String MODULE = """
            // Multiplies.
            // * by: The factor.
            pub @scale (value: int, by: int) -> Option<int> = Some(value * by);

            pub type Point = { x: int }

            impl Point {
                @moved (self) -> Point = self;
            }
            """;
    private static final String SAVED =
            "use \"./m\" { scale };\n@g () -> Option<int> = \"😀\".len() |> scale(by: 3);\n";
    private static final String TEXT = """
            use "./m" { Point, scale };
            @f (p: Point, by: int) -> Option<int> = {
                let half = p.moved().x |> scale(by:)?;
                Some(half)
            }
            """;

    @BeforeEach
    void saveProject() throws IOException {
        Files.writeString(path("m.ori"), MODULE);
        Files.writeString(path("saved é.ori"), SAVED);
    }

    private Map<String, Object> place(String text, int offset) {
        return new HashMap<>(Map.of("textDocument", document("a.ori"), "position", in(text).position(offset)));
    }

    private Map<String, Object> place(String part) {
        return place(TEXT, TEXT.indexOf(part));
    }

    private void start(String capabilities) {
        initialize(capabilities);
        open("a.ori", TEXT);
    }

    private String hover(String part) {
        return at(editor.ask("textDocument/hover", place(part)), "contents.value")
                .getAsString();
    }

    @Test
    void aHoverGivesTheTypeOrSignatureAndTheDocComment() {
        start("{}");
        assertThat(hover("scale("))
                .isEqualTo("@scale (value: int, by: int) -> Option<int>\n\nMultiplies.\n* by: The factor.");
        assertThat(hover("half)")).isEqualTo("half: int");
        assertThat(hover("x |>")).isEqualTo("x: int");
        assertThat(hover("moved")).isEqualTo("@moved (self) -> Point");
        assertThat(hover("Point,")).isEqualTo("type Point = { x: int }");
        assertThat(hover("Some")).isEqualTo("Some (T) -> Option<T>");
        assertThat(hover("?")).startsWith("Option<int>? -> int").endsWith("A `None` leaves the function.");
    }

    @Test
    void aHoverKnowsBuiltInPatternsAndArguments() {
        initialize();
        String text = """
                @f (o: Option<int>, xs: [int]) -> void = match o {
                    Some(v) -> print(msg: xs.map(transform: n -> n + v)),
                    None -> f(wrong: o, xs:),
                }
                """;
        open("a.ori", text);
        assertThat(Stream.of("Some", "None", "msg", "transform", "wrong")
                        .map(part -> editor.ask("textDocument/hover", place(text, text.indexOf(part))))
                        .map(hover -> hover.isJsonNull()
                                ? ""
                                : at(hover, "contents.value").getAsString()))
                .containsExactly("Some (T) -> Option<T>", "None: Option<_>", "msg", "transform: (T) -> U", "");
    }

    @Test
    void signatureHelpMarksThePipedParameterInAnUnfinishedCall() {
        initialize();
        String text = "use \"./m\" { scale };\n@f () -> int = 1 |> scale(";
        open("a.ori", text);
        JsonElement help = editor.ask("textDocument/signatureHelp", place(text, text.length()));
        assertThat(each(at(help, "signatures"), "label"))
                .containsExactly("scale (|> value: int, by: int) -> Option<int>");
        assertThat(at(help, "activeParameter").getAsInt()).isEqualTo(1);
    }

    @Test
    void signatureHelpFollowsTheNameOfTheArgument() {
        initialize();
        String text = "use \"./m\" { scale };\n@f () -> Option<int> = scale(by: (1 + [2, 3].len()), value: 4);";
        open("a.ori", text);
        assertThat(Stream.of("3]", "4)")
                        .map(part -> at(
                                        editor.ask("textDocument/signatureHelp", place(text, text.indexOf(part))),
                                        "activeParameter")
                                .getAsInt()))
                .containsExactly(1, 0);
        assertThat(editor.ask("textDocument/signatureHelp", place(text, text.length()))
                        .isJsonNull())
                .isTrue();
    }

    @Test
    void aDefinitionIsFoundInTheUnsavedText() {
        start("{}");
        JsonElement saved = editor.ask("textDocument/definition", place("moved"));
        assertThat(each(saved, "uri")).containsExactly(uri("m.ori"));
        assertThat(in(MODULE).covered(saved.getAsJsonArray().get(0))).isEqualTo("moved");
        open("m.ori", "\n\n" + MODULE);
        assertThat(each(editor.ask("textDocument/definition", place("moved")), "range.start.line"))
                .containsExactly("9");
        assertThat(each(editor.ask("textDocument/definition", place("./m")), "uri"))
                .containsExactly(uri("m.ori"));
    }

    @Test
    void referencesCoverTheProject() {
        start("{}");
        Map<String, Object> params = place("scale(");
        params.put("context", Map.of("includeDeclaration", false));
        assertThat(each(editor.ask("textDocument/references", params), "uri"))
                .containsExactly(uri("a.ori"), uri("a.ori"), uri("saved é.ori"), uri("saved é.ori"));
        params.put("context", Map.of("includeDeclaration", true));
        assertThat(each(editor.ask("textDocument/references", params), "uri")).containsOnlyOnce(uri("m.ori"));
        open("saved é.ori", "@scale () -> int = 1;");
        assertThat(each(editor.ask("textDocument/references", params), "uri")).doesNotContain(uri("saved é.ori"));
    }

    @Test
    void aBrokenFileStillHasSymbols() {
        initialize();
        open("a.ori", MODULE + "@broken (");
        assertThat(each(editor.ask("textDocument/documentSymbol", place(MODULE, 0)), "name"))
                .startsWith("scale", "Point", "x", "impl Point", "moved");
    }

    @Test
    void aRenameEditsOpenAndSavedFiles() {
        start("{workspace: {workspaceEdit: {documentChanges: true}}, textDocument: {rename: {prepareSupport: true}}}");
        open("m.ori", MODULE);
        Map<String, Object> params = new HashMap<>(
                Map.of("textDocument", document("m.ori"), "position", in(MODULE).position(MODULE.indexOf("by: int"))));
        assertThat(at(editor.ask("textDocument/prepareRename", params), "start.character")
                        .getAsInt())
                .isEqualTo(24);
        params.put("newName", "factor");
        JsonArray changes =
                at(editor.ask("textDocument/rename", params), "documentChanges").getAsJsonArray();
        assertThat(each(changes, "textDocument.uri")).containsExactly(uri("m.ori"), uri("saved é.ori"), uri("a.ori"));
        assertThat(in(MODULE).apply(at(changes.get(0), "edits"))).isEqualTo(MODULE.replace("by", "factor"));
        assertThat(in(SAVED).apply(at(changes.get(1), "edits"))).isEqualTo(SAVED.replace("by", "factor"));
        assertThat(in(TEXT).apply(at(changes.get(2), "edits"))).isEqualTo(TEXT.replace("(by:)", "(factor: by)"));
        assertThat(at(changes.get(1), "textDocument.version").isJsonNull()).isTrue();
        assertThat(at(changes.get(2), "textDocument.version").getAsInt()).isEqualTo(1);
    }

    private String refusal(String part, String newName) {
        Map<String, Object> params = place(part);
        params.put("newName", newName);
        return at(editor.response(editor.send("textDocument/rename", params)), "error.message")
                .getAsString();
    }

    @Test
    void aRefusedRenameSaysWhy() {
        start("{}");
        assertThat(refusal("half", "if")).isEqualTo("Not renamed, since `if` is a reserved word");
        open("m.ori", MODULE);
        change(
                "m.ori",
                2,
                List.of(Map.of(
                        "range",
                        Editor.json("{start: {line: 99, character: 0}, end: {line: 99, character: 0}}"),
                        "text",
                        "x")));
        assertThat(refusal("scale(", "times")).contains("missed a change");
    }

    @Test
    void aLibraryInsideTheProjectIsNotRenamedButItsNeighboursAre() throws IOException {
        Files.createDirectories(path("library/std"));
        Files.writeString(path("library/std/prelude.ori"), "pub @half (of: int) -> int = of;\n");
        start("{}");
        Map<String, Object> params = place("scale(");
        params.put("newName", "times");
        assertThat(at(editor.ask("textDocument/rename", params), "changes")
                        .getAsJsonObject()
                        .keySet())
                .hasSize(3);
        change("a.ori", 2, List.of(Map.of("text", TEXT.replace("let half", "let some"))));
        assertThat(refusal("half)", "third")).endsWith("`half` belongs to the library");
    }
}
