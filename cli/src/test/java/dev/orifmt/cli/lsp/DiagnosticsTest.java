package dev.orifmt.cli.lsp;

import static dev.orifmt.cli.lsp.Editor.at;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import dev.orifmt.linter.RuleInfo;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest extends ServerTest {
    private static final String FORWARDING = "@f () -> str = \"é€😀\" |> (v -> v.trim());\n";
    private static final String LINKS = "{textDocument: {publishDiagnostics: {codeDescriptionSupport: true}}}";
    private static final String IMPORTER = "use \"./lib\" { scale };\n\n@f () -> int = 1 |> scale;\n";
    private static final String ONE_OPEN = "pub @scale (value: int) -> int = value;\n";
    private static final String TWO_OPEN = "pub @scale (value: int, by: int) -> int = value * by;\n";

    @ParameterizedTest
    @ValueSource(strings = {"utf-8", "utf-16", "utf-32"})
    void marksTheFindingInAnyText(String encoding) {
        initializeWithEncoding(encoding);
        for (String start : List.of("", "\uFEFF", "// 😀\r\n\r\n", "\uFEFF// 😀\r\r")) {
            String text = start + FORWARDING;
            assertThat(open("a.ori", text)).singleElement().satisfies(diagnostic -> {
                assertThat(in(text).covered(diagnostic)).isEqualTo("(v -> v.trim())");
                assertThat(at(diagnostic, "code").getAsString()).isEqualTo("forwarding-closure");
                assertThat(at(diagnostic, "source").getAsString()).isEqualTo("orifmt");
                assertThat(at(diagnostic, "severity").getAsInt()).isEqualTo(2);
            });
        }
    }

    @Test
    void aFindingLinksToItsRulesPage() {
        variables.put("XDG_CACHE_HOME", "relative");
        variables.put("HOME", path("my home").toString());
        initialize(LINKS);
        String link =
                at(open("a.ori", FORWARDING).get(0), "codeDescription.href").getAsString();
        RuleInfo rule = RuleInfo.named("forwarding-closure");
        assertThat(Path.of(URI.create(link)))
                .startsWith(path("my home/.cache/orifmt"))
                .content(UTF_8)
                .startsWith("# forwarding-closure\n")
                .contains(rule.details(), "```ori\n" + rule.goodExample().strip() + "\n```");
    }

    @Test
    void aFindingHasNoLinkThatWouldNotOpen() throws IOException {
        write("file", "");
        variables.put("XDG_CACHE_HOME", path("file").toString());
        initialize(LINKS);
        assertThat(open("a.ori", FORWARDING).get(0).getAsJsonObject().keySet())
                .contains("code")
                .doesNotContain("codeDescription");
    }

    @Test
    void noPageIsWrittenForAClientThatShowsNoLinks() {
        variables.put("XDG_CACHE_HOME", path("cache").toString());
        initialize();
        assertThat(open("a.ori", FORWARDING)).hasSize(1);
        assertThat(path("cache")).doesNotExist();
    }

    @Test
    void anIgnoredSettingIsLoggedOnce() throws IOException {
        write(".editorconfig", "[*]\nend_of_line = native\n");
        initialize();
        assertThat(open("a.ori", TIDY)).isEmpty();
        assertThat(open("b.ori", TIDY)).isEmpty();
        assertThat(editor.inbox)
                .filteredOn(message -> Editor.isCall(message, "window/logMessage"))
                .map(message -> at(message, "params.message").getAsString())
                .singleElement()
                .asString()
                .contains(".editorconfig:2", "end_of_line");
    }

    @Test
    void followsTypingAndEndsWhenTheBufferCloses() {
        initialize();
        JsonArray errors = open("a.ori", BROKEN + BROKEN);
        assertThat(each(errors, "code")).containsExactly("syntax", "syntax");
        assertThat(each(errors, "severity")).containsOnly("1");
        assertThat(each(errors, "range.start.line")).containsExactly("0", "1");

        int gap = BROKEN.indexOf(';');
        change("a.ori", 7, List.of(Map.of("range", in(BROKEN).range(gap, gap), "text", "2")));
        JsonElement next = published("a.ori");
        assertThat(at(next, "version").getAsInt()).isEqualTo(7);
        assertThat(each(at(next, "diagnostics"), "range.start.line")).containsExactly("1");

        close("a.ori");
        assertThat(diagnostics("a.ori")).isEmpty();
    }

    @Test
    void refusesWhatTheCommandLineRefuses() {
        initialize();
        for (String text : List.of(MESSY + "// \0\n", "@f()->int=" + "(".repeat(5000), "@f()->int=\u00A01")) {
            assertThat(pipe(text, "-").exit()).isEqualTo(2);
            assertThat(each(open("a.ori", text), "code")).contains("syntax");
            assertThat(format("a.ori")).isEmpty();
        }
    }

    @Test
    void importsComeFromOpenBuffersUntilTheyClose() throws IOException {
        write("lib.ori", ONE_OPEN);
        initialize();
        assertThat(open("a.ori", IMPORTER)).isEmpty();
        open("lib.ori", TWO_OPEN);
        assertThat(codes("a.ori")).containsExactly("pipe-ambiguous");
        change("lib.ori", 2, List.of(Map.of("text", "\uFEFFpub @scale () -> int = 1;\n")));
        assertThat(codes("a.ori")).containsExactly("pipe-nothing-to-fill");
        close("lib.ori");
        assertThat(codes("a.ori")).isEmpty();
    }

    @Test
    void aPrivateNameIsUnusedWhileNoOtherFileNamesIt() throws IOException {
        write(".editorconfig", "[*]\nori_lint_unused-private = warning\n");
        String user = "use \"./a\" { ::spare };\n";
        initialize();
        assertThat(each(open("a.ori", "@spare () -> int = 1;\n"), "code")).containsExactly("unused-private");
        open("unsaved.ori", user);
        assertThat(codes("a.ori")).isEmpty();
        change("unsaved.ori", 2, List.of(Map.of("text", "")));
        assertThat(codes("a.ori")).containsExactly("unused-private");
        write("saved.ori", user);
        assertThat(codes("a.ori")).isEmpty();
        open("saved.ori", "");
        assertThat(codes("a.ori")).containsExactly("unused-private");
    }

    @Test
    void anImportMayNeverHaveBeenSaved() {
        initialize();
        open("new/lib/mod.ori", TWO_OPEN);
        assertThat(each(open("new/a.ori", IMPORTER), "code")).containsExactly("pipe-ambiguous");
    }

    @Test
    void aBufferIsFoundThroughALink() throws IOException {
        write("real/lib.ori", ONE_OPEN);
        link("linked", "real");
        initialize();
        open("linked/lib.ori", TWO_OPEN);
        open("real/lib.ori", ONE_OPEN);
        close("real/lib.ori");
        assertThat(each(open("real/a.ori", IMPORTER), "code")).containsExactly("pipe-ambiguous");
    }

    @Test
    void noticesFilesThatComeAndGoThoughTheClientSaysNothing() throws IOException {
        initialize();
        assertThat(open("a.ori", IMPORTER)).hasSize(1);
        write("lib.ori", TWO_OPEN);
        assertThat(codes("a.ori")).containsExactly("pipe-ambiguous");
        Files.delete(path("lib.ori"));
        assertThat(codes("a.ori")).containsExactly("unresolved-import");
        assertThat(editor.inbox).isEmpty();
    }

    @Test
    void asksToBeToldOfChangedFilesAndThenRefreshesTheHints() throws IOException {
        variables.put("ORI_STDLIB", path("sdk").toString());
        write("sdk/std/math.ori", ONE_OPEN);
        initialize("{workspace: {didChangeWatchedFiles: {dynamicRegistration: true},"
                + " inlayHint: {refreshSupport: true}}}");
        JsonElement registration = at(editor.await("client/registerCapability"), "params.registrations")
                .getAsJsonArray()
                .get(0);
        assertThat(each(at(registration, "registerOptions.watchers"), "globPattern"))
                .containsExactly("**/*.ori", "**/.editorconfig", "**/.orifmtignore");

        assertThat(open("a.ori", IMPORTER.replace("\"./lib\"", "std.math"))).isEmpty();
        write("sdk/std/math.ori", TWO_OPEN);
        editor.tell(
                at(registration, "method").getAsString(),
                Map.of("changes", List.of(Map.of("uri", uri("sdk/std/math.ori"), "type", 2))));
        assertThat(codes("a.ori")).containsExactly("pipe-ambiguous");
        assertThat(editor.await("workspace/inlayHint/refresh").keySet()).contains("id");
    }

    @Test
    void followsTheSettings() throws IOException {
        initialize();
        open("a.ori", FORWARDING);
        save(".editorconfig", "[*]\nori_lint_forwarding-closure = error\n");
        assertThat(each(diagnostics("a.ori"), "severity")).containsExactly("1");

        save(".editorconfig", "[*]\nori_pipe_layout = wide\n");
        assertThat(each(diagnostics("a.ori"), "message"))
                .singleElement()
                .asString()
                .contains(".editorconfig:2", "ori_pipe_layout");
        assertThat(format("a.ori")).isEmpty();

        save(".orifmtignore", "a.ori\n");
        assertThat(diagnostics("a.ori")).isEmpty();
    }

    private void save(String name, String text) throws IOException {
        // In one move, since the server may look at any moment.
        Files.move(write("draft", text), path(name), StandardCopyOption.ATOMIC_MOVE);
        editor.tell("textDocument/didSave", Map.of("textDocument", document(name)));
    }

    private List<String> codes(String name) {
        return each(diagnostics(name), "code");
    }
}
