package dev.orifmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.Strictness;
import dev.orifmt.cli.arguments.Flag;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReportsTest extends CliTest {
    private static final String FINDING = "@g () -> str = \"😀\" |> find ?? \"日\";\n";
    private static final String FIXED = "@g () -> str = (\"😀\" |> find) ?? \"日\";\n";
    private static final String ODD_NAME = "a b,c:d%\"é\n\033[2J\u009B\u202E.ori";

    private static JsonElement parse(String json) {
        return new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(json, JsonElement.class);
    }

    /** Follows member names and array indexes. */
    private static JsonElement at(JsonElement from, String path) {
        JsonElement element = from;
        for (String step : path.split("\\.", -1)) {
            element = element.isJsonArray()
                    ? element.getAsJsonArray().get(Integer.parseInt(step))
                    : element.getAsJsonObject().get(step);
        }
        return element;
    }

    /** Applies edits within the first line, as a client that counts code points would. */
    private static String apply(JsonElement edits, String start, String end, String text) {
        StringBuilder result = new StringBuilder(FINDING);
        for (int i = edits.getAsJsonArray().size() - 1; i >= 0; i--) {
            result.replace(
                    FINDING.offsetByCodePoints(0, at(edits, i + "." + start).getAsInt() - 1),
                    FINDING.offsetByCodePoints(0, at(edits, i + "." + end).getAsInt() - 1),
                    at(edits, i + "." + text).getAsString());
        }
        return result.toString();
    }

    @Test
    void jsonIsOneArrayWithEveryKindOfEntry() throws IOException {
        write("a.ori", "@f () -> str = \"😀\" + ;\n");
        write("b.ori", MESSY);
        write("c.ori", FINDING);
        Result result = run("--check", "--output-format", "json");
        assertThat(result.exit()).isEqualTo(2);
        JsonArray entries = parse(result.out()).getAsJsonArray();
        assertThat(entries).hasSize(3);
        entries.forEach(
                entry -> assertThat(entry.getAsJsonObject().remove("message").getAsString())
                        .isNotBlank());
        assertThat(entries.get(0)).isEqualTo(parse("""
                {"path": "a.ori", "rule": "syntax", "severity": "error",
                 "line": 1, "column": 22, "endLine": 1, "endColumn": 23, "fix": null}"""));
        assertThat(at(entries, "1.rule").getAsString()).isEqualTo("format");
        assertThat(at(entries, "2.fix.safe").getAsBoolean()).isFalse();
        assertThat(apply(at(entries, "2.fix.edits"), "column", "endColumn", "text"))
                .isEqualTo(FIXED);
    }

    @Test
    void aCleanOrIgnoredRunStillGivesADocument() throws IOException {
        write(".orifmtignore", "skipped.ori");
        assertThat(run("lint", "--output-format", "json").out()).isEqualTo("[]\n");
        assertThat(pipe(FINDING, "lint", "--output-format", "json", "--stdin-filename", "skipped.ori")
                        .out())
                .isEqualTo("[]\n");
        JsonElement sarif = parse(run("lint", "--output-format", "sarif").out());
        assertThat(at(sarif, "runs.0.results").getAsJsonArray()).isEmpty();
        assertThat(at(sarif, "runs.0.invocations.0.executionSuccessful").getAsBoolean())
                .isTrue();
    }

    @Test
    void aDocumentOnStandardErrorStandsAlone() throws IOException {
        write("a.ori", MESSY);
        Result result = run("--check", "--diff", "--output-format", "json");
        assertThat(parse(result.err()).getAsJsonArray()).hasSize(1);
    }

    @Test
    void sarifDescribesRulesAndFixes() throws IOException {
        write("src/é 1.ori", FINDING);
        JsonElement sarif =
                parse(run("lint", "--output-format", "sarif", "src", "missing").out());
        assertThat(at(sarif, "version").getAsString()).isEqualTo("2.1.0");
        assertThat(at(sarif, "runs.0.columnKind").getAsString()).isEqualTo("unicodeCodePoints");
        assertThat(at(sarif, "runs.0.invocations.0.executionSuccessful").getAsBoolean())
                .isFalse();
        JsonElement result = at(sarif, "runs.0.results.0");
        JsonElement rule = at(sarif, "runs.0.tool.driver.rules." + at(result, "ruleIndex"));
        assertThat(at(rule, "id")).isEqualTo(at(result, "ruleId"));
        assertThat(at(rule, "help.markdown").getAsString()).contains("Write instead:");
        assertThat(at(result, "locations.0.physicalLocation.artifactLocation.uri")
                        .getAsString())
                .isEqualTo("src/%C3%A9%201.ori");
        assertThat(apply(
                        at(result, "fixes.0.artifactChanges.0.replacements"),
                        "deletedRegion.startColumn",
                        "deletedRegion.endColumn",
                        "insertedContent.text"))
                .isEqualTo(FIXED);
    }

    @Test
    void inSarifAFileThatIsNotOriIsAResultAndNoFailure() throws IOException {
        write("a.ori", BROKEN);
        write("b.ori", new byte[] {(byte) 0xE9, 'x'});
        Result result = run("--check", "--output-format", "sarif");
        assertThat(result.exit()).isEqualTo(2);
        JsonElement sarif = parse(result.out());
        assertThat(at(sarif, "runs.0.results").getAsJsonArray()).hasSize(2);
        assertThat(at(sarif, "runs.0.invocations.0.executionSuccessful").getAsBoolean())
                .isTrue();
    }

    @Test
    void gitlabsFingerprintsDifferAndSurviveAShiftOfLines() throws IOException {
        write("a.ori", FINDING + FINDING);
        write("b.ori", FINDING);
        JsonArray before =
                parse(run("--check", "--output-format", "gitlab").out()).getAsJsonArray();
        write("a.ori", "//moved\n\n  " + FINDING + "\n" + FINDING);
        JsonArray after =
                parse(run("--check", "--output-format", "gitlab").out()).getAsJsonArray();
        assertThat(fingerprints(before)).hasSize(4).doesNotHaveDuplicates();
        assertThat(fingerprints(after)).containsExactlyInAnyOrderElementsOf(fingerprints(before));
        assertThat(at(after, "1").getAsJsonObject().remove("description").getAsString())
                .isNotBlank();
        assertThat(after.get(1))
                .isEqualTo(parse("""
                {"check_name": "pipe-precedence", "fingerprint": "%s", "severity": "major",
                 "location": {"path": "a.ori", "lines": {"begin": 3, "end": 3}}}""".formatted(fingerprints(after).get(1))));
        assertThat(pipe(TIDY, "lint", "--output-format", "gitlab", "-").out()).isEqualTo("[]\n");
    }

    private static List<String> fingerprints(JsonArray report) {
        return report.asList().stream()
                .map(entry -> at(entry, "fingerprint").getAsString())
                .toList();
    }

    @Test
    void oddPathsAndSourceStayTextInEveryFormat() throws IOException {
        assumeUnix();
        write(ODD_NAME, "@f () -> int = ; // \033[31m\u0085\177\n");
        Map<String, String> reports = new HashMap<>();
        for (String format : Flag.OUTPUT_FORMAT.choices()) {
            reports.put(format, run("--output-format", format).out());
            assertThat(reports.get(format)).doesNotContainPattern("[\\p{Cc}\u202E&&[^\n]]");
        }
        assertThat(reports.get("text"))
                .startsWith("a b,c:d%\"é\\n\\u{1B}[2J\\u{9B}\\u{202E}.ori:1:16: ")
                .contains("// \\u{1B}[31m\\u{85}\\u{7F}\n");
        assertThat(at(parse(String.valueOf(reports.get("json"))), "0.path").getAsString())
                .isEqualTo(ODD_NAME);
        assertThat(reports.get("github"))
                .startsWith("::error file=a b%2Cc%3Ad%25\"é%0A\\u{1B}[2J\\u{9B}\\u{202E}.ori,"
                        + "line=1,endLine=1,col=16,endColumn=17,title=orifmt (syntax)::expected")
                .hasLineCount(1);
        assertThat(run("gone" + ODD_NAME).err()).doesNotContain("\033").hasLineCount(2);
    }

    @Test
    void theMarkLinesUpBehindTabsAndWideCharacters() {
        assertThat(pipe("\t@f () -> str = \"日本\" + ;\n", "--check", "-").out())
                .endsWith(" 1 |     @f () -> str = \"日本\" + ;\n   | " + " ".repeat(28) + "^\n\n");
    }

    @Test
    void aVeryLongLineIsCutAroundTheMark() {
        String filler = "\"😀\", ".repeat(5000);
        List<String> lines = pipe("let $x = [" + filler + "1 + , " + filler + "];", "--check", "-")
                .out()
                .lines()
                .toList();
        assertThat(lines.get(1))
                .startsWith(" 1 | ...")
                .contains("1 + ,")
                .endsWith("...")
                .hasSizeLessThan(300);
        assertThat(lines.get(1)).doesNotContain("\\");
    }
}
