package dev.orifmt.cli.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormattingTest extends ServerTest {
    private static final String CALL = "@f () -> int = add(first: 1, second: 2);\n";

    @Test
    void editsOnlyTheLayout() {
        initialize();
        String text = "@f(a:int,)->int=a  +1\n";
        open("a.ori", text);
        JsonArray edits = format("a.ori");
        assertThat(in(text).apply(edits)).isEqualTo("@f (a: int) -> int = a + 1;\n");
        assertThat(edits).allMatch(edit -> in(text).covered(edit).matches("[ ,]*"));
        assertThat(each(edits, "newText")).allMatch(added -> added.matches("[ ;]*"));
    }

    @Test
    void leavesAloneTheImportsThatKeepTheirOrder() {
        initialize();
        String kept = "use std.b { one };\nuse std.c { two };\n";
        String text = "use std.z { last };\n" + kept + "\n" + MESSY;
        open("a.ori", text);
        JsonArray edits = format("a.ori");
        assertThat(in(text).apply(edits)).isEqualTo(kept + "use std.z { last };\n\n" + TIDY);
        assertThat(edits).noneMatch(edit -> in(text).covered(edit).matches("(?s).*(@|\\+|std\\.c).*"));
    }

    @Test
    void givesNoEditsAndNoPopUpWhereItCannotOrNeedNotFormat() {
        initialize();
        open("tidy.ori", TIDY);
        open("broken.ori", MESSY + BROKEN);
        for (String name : List.of("tidy.ori", "broken.ori", "unopened.ori")) {
            assertThat(format(name)).isEmpty();
            assertThat(formatRange(name, in(TIDY).range(0, 5))).isEmpty();
        }
        assertThat(editor.inbox).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"utf-8", "utf-16", "utf-32"})
    void agreesWithTheCommandLineButKeepsTheBuffersLineEnding(String encoding) throws IOException {
        initializeWithEncoding(encoding);
        String lines = "use \"./😁\" {b,a}\nuse \"./😀\" {c}\n\n\n//é😀  \n@f()->str=g(a:\"é€😀\",b:`x\n😀`)  \n";
        for (String setting : List.of("unset", "lf", "crlf")) {
            write(".editorconfig", "[*.ori]\nend_of_line = " + setting);
            for (String mark : List.of("", "\uFEFF")) {
                for (String ending : List.of("\n", "\r\n", "\r")) {
                    String text = mark + lines.replace("\n", ending);
                    Result expected = pipe(text, "--stdin-filename", "unset.txt");
                    assertThat(expected.exit()).isZero();
                    assertThat(formatted("a.ori", text)).isEqualTo(expected.out());
                }
            }
        }
    }

    @Test
    void makesOneEditALineWhenEverythingChanges() {
        initialize();
        String text = (MESSY + "\n").repeat(3000).strip() + "\n";
        open("a.ori", text);
        JsonArray edits = format("a.ori");
        assertThat(in(text).apply(edits)).isEqualTo(pipe(text, "-").out());
        assertThat(edits).hasSize(3000);
    }

    @Test
    void formatsTheDeepestNestingThatParses() {
        initialize();
        String deep = "(".repeat(490) + "1" + ")".repeat(490);
        assertThat(formatted("a.ori", "@f()->int=" + deep)).startsWith("@f () -> int =");
    }

    @Test
    void formatsOnlyTheSelectedLines() {
        initialize();
        String text = "\uFEFF" + MESSY.repeat(3);
        open("a.ori", text);
        int second = 1 + MESSY.length();
        String expected = "\uFEFF" + MESSY + TIDY + MESSY;
        for (int length : List.of(0, 3, MESSY.length())) {
            assertThat(in(text).apply(formatRange("a.ori", in(text).range(second, second + length))))
                    .isEqualTo(expected);
        }
    }

    @Test
    void clampsARangeToTheText() {
        initialize();
        open("a.ori", MESSY);
        Object range = Editor.json("{start: {line: 99, character: 99}, end: {line: -1, character: -1}}");
        assertThat(in(MESSY).apply(formatRange("a.ori", range))).isEqualTo(TIDY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"utf-8", "utf-16", "utf-32"})
    void followsIncrementalChanges(String encoding) {
        initializeWithEncoding(encoding);
        Random random = new Random(1);
        List<String> pieces = List.of("", "x", "é", "€", "😀", " ", "\n//", "\r//", "\r\n//");
        String text = "//";
        open("a.ori", text);
        for (int version = 2; version < 60; version++) {
            List<Object> changes = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
                String before = text;
                // The text stays a run of comments if no change starts or ends within the slashes.
                List<Integer> places = in(text).validOffsets().stream()
                        .filter(offset -> !before.startsWith("/", offset))
                        .toList();
                int first = random.nextInt(places.size());
                int start = places.get(first);
                int end = places.get(Math.min(places.size() - 1, first + random.nextInt(2)));
                String added = pieces.get(random.nextInt(pieces.size())) + pieces.get(random.nextInt(pieces.size()));
                changes.add(Map.of("range", in(text).range(start, end), "text", added));
                text = text.substring(0, start) + added + text.substring(end);
            }
            change("a.ori", version, changes);
            assertThat(in(text).apply(format("a.ori")))
                    .isEqualTo(pipe(text, "-").out());
        }
    }

    @Test
    void seesChangedSettingsAtOnce() throws IOException {
        initialize();
        assertThat(formatted("src/a.ori", CALL)).isEqualTo(CALL);
        write(".editorconfig", "[*.ori]\nmax_line_length = 30\n");
        assertThat(in(CALL).apply(format("src/a.ori")))
                .isEqualTo(pipe(CALL, "--width", "30", "-").out())
                .isNotEqualTo(CALL);
        write(".editorconfig", "[*.ori]\nmax_line_length = 90\n");
        assertThat(format("src/a.ori")).isEmpty();
    }

    @Test
    void skipsWhatOrifmtignoreCoversButNotWhatGitIgnores() throws IOException {
        write(".orifmtignore", "generated/\n");
        write(".gitignore", "local.ori\n");
        initialize();
        assertThat(formatted("generated/a.ori", MESSY)).isEqualTo(MESSY);
        assertThat(open("generated/b.ori", BROKEN)).isEmpty();
        assertThat(formatted("local.ori", MESSY)).isEqualTo(TIDY);
    }

    @Test
    void findsTheFileHoweverItsUriIsEscaped() throws IOException {
        assumeUnix();
        write(".orifmtignore", "é 100%+.ori\n");
        initialize();
        for (String name : List.of("%C3%A9%20100%25%2B.ori", "é 100%+.ori")) {
            for (String start : List.of("file://", "file:", "file://localhost")) {
                assertThat(formatted(start + root + "/" + name, MESSY)).isEqualTo(MESSY);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"untitled:Untitled-1", "file://", "file:///a%00b", "git:/a.ori?ref", "::"})
    void aNamelessBufferHasTheSettingsOfTheWorkspace(String uri) throws IOException {
        write("project/.editorconfig", "[*.ori]\nmax_line_length = 20\n");
        write("project/.orifmtignore", "*\n");
        editor.ask("initialize", Map.of("workspaceFolders", List.of(document("project"))));
        assertThat(formatted(uri, MESSY)).isEqualTo("@f () -> int =\n    1 + 2;\n");
    }

    @Test
    void aRangeFitsInWithItsBlockAndCoversComments() {
        String text = "@f()->int={\n  let a=1;\n  //note  \n  let b=2;\n  a\n}\n";
        initialize();
        open("a.ori", text);
        Object range = in(text).range(text.indexOf("//"), text.indexOf("2;"));
        assertThat(in(text).apply(formatRange("a.ori", range)))
                .isEqualTo(text.replace("//note  ", "// note").replace("b=2", "b = 2"));
    }

    private JsonArray formatRange(String name, Object range) {
        JsonElement edits =
                editor.ask("textDocument/rangeFormatting", Map.of("textDocument", document(name), "range", range));
        return edits.getAsJsonArray();
    }
}
