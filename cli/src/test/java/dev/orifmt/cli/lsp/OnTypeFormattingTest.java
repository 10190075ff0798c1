package dev.orifmt.cli.lsp;

import static dev.orifmt.cli.lsp.Editor.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OnTypeFormattingTest extends ServerTest {
    private static final String PROGRAM = """
            @words (text: str) -> Result<int, str> =
                text
                |> .split(sep: "(")
                // Empty ones too.
                |> count;

            #derive(Eq)
            type Parcel =
                Letter(weight_in_grams: int, is_registered: bool)
                | Box(width_in_centimetres: int, height_in_centimetres: int);

            impl Parcel {
                @price (self) -> int = {
                    let $base = self
                        |> weigh
                        |> round_up(
                            to_a_multiple_of: the_step_of_the_tariff_for_this_year,
                            but_at_least: the_smallest_weight_that_is_charged,
                        );
                    let $label = self.sender
                        .with_the_postal_code_of_the_nearest_depot_in_front()
                        .with_the_country_in_capital_letters_behind();

                    match self {
                        Letter(_, _) -> base
                            |> halve
                            |> round,
                        _ -> if base > 9 then 1
                            else if base > 3 then 2
                            else 3,
                    }
                }
            }
            """;

    private final List<JsonElement> triggers = new ArrayList<>();

    @BeforeEach
    void learnTheTriggers() {
        JsonElement offer = at(initialize(), "documentOnTypeFormattingProvider");
        triggers.add(at(offer, "firstTriggerCharacter"));
        at(offer, "moreTriggerCharacter").getAsJsonArray().forEach(triggers::add);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void typingWithoutIndentationGivesTheFormattersLayout(String ending) {
        assertThat(pipe(PROGRAM, "-").out()).isEqualTo(PROGRAM);
        String text = "";
        for (char key : PROGRAM.replaceAll("(?m)^ +", "").toCharArray()) {
            text += key == '\n' ? ending : key;
            if (triggers.contains(new JsonPrimitive(key))) {
                text = after("a.ori", text, key);
            }
        }
        assertThat(text).isEqualTo(PROGRAM.replace("\n", ending));
    }

    @Test
    void enterPutsTheCursorWhereTheNextLineBelongs() {
        assertEnterGives("@f () -> int =\n", 4);
        assertEnterGives("type F = A(x: int) |\n    B |\n", 4);
        assertEnterGives("@f () -> int =\n    x\n", 4);
        assertEnterGives("@f () -> int =\n    x\n    |> g;\n", 0);
        assertEnterGives("@f () -> int = {\n    let $a = x\n", 8);
        assertEnterGives("@f () -> int = {\n    let $a = x\n        |> g;\n", 4);
        assertEnterGives("@f () -> int = {\n    1\n}\n", 0);
        assertEnterGives("@broken () -> int = g(\n\n@f () -> int = 1;\n", 0);
        assertEnterGives("\uFEFF@f () -> int = g(\n", 4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "let $a = `one\n  \n  ",
                "let $a = `one\n  |>",
                "// orifmt: off\n@f () -> int = x\n |>",
                "// orifmt: skip\n@f () -> int = x\n |>",
                "@f () -> int = {\n  a >",
                "@f () -> int = {\n  "
            })
    void leavesAlone(String text) {
        char key = text.contains("`one\n  \n") ? '\n' : text.charAt(text.length() - 1);
        assertThat(after("a.ori", text, key)).isEqualTo(text);
    }

    @Test
    void leavesAnIgnoredFileAlone() throws IOException {
        write(".orifmtignore", "a.ori\n");
        assertThat(after("a.ori", "@f () -> int =\n", '\n')).isEqualTo("@f () -> int =\n");
    }

    private void assertEnterGives(String text, int columns) {
        assertThat(after("a.ori", text + "\t ", '\n')).isEqualTo(text + " ".repeat(columns));
    }

    /** The text once the server has answered a key that was typed at its end. */
    private String after(String name, String text, char key) {
        open(name, text);
        Object end = in(text).range(0, text.length()).get("end");
        return in(text).apply(editor.ask(
                "textDocument/onTypeFormatting", Map.of("textDocument", document(name), "position", end, "ch", key)));
    }
}
