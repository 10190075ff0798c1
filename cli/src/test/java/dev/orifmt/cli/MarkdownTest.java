package dev.orifmt.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.cli.files.Encoding;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest extends CliTest {
    private static final String PAGE = "# Title  \n\n```ori\n" + MESSY + "```\ntext";
    private static final String FORMATTED = PAGE.replace(MESSY, TIDY);

    private String format(String page) {
        Result result = pipe(page, "--stdin-filename", "a.md");
        assertThat(result.err()).isEmpty();
        assertThat(pipe(result.out(), "--check", "--markdown", "-").exit()).isZero();
        return result.out();
    }

    @Test
    void aPageIsHandledIfNamedOrAskedFor() throws IOException {
        write("a.md", PAGE);
        write("docs/b.md", PAGE);
        assertThat(run("--check").exit()).isZero();
        assertThat(reportedPaths(run("--check", "--markdown").out())).containsExactly("a.md", "docs/b.md");
        assertThat(run("--diff", "a.md").out()).contains(" ```ori\n-" + MESSY + "+" + TIDY + " ```\n");
        assertThat(run("a.md").exit()).isZero();
        assertThat(read("a.md")).isEqualTo(FORMATTED);
        assertThat(read("docs/b.md")).isEqualTo(PAGE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                "|~~~ori|",
                "|`````ori|",
                "|``` Ori title=x|",
                "|```ori,ignore|",
                "|```{ori}|",
                "|```{ori, echo=FALSE}|",
                "|```{.ori}|",
                "|``` { #id .ori title=x }|",
                "|```ori:src/a.ori|",
                "|```{code-block} ori|",
                "[^label]: |```ori|    ",
                "  |```ori|  ",
                "- |```ori|  ",
                "10. |~~~ori|    ",
                "> |```ori|> ",
                "> 1. > |```ori|>    > ",
                "-\t|```ori|\t",
                "100.\t|```ori|    \t",
                ">\t|```ori|>\t",
                ">> |```ori|>> "
            })
    void codeStaysInsideItsListsAndQuotes(@Nullable String lead, String opening, @Nullable String indent) {
        String margin = Objects.toString(indent, "");
        String open = Objects.toString(lead, "") + opening + "\n";
        String close = margin + opening.replaceAll("[^`~]", "") + "\n";
        assertThat(format(open + margin + "@f()->int={1}\n" + margin + MESSY + close))
                .isEqualTo(open + margin + "@f () -> int = {\n" + margin + "    1\n" + margin + "}\n"
                        + margin.stripTrailing() + "\n" + margin + TIDY + close);
    }

    @Test
    void aQuoteWithoutASpaceLosesNoIndentation() {
        assertThat(format(">```ori\n>a|>f|>g\n>```\n")).isEqualTo(">```ori\n> a\n>     |> f\n>     |> g\n>```\n");
    }

    @Test
    void aTabThatAListTakesOnlyInPartIsNoCode() {
        String page = "- a\n\n\t```ori\n\tlet x=`a\n\tb`;\n\tx\n\t```\n";
        assertThat(format(page)).isEqualTo(page.replace("=", " = "));
    }

    @Test
    void aTemplateInAListKeepsItsLinesOfSpaces() {
        String page = "1. ```ori\n   let x=`a\n      \n\n     b`;\n   ```\n";
        assertThat(format(page)).isEqualTo(page.replace("=", " = "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.MD", "a.markdown", "a.mdx", "a.qmd"})
    void aPageMayHaveAnyEndingInAnyCase(String name) throws IOException {
        write(name, PAGE);
        assertThat(reportedPaths(run("--check", "--markdown").out())).containsExactly(name);
        assertThat(run(name).exit()).isZero();
        assertThat(read(name)).isEqualTo(FORMATTED);
    }

    @Test
    void aFenceThatIsNeverClosedEndsWithWhatHoldsIt() {
        assertThat(format("- ```ori\n  1+2\n\n- b\n\n```ori\n3+4"))
                .isEqualTo("- ```ori\n  1 + 2\n\n- b\n\n```ori\n3 + 4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```ori\n@f()->int = ...\n```\n",
                "```ori\n```\n",
                "```ori\n\n\n```\n",
                "```ori",
                "```rust\n1+2\n```\n",
                "```origin\n1+2\n```\n",
                "```{.origin}\n1+2\n```\n",
                "```{.rust .ori}\n1+2\n```\n",
                "<div>\n```ori\n1+2\n```\n</div>\n",
                "!!! note\n\n        ```ori\n        1+2\n        ```\n",
                "    ```ori\n    1+2\n    ```\n",
                "````md\n```ori\n1+2\n```\n````\n",
                "<!--\n```ori\n1+2\n```\n-->\n",
                "> ```ori\n>1 + 2\n> ```\n"
            })
    void allElseIsLeftAlone(String page) {
        assertThat(format(page)).isEqualTo(page);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--8<-- \"a.ori\"",
                "-8<- \"a.ori:3:9\"",
                "let a=1;\n--8<-- \"a.ori\"",
                "{{ site.sample }}",
                "{{site.sample|strip}}",
                "{{{ raw }}}",
                "{{\n  include(name)\n}}",
                "let $V = {{ version }};",
                "let dash=\"{{ \"-\" }}\";",
                "[!code-ori[Main](a.ori)]",
                "first\n<<middle>>\nlast",
                "//| echo: false\nf()",
                "- old\n+ new",
                "-old()\n+new()",
                "  - old\n  + new",
                "  kept\n+ added",
                "- gone()",
                " a();\n-b();\n c();",
                "@f () -> int = {\n-    old\n+    new\n}",
                "@f () -> int = {\n    - old\n    + new\n}"
            })
    void aGeneratorsDirectiveOrADiffIsLeftAlone(String code) {
        String kept = "```ori\n" + code + "\n```\n";
        assertThat(format(kept + PAGE)).isEqualTo(kept + FORMATTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "let v=\"{{ version }}\";",
                "// --8<-- [start:one]\nlet v=1;",
                "let v=`{{a}}\n- one\n+ two`;",
                "let v={ a: { b: 1 } };",
                "let v=1;\n-v"
            })
    void codeThatOnlyLooksLikeOneIsFormatted(String code) {
        String page = "```ori\n" + code + "\n```\n";
        assertThat(format(page)).isEqualTo(page.replace("v=", "v = "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!-- orifmt: skip -->\n",
                "- <!--orifmt:skip-->\n\nText\n\n",
                "<!-- orifmt: skip (aligned by hand) -->\n",
                "<!--\n  orifmt: skip: see\n  the text\n-->\n",
                "{/* orifmt: skip */}\n",
                "{/*orifmt: skip*/}\n",
                "As typed: <!-- orifmt: skip -->\n"
            })
    void aCommentProtectsTheNextFenceAlone(String comment) {
        String kept = comment + "```ori\n1+2\n```\n`<!-- orifmt: skip -->`\n";
        assertThat(format(kept + PAGE)).isEqualTo(kept + FORMATTED);
    }

    @ParameterizedTest
    @EnumSource(Encoding.class)
    void theEncodingAndLineEndsStay(Encoding encoding) throws IOException {
        write(".editorconfig", "[*]\nend_of_line = lf\n");
        write("a.md", encoding.encode("é &copy;\r```ori\r\n$A=1 $B=2\r\n```\n"));
        assertThat(run("a.md").exit()).isZero();
        assertThat(path("a.md")).hasBinaryContent(encoding.encode("é &copy;\r```ori\r\n$A = 1;\r\n$B = 2;\r\n```\n"));
    }

    @Test
    void bytesThatAreNoTextMatterOnlyWhereThereIsCode() throws IOException {
        write("prose.md", "café".getBytes(ISO_8859_1));
        byte[] page = (PAGE + "é.").getBytes(ISO_8859_1);
        write("code.md", page);
        assertThat(reportedPaths(run("--markdown").out())).containsExactly("code.md");
        assertThat(path("code.md")).hasBinaryContent(page);
    }

    @Test
    void eachFenceIsReportedWhereItFirstDiffersAndNoneIsLinted() throws IOException {
        write("a.md", "```ori\nlet a = 1;\nlet b=2;\n```\n```ori\na |> (v -> v.trim())\n```\n> ```ori\n> 1+2\n> ```\n");
        Result result = run("--check", "a.md");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out()).contains("a.md:3:1: error[format]", "a.md:9:1: error[format]");
        assertThat(reportedPaths(result.out())).hasSize(2);
        assertThat(run("lint", "a.md").exit()).isZero();
        assertThat(run("lint", "--markdown").exit()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", "*.ori", "*.md"})
    void theSettingsOfPagesAndOfOriFilesApply(String section) throws IOException {
        write(".editorconfig", "[" + section + "]\nmax_line_length = 10\nend_of_line = crlf\n");
        assertThat(format("```ori\nfirst + second\n```\n")).isEqualTo("```ori\nfirst\n    + second\n```\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "!!! note\n\n    ",
                "Text\n!!! warning \"Title\"\n    Text\n    ",
                "???+ tip\n\t",
                "=== \"Tab\"\n\n    ",
                "=== \"Tab\"\n\n    !!! note\n\n        - item\n\n          ",
                "1. item\n\n    !!! note\n\n        ",
                "Text[^a]\n\n[^a]: Note\n\n    ",
                "<Tabs>\n<TabItem value=\"a\">\n",
                "<Tabs\n  groupId=\"a\">\n  <TabItem value=\"a\">\n    ",
                "<Tabs>\n    <TabItem>\n\n        Text\n\n        ",
                ":::note\n"
            })
    void aFenceInsideAGeneratorsBlockIsFormattedOrSkipped(String head) {
        String margin = head.substring(head.lastIndexOf('\n') + 1);
        String fence = "```ori\n>let a=1;\n\n>a\n>```\n".replace(">", margin);
        assertThat(format(head + fence + "\n" + PAGE)).isEqualTo(head + fence.replace("=", " = ") + "\n" + FORMATTED);
        String above = "<!-- orifmt: skip -->\n" + head + fence + "\n";
        assertThat(format(above + PAGE)).isEqualTo(above + FORMATTED);
        String inside = head + "<!-- orifmt: skip -->\n" + margin + fence + "\n";
        assertThat(format(inside + PAGE)).isEqualTo(inside + FORMATTED);
    }

    @Test
    void inMdxEveryTagAndAnyIndentationMayHoldAFence() {
        String page = "<details>\n```ori\n1+2\n```\n</details>\n\n      ```ori\n      let a=`\nb`;\n  ```\n" + PAGE;
        assertThat(pipe(page, "--stdin-filename", "a.mdx").out())
                .isEqualTo(page.replace(PAGE, FORMATTED).replace("1+2", "1 + 2").replace("a=`\n", "a = `\n      "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n    ```ori\n    1+2\n    ```\n", "<div>\n```ori\n1+2\n```\n</div>\n\n"})
    void aSkipAboveTextThatIsNoFenceProtectsNoLaterOne(String text) {
        String kept = "<!-- orifmt: skip -->\n" + text;
        assertThat(format(kept + PAGE)).isEqualTo(kept + FORMATTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "---\nsample: |\n  ```ori\n  1+2\n  ```\n---\n",
                "--- \r\nsample: |\r\n\r\n  ```ori\r\n  1+2\r\n...\r\n",
                "+++\nsample = '''\n```ori\n1+2\n```\n'''\n+++\n",
                "---\n---\n",
                "---\n"
            })
    void frontMatterIsLeftAloneAndALoneRuleIsNone(String head) {
        assertThat(format(head + PAGE)).isEqualTo(head + FORMATTED);
    }

    @Test
    void offProtectsEveryFenceUntilOn() {
        String off = "<!-- orifmt: off (a table) -->\n" + PAGE + "\n" + PAGE + "\n";
        String on = "<!-- orifmt: on -->\n";
        assertThat(format(off + on + PAGE)).isEqualTo(off + on + FORMATTED);
        assertThat(format(PAGE + "\n" + off)).isEqualTo(FORMATTED + "\n" + off);
    }

    @Test
    void anUnknownWordGetsAWarningAndProtectsNothing() throws IOException {
        String comments = "Text\nand <!-- orifmt: skipp -->\n\n<!-- a -->\n<!-- orifmt: skip-file-->\n";
        write("a.md", comments + PAGE);
        Result result = run("a.md");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains("warning: a.md:2: `orifmt: skipp` has no", "a.md:5: `orifmt: skip-file`");
        assertThat(read("a.md")).isEqualTo(comments + FORMATTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!--- orifmt: skip --->",
                "<!-- a table; orifmt: skip -->",
                "<!-- orifmt skip -->",
                "<!-- Orifmt: skip (a table) -->",
                "{/* orifmt-skip */}"
            })
    void aNearMissGetsAWarningAndProtectsNothing(String comment) throws IOException {
        String comments = "<!-- run orifmt on this page -->\n" + comment + "\n";
        write("a.md", comments + PAGE);
        assertThat(run("a.md").err())
                .containsOnlyOnce("warning")
                .contains("a.md:2: ", "has no effect; start the comment with `orifmt: skip`");
        assertThat(read("a.md")).isEqualTo(comments + FORMATTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{/* Old:\n\n```ori\n1+2\n```\n*/}\n", "{/*\n  orifmt: skip\n*/}\n```ori\n1+2\n```\n"})
    void aCommentOfMdxMaySpanLines(String kept) {
        assertThat(pipe(kept + PAGE, "--stdin-filename", "a.mdx").out()).isEqualTo(kept + FORMATTED);
    }

    @Test
    void theSummaryCountsTheFencesThatDoNotParse() throws IOException {
        String broken = "```ori\n" + BROKEN + "```\n";
        write("a.md", broken + "<!-- orifmt: skip -->\n" + broken + "```ori\n{% include a.ori %}\n```\n");
        write("b.md", broken + PAGE);
        Result result = run("--check", "a.md");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).isEqualTo("1 file: all clean. 1 fence was left alone because it does not parse.\n");
        assertThat(run("--markdown").err())
                .isEqualTo("2 files: 1 reformatted. 2 fences were left alone because they do not parse.\n");
    }
}
