package dev.orifmt.cli.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BrokenCodeTest extends ServerTest {
    private static final String SCALE = "pub @scale (value: int, by: int) -> int = value * by;\n";
    private static final String AMBIGUOUS = "@a (x: int) -> int = x |> scale;\n";

    @Test
    void intactDeclarationsKeepTheirFindingsAndHints() {
        initialize();
        String text = SCALE + AMBIGUOUS + "@b (x: int) -> int = x |> .\n@c (x: int) -> int = x |> scale(by: 2);\n";
        assertThat(each(open("a.ori", text), "code")).containsExactly("syntax", "pipe-ambiguous");
        Object all = Editor.json("{start: {line: 0, character: 0}, end: {line: 9, character: 0}}");
        JsonElement hints =
                editor.ask("textDocument/inlayHint", Map.of("textDocument", document("a.ori"), "range", all));
        assertThat(each(hints, "label")).containsExactly("value:");
    }

    @Test
    void aBrokenMethodLeavesTheOthersChecked() {
        initialize();
        String text = SCALE + "extend int {\n    @b (self) -> int = { self |> scale; + }\n    " + AMBIGUOUS + "}\n";
        JsonArray found = open("a.ori", text);
        assertThat(each(found, "code")).containsExactly("syntax", "pipe-ambiguous");
        assertThat(each(found, "range.start.line")).containsExactly("2", "3");
    }

    @Test
    void aBrokenModuleGivesItsIntactSignatures() {
        initialize();
        open("m.ori", "use \"./other\" {\n\n" + SCALE + "pub @half (x: int) -> int = x |> ;\n");
        assertThat(each(
                        open("a.ori", "use \"./m\" { half, scale };\n" + AMBIGUOUS + "@b () -> int = 1 |> half;\n"),
                        "code"))
                .containsExactly("pipe-ambiguous");
    }

    @Test
    void nothingIsReportedBecauseOfWhatIsMissing() {
        initialize();
        String text = "@scale (value: int, by: int = ) -> int = 1;\n@scale (value, by) = 2;\n" + AMBIGUOUS
                + "// orifmt: allow(pipe-ambiguous)\n@b (x: int) -> int = x |> ;\n";
        assertThat(each(open("a.ori", text), "code")).containsOnly("syntax");
    }

    @Test
    void aHalfWrittenSignatureBlamesNoCaller() {
        initialize();
        String text = "@scale (value: int, by: \n\n@a (x: int) -> int = x |> scale(by: 1, round: true);\n";
        assertThat(each(open("a.ori", text), "code")).containsOnly("syntax");
    }

    @Test
    void aQuickFixWorksBesideBrokenCode() {
        initialize();
        String text = "@a (s: str) -> str = s |> (v -> v.trim());\n@b (x: int) -> int = x |> .";
        open("a.ori", text);
        Object params = Map.of("textDocument", document("a.ori"), "range", in(text).range("v.trim"));
        JsonElement actions = editor.ask("textDocument/codeAction", params);
        assertThat(each(actions, "kind")).containsOnly("quickfix");
        JsonElement edits = Editor.at(actions.getAsJsonArray().get(0), "edit.changes")
                .getAsJsonObject()
                .get(uri("a.ori"));
        assertThat(in(text).apply(edits)).isEqualTo(text.replace("(v -> v.trim())", ".trim()"));
    }
}
