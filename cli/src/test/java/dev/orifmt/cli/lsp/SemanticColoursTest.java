package dev.orifmt.cli.lsp;

import static dev.orifmt.cli.lsp.Editor.at;
import static dev.orifmt.cli.lsp.Editor.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SemanticColoursTest extends ServerTest {
    @ParameterizedTest
    @ValueSource(strings = {"utf-8", "utf-16", "utf-32"})
    void eachTokenLiesOnOneLine(String wanted) {
        JsonElement offer = initialize("{general: {positionEncodings: ['" + wanted + "']}}");
        String text = "\uFEFFlet $a = `😀\r\n\r\né` |> f; // 😀\r\n";
        open("a.ori", text);
        JsonElement tokens = editor.ask("textDocument/semanticTokens/full", Map.of("textDocument", document("a.ori")));
        assertThat(decode(tokens, offer, text))
                .containsExactly(
                        "let keyword",
                        "$ variable readonly",
                        "a variable readonly",
                        "= operator",
                        "`😀 string",
                        "é` string",
                        "|> operator controlFlow",
                        "f function",
                        "// 😀 comment");
    }

    @Test
    void aRangeOfAnIgnoredFileWithASyntaxErrorHasColours() throws IOException {
        write(".orifmtignore", "*\n");
        JsonElement offer = initialize();
        String text = TIDY + BROKEN.replace("1 +", "7 *");
        open("a.ori", text);
        JsonElement tokens = editor.ask(
                "textDocument/semanticTokens/range",
                Map.of("textDocument", document("a.ori"), "range", in(text).range("7 *")));
        assertThat(decode(tokens, offer, text)).containsExactly("7 number", "* operator");
    }

    private List<String> decode(JsonElement tokens, JsonElement offer, String text) {
        JsonArray types = at(offer, "semanticTokensProvider.legend.tokenTypes").getAsJsonArray();
        JsonArray modifiers =
                at(offer, "semanticTokensProvider.legend.tokenModifiers").getAsJsonArray();
        int[] data = at(tokens, "data").getAsJsonArray().asList().stream()
                .mapToInt(JsonElement::getAsInt)
                .toArray();
        List<String> decoded = new ArrayList<>();
        int line = 0;
        int column = 0;
        for (int i = 0; i < data.length; i += 5) {
            line += data[i];
            column = data[i + 1] + (data[i] == 0 ? column : 0);
            StringBuilder token = new StringBuilder(
                    text.substring(offset(text, line, column), offset(text, line, column + data[i + 2])));
            token.append(' ').append(types.get(data[i + 3]).getAsString());
            for (int bit = 0; bit < modifiers.size(); bit++) {
                if ((data[i + 4] & (1 << bit)) != 0) {
                    token.append(' ').append(modifiers.get(bit).getAsString());
                }
            }
            decoded.add(token.toString());
        }
        return decoded;
    }

    private int offset(String text, int line, int column) {
        return in(text).offset(json("{line: " + line + ", character: " + column + "}"));
    }
}
