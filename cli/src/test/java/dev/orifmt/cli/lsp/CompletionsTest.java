package dev.orifmt.cli.lsp;

import static dev.orifmt.cli.lsp.Editor.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CompletionsTest extends ServerTest {
    private static final String MODULE = """
            pub @shout (text: str) -> str = text;
            pub @scale (value: int, by: int) -> int = value * by;
            pub let $LIMIT = 3;
            @hidden () -> int = 1;
            """;

    /** Completes at the end of the text. */
    private JsonArray complete(String text, Map<String, Object> context) {
        open("m.ori", MODULE);
        open("a.ori", text);
        Object end = in(text).position(text.length());
        return editor.ask(
                        "textDocument/completion",
                        Map.of("textDocument", document("a.ori"), "position", end, "context", context))
                .getAsJsonArray();
    }

    private JsonArray complete(String text) {
        return complete(text, Map.of("triggerKind", 1));
    }

    private JsonArray afterSpace(String text) {
        return complete(text, Map.of("triggerKind", 2, "triggerCharacter", " "));
    }

    @Test
    void aStepComesAsASnippetAndInOrder() {
        initialize("{textDocument: {completion: {completionItem: {snippetSupport: true}}}}");
        JsonArray items = afterSpace("use \"./m\" { shout, scale };\n@f () -> int = \"😀\".len() |> ");
        assertThat(each(items, "label")).startsWith("scale", ".abs").endsWith("shout");
        assertThat(each(items, "sortText")).isSorted().doesNotHaveDuplicates();
        assertThat(at(items.get(0), "textEdit.newText").getAsString()).isEqualTo("scale(by: ${1:by})");
        assertThat(at(items.get(0), "insertTextFormat").getAsInt()).isEqualTo(2);
        assertThat(at(items.get(1), "filterText").getAsString()).isEqualTo("abs");
    }

    @Test
    void aClientWithoutSnippetsGetsTheNameInPlaceOfWhatWasTyped() {
        initialize();
        String text = "use \"./m\" as m;\n@f () -> int = 1 |> sc";
        JsonArray edits = new JsonArray();
        edits.add(at(complete(text).get(0), "textEdit"));
        assertThat(in(text).apply(edits)).endsWith("1 |> m.scale");
    }

    @Test
    void anImportIsOfferedWhatItsModuleHas() {
        initialize();
        assertThat(each(complete("use \"./m\" { shout, "), "label")).containsExactly("$LIMIT", "scale");
        assertThat(each(complete("use \"./m\" { ::"), "label")).containsExactly("hidden");
    }

    @Test
    void anotherSpaceOpensNoList() {
        initialize();
        assertThat(afterSpace("@f (x: int) -> int = x + ")).isEmpty();
    }
}
