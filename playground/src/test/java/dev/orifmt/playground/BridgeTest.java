package dev.orifmt.playground;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import dev.orifmt.linter.RuleInfo;
import java.io.IOException;
import java.io.StringReader;
import org.junit.jupiter.api.Test;

class BridgeTest {
    private static final String HALF = "@half (value: int) -> int = value / 2;\n\n";
    private static final String FORWARDING = HALF + "@f (n: int) -> int = n |> (v -> half(value: v));\n";
    private static final String FIXED = HALF + "@f (n: int) -> int = n |> half;\n";

    @Test
    void theCatalogueHasEveryRuleAndLayout() throws IOException {
        JsonObject catalogue = ask("", "ask: catalogue");

        assertThat(catalogue.getAsJsonArray("rules")).hasSameSizeAs(RuleInfo.all());
        assertThat(catalogue.getAsJsonArray("pipeLayouts")).contains(catalogue.get("pipeLayout"));
    }

    @Test
    void formatsWithTheGivenSettings() throws IOException {
        String code = "let $a=x|>f|>g;";

        assertThat(output(code, "pipeLayout: fit")).isEqualTo("let $a = x |> f |> g;\n");
        assertThat(output(code, "pipeLayout: fit, width: 15")).isEqualTo("let $a = x\n    |> f\n    |> g;\n");
    }

    @Test
    void everyCharacterSurvivesAnAnswer() throws IOException {
        JsonOutput out = new JsonOutput().beginArray();
        StringBuilder all = new StringBuilder();
        for (int c = 0; c <= Character.MAX_VALUE; c++) {
            all.append((char) c);
        }
        JsonReader in = new JsonReader(
                new StringReader(out.value(1).value(all.toString()).endArray().toString()));
        in.setStrictness(Strictness.STRICT);

        in.beginArray();
        assertThat(in.nextInt()).isEqualTo(1);
        assertThat(in.nextString()).isEqualTo(all.toString());
    }

    @Test
    void aRuleThatIsNotNamedIsOff() throws IOException {
        assertThat(ask(FORWARDING, "ask: analysis, rules: {}").getAsJsonArray("findings"))
                .isEmpty();
        assertThat(ask(FORWARDING, "ask: analysis, rules: {forwarding-closure: error}")
                        .getAsJsonArray("findings"))
                .extracting(finding -> finding.getAsJsonObject().get("level").getAsString())
                .containsExactly("error");
    }

    @Test
    void desugarsInEitherForm() throws IOException {
        assertThat(output(FIXED, "view: desugared, nested: true")).contains("half(value: n)");
        assertThat(output(FIXED, "view: desugared, nested: false")).contains("half(value: __pipe)");
    }

    @Test
    void oneFixLeavesTheRestAsTypedAndAllFixesFormatIt() throws IOException {
        String untidy = "\nlet $a=1;\n";

        assertThat(ask(FORWARDING + untidy, "ask: fix, finding: 0").get("text").getAsString())
                .isEqualTo(FIXED + untidy);
        assertThat(ask(FORWARDING + untidy, "ask: fixAll").get("text").getAsString())
                .isEqualTo(FIXED + "\nlet $a = 1;\n");
    }

    @Test
    void aSyntaxErrorStopsAllButTheTree() throws IOException {
        String broken = "\nlet $a = 1 +;";

        assertThat(ask(broken, "ask: format").get("refusal").getAsString()).isEqualTo("line 2 has a syntax error");
        assertThat(ask(broken, "ask: analysis").getAsJsonObject("output").getAsJsonArray("reasons"))
                .hasSize(1);
        assertThat(ask(broken, "ask: analysis, view: tree")
                        .getAsJsonObject("output")
                        .getAsJsonArray("rows"))
                .isNotEmpty();
    }

    private static String output(String code, String fields) throws IOException {
        return ask(code, "ask: analysis, " + fields)
                .getAsJsonObject("output")
                .get("text")
                .getAsString();
    }

    /** The fields are JSON without its quotes. */
    private static JsonObject ask(String code, String fields) throws IOException {
        JsonObject request = JsonParser.parseString("{" + fields + "}").getAsJsonObject();
        request.addProperty("code", code);
        return JsonParser.parseString(Bridge.answer(request.toString())).getAsJsonObject();
    }
}
