package dev.orifmt.cli.lsp;

import static dev.orifmt.cli.lsp.Editor.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepsTest extends ServerTest {
    private static final String CHAIN = """
            use "./lib" { pad };

            @f (name: str) -> str = name |> pad(fill: "😀") |> .trim()
                |> unknown(k: 1)
                |> pad(text: `a`);
            """.replace("\n", "\r\n");
    private static final String LIBRARY = "pub @pad (text: str, fill: str) -> str = text + fill;\n";

    @ParameterizedTest
    @ValueSource(strings = {"utf-8", "utf-16", "utf-32"})
    void namesTheParameterOfEachKnownStep(String encoding) {
        initializeWithEncoding(encoding);
        openChain();
        JsonElement hints = hints(0);
        assertThat(each(hints, "label")).containsExactly("text:", "self:", "fill:");
        assertThat(hints.getAsJsonArray())
                .map(hint -> in(CHAIN).offset(at(hint, "position")))
                .containsExactly(CHAIN.indexOf("pad(fill"), CHAIN.indexOf(".trim"), CHAIN.indexOf("pad(text"));
    }

    @Test
    void hintsKeepToTheRangeAndFollowAnImport() {
        initialize();
        openChain();
        int lastLines = CHAIN.indexOf("|> unknown");
        assertThat(each(hints(lastLines), "label")).containsExactly("fill:");
        change("lib.ori", 2, List.of(Map.of("text", LIBRARY.replace("fill", "filler"))));
        assertThat(each(hints(lastLines), "label")).containsExactly("filler:");
    }

    @Test
    void hoverShowsTheCallThatAStepStandsFor() {
        initialize("{textDocument: {hover: {contentFormat: ['markdown']}}}");
        openChain();
        JsonElement hover = hover(CHAIN.indexOf("|>") + 1);
        assertThat(at(hover, "contents.kind").getAsString()).isEqualTo("markdown");
        assertThat(at(hover, "contents.value").getAsString())
                .isEqualTo("```ori\npad(text: name, fill: \"😀\")\n```\n\nPiped value: `str`");
        assertThat(in(CHAIN).covered(hover)).isEqualTo("|>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "['plaintext', 'markdown']"})
    void hoverIsPlainUnlessTheClientPrefersMarkdown(String formats) {
        initialize("{textDocument: {hover: {contentFormat: " + formats + "}}}");
        openChain();
        JsonElement contents = at(hover(CHAIN.indexOf("|> .trim")), "contents");
        assertThat(at(contents, "kind").getAsString()).isEqualTo("plaintext");
        assertThat(at(contents, "value").getAsString()).matches("\\w+\\.trim\\(\\)\n\nPiped value: str");
    }

    @Test
    void hoverShowsWhicheverOfTheCallAndTheTypeIsKnown() {
        initialize();
        openChain();
        assertThat(at(hover(CHAIN.indexOf("|> unknown")), "contents.value").getAsString())
                .isEqualTo("Piped value: str");
        assertThat(at(hover(CHAIN.indexOf("|> pad(text")), "contents.value").getAsString())
                .matches("pad\\(.*\\)");
        open("a.ori", CHAIN.replace("(name: str)", "(eman: str)").replace("|> pad(fill", "|> dap(fill"));
        assertThat(hover(CHAIN.indexOf("|>"))).isEqualTo(JsonNull.INSTANCE);
    }

    @Test
    void noHintRepeatsALambdasParameter() {
        initialize();
        open("a.ori", "@n (n: int) -> int = n;\n@f () -> int = 1 |> (v -> v) |> ((w: int) -> w) |> n() |> x -> x;\n");
        assertThat(each(hints(0), "label")).containsExactly("n:");
    }

    @Test
    void showsNothingElsewhereAndGoesOnInBrokenCode() {
        initialize();
        openChain();
        assertThat(hover(CHAIN.indexOf("->"))).isEqualTo(JsonNull.INSTANCE);
        change("a.ori", 2, List.of(Map.of("text", CHAIN + BROKEN)));
        assertThat(hover(CHAIN.indexOf("|>"))).isNotEqualTo(JsonNull.INSTANCE);
        assertThat(hints(0).getAsJsonArray()).isNotEmpty();
    }

    private void openChain() {
        open("lib.ori", LIBRARY);
        open("a.ori", CHAIN);
    }

    private JsonElement hints(int from) {
        return editor.ask(
                "textDocument/inlayHint",
                Map.of("textDocument", document("a.ori"), "range", in(CHAIN).range(from, CHAIN.length())));
    }

    private JsonElement hover(int offset) {
        return editor.ask(
                "textDocument/hover",
                Map.of("textDocument", document("a.ori"), "position", in(CHAIN).position(offset)));
    }
}
