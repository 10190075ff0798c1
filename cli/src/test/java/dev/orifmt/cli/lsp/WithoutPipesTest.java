package dev.orifmt.cli.lsp;

import static dev.orifmt.cli.lsp.Editor.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WithoutPipesTest extends ServerTest {
    private static final int REQUEST_FAILED = -32803;
    private static final String CHAIN = "use \"./lib\" { add };\n\n@f (x: int) -> int = x |> add(amount: 1);\n";
    private static final String LIBRARY = "pub @add (to: int, amount: int) -> int = to + amount;\n";

    @Test
    void givesWhatTheCommandLinePrints() throws IOException {
        write("lib.ori", LIBRARY);
        write("a.ori", CHAIN);
        initialize();
        assertThat(at(ask(CHAIN), "result").getAsString())
                .isEqualTo(run("desugar", "a.ori").out())
                .contains("add(to: ")
                .doesNotContain("|>");
    }

    @Test
    void saysWhyThereIsNoAnswer() throws IOException {
        write("lib.ori", LIBRARY);
        initialize();
        assertThat(failure(TIDY + BROKEN)).startsWith("line 2: expected");
        assertThat(failure(CHAIN.replace("(amount: 1)", "")))
                .startsWith("line 3: ")
                .contains("`add`");
        write(".editorconfig", "[*]\nori_pipe_layout = sideways\n");
        assertThat(failure(CHAIN)).contains("ori_pipe_layout");
    }

    private JsonElement ask(String text) {
        open("a.ori", text);
        return editor.response(editor.send("orifmt/withoutPipes", Map.of("textDocument", document("a.ori"))));
    }

    private String failure(String text) {
        JsonElement error = at(ask(text), "error");
        assertThat(at(error, "code").getAsInt()).isEqualTo(REQUEST_FAILED);
        return at(error, "message").getAsString();
    }
}
