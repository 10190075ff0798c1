package dev.orifmt.cli.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command line of commit 9040f16. These tests pass on that commit, and must never need a change. */
class FirstReleaseTest extends ReleaseTest {
    private static final String CHAIN = "@f (text: str) -> str = text |> .trim() |> .trim();\n";

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            --check tidy.ori => 0 => ''
            --check messy.ori => 1 => messy.ori:1:3: error[format]:
            --check finding.ori => 1 => finding.ori:1:33: warning[forwarding-closure]:
            --check broken.ori => 2 => broken.ori:1:20: error[syntax]:
            --check --no-lint finding.ori => 0 => ''
            --check --diff messy.ori => 1 => +@f () -> int = 1 + 2;
            --check --color always messy.ori => 1 => '\033['
            --check --color=never -- messy.ori => 1 => messy.ori:1:3: error[format]:
            --check --color auto --quiet messy.ori => 1 => messy.ori:1:3: error[format]:
            --check --stdin-filename named.ori => 1 => named.ori:1:3:
            --diff messy.ori => 0 => -@f()->int=1+2;
            --fix --diff finding.ori => 0 => +@f (text: str) -> str = text |> .trim();
            --fix --unsafe-fixes finding.ori => 0 => ''
            --fix - => 0 => @f () -> int = 1 + 2;
            - => 0 => @f () -> int = 1 + 2;
            --stdin => 0 => @f () -> int = 1 + 2;
            --lines 1:1 - => 0 => @f () -> int = 1 + 2;
            --check --width 10 tidy.ori => 1 => error[format]
            lint messy.ori => 0 => ''
            lint --output-format text finding.ori => 1 => warning[forwarding-closure]
            lint --select question,pipe finding.ori => 0 => ''
            lint --select all finding.ori => 1 => forwarding-closure
            lint --select all --ignore forwarding-closure tidy.ori => 0 => ''
            lint --ignore forwarding-closure finding.ori => 0 => ''
            lint --output-format github finding.ori => 1 => ::warning file=finding.ori,line=1,endLine=1,col=33,endColumn=48,title=
            explain => 0 => forwarding-closure
            desugar finding.ori => 0 => v.trim()
            --version => 0 => 'orifmt '
            --help => 0 => --check
            -h => 0 => --check
            install-hook --help => 0 => install-hook
            missing.ori => 2 => missing.ori
            --no-such-flag => 2 => --no-such-flag
            """)
    void commandsFlagsAndExitCodes(String line, int exit, String printed) {
        assertOutcome(line, exit, printed);
    }

    @Test
    void filesAreFormattedAndFixedInPlace() throws IOException {
        assertOutcome("messy.ori", 0, "");
        assertOutcome("--fix finding.ori", 0, "");
        assertThat(read("messy.ori") + read("finding.ori")).isEqualTo(TIDY + FIXED);
    }

    @Test
    void ignoreFilesAndDirectives() throws IOException {
        write(".orifmtignore", "messy.ori\n");
        assertOutcome("--check messy.ori", 0, "");
        assertOutcome("--check --no-ignore messy.ori", 1, "error[format]");
        write("kept/line.ori", "// orifmt: allow(forwarding-closure)\n" + FORWARDING);
        write("kept/file.ori", "// orifmt: allow-file(forwarding-closure)\n\n" + FORWARDING);
        write("kept/skip.ori", "// orifmt: skip\n" + MESSY);
        write("kept/off.ori", "// orifmt: off\n" + MESSY + "// orifmt: on\n");
        assertOutcome("--check kept", 0, "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "forwarding-closure", "question-on-callee", "question-in-lambda-step", "question-around-pipe",
                "question-on-infallible", "question-missing", "question-outside-fallible", "pipe-ambiguous",
                "pipe-nothing-to-fill", "pipe-unknown-argument", "pipe-placeholder", "pipe-precedence",
                "unused-suppression", "nested-calls", "let-chain", "redundant-closure"
            })
    void ruleNames(String rule) throws IOException {
        write(".editorconfig", "[*.ori]\nori_lint_" + rule + " = error\n");
        assertOutcome("explain " + rule, 0, rule);
        assertOutcome("lint --select " + rule + " tidy.ori", 0, "");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            max_line_length = 10 => tidy.ori => 1 => error[format]
            max_line_length = off => tidy.ori => 0 => ''
            max_line_length = unset => tidy.ori => 0 => ''
            end_of_line = crlf => tidy.ori => 1 => error[format]
            end_of_line = lf => tidy.ori => 0 => ''
            ori_pipe_layout = fit => chain.ori => 0 => ''
            ori_pipe_layout = always => chain.ori => 1 => error[format]
            ori_pipe_layout = wrong => tidy.ori => 2 => ori_pipe_layout
            ori_lint_forwarding-closure = error => finding.ori => 1 => error[forwarding-closure]
            ori_lint_forwarding-closure = warning => finding.ori => 1 => warning[forwarding-closure]
            ori_lint_forwarding_closure = off => finding.ori => 0 => ''
            """)
    void settings(String setting, String file, int exit, String printed) throws IOException {
        write("chain.ori", CHAIN);
        write(".editorconfig", "[*.ori]\n" + setting + "\n");
        assertOutcome("--check " + file, exit, printed);
    }

    @Test
    void theLibraryIsFoundByItsVariable() throws IOException {
        write("elsewhere/std/sums.ori", "pub @add (a: int, b: int) -> int = a + b;\n");
        write("main.ori", "use std.sums { add };\n\n@f () -> int = 1 |> add;\n");
        variables.put("ORI_STDLIB", path("elsewhere").toString());
        assertOutcome("lint main.ori", 1, "pipe-ambiguous");
    }

    @Test
    void jsonFields() {
        assertHolds(orifmt("--check --output-format json finding.ori messy.ori").out(), """
                [{path: 'finding.ori', rule: 'forwarding-closure', severity: 'warning', message: '*',
                  line: 1, column: 33, endLine: 1, endColumn: 48,
                  fix: {safe: true, edits: [{line: 1, column: 33, endLine: 1, endColumn: 40, text: ''}]}},
                 {path: 'messy.ori', rule: 'format', severity: 'error', fix: null}]
                """);
    }

    @Test
    void sarifFields() {
        assertHolds(orifmt("lint --output-format sarif finding.ori").out(), """
                {version: '2.1.0', runs: [{
                  tool: {driver: {name: 'orifmt', version: '*', rules: [{
                    id: '*', shortDescription: {text: '*'}, fullDescription: {text: '*'},
                    help: {text: '*', markdown: '*'}, defaultConfiguration: {level: '*'}}]}},
                  columnKind: 'unicodeCodePoints',
                  invocations: [{executionSuccessful: true}],
                  results: [{
                    ruleId: 'forwarding-closure', ruleIndex: '*', level: 'warning', message: {text: '*'},
                    locations: [{physicalLocation: {
                      artifactLocation: {uri: 'finding.ori'},
                      region: {startLine: 1, startColumn: 33, endLine: 1, endColumn: 48}}}],
                    fixes: [{description: {text: '*'}, properties: {safe: true}, artifactChanges: [{
                      artifactLocation: {uri: 'finding.ori'},
                      replacements: [{deletedRegion: {startLine: 1, startColumn: 33}, insertedContent: {text: ''}}]
                    }]}]}]}]}
                """);
    }
}
