package dev.orifmt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.internal.facade.ParsedSource;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two promises of {@code --changed-since}, on a few hundred files with random edits. */
class ChangedSincePropertiesTest extends GitTest {
    private static final int FILES = 200;
    private static final List<String> IMPORTS =
            List.of("use a.b{y,x}", "use m { m };", "use \"./z\" { z };", "use c{c}");
    private static final List<String> STATEMENTS = List.of(
            "let a=1;",
            "let a = 1;  //why",
            "//note",
            "",
            "f(x: 1); g( );",
            "let b = [\n1,\n2,\n];",
            "text |> (v -> v.trim());",
            "let long_name = some_function(first_argument: 1000000, second_argument: 2000000, third_argument: 300000);");
    private static final List<String> MARGINS = List.of("", "  ", "    ", "\t");

    private final Random random = new Random(20261224);

    @Test
    void inAFormattedFileFormattingTheChangesEqualsFormattingTheFile() throws IOException, InterruptedException {
        writeFiles();
        assertThat(run().exit()).isZero();
        commitAndEdit();
        String whole = run("--diff").out();
        assertThat(whole.split("\n--- ", -1)).hasSizeGreaterThan(FILES / 2);
        assertThat(run("--diff", "--changed-since", "HEAD").out()).isEqualTo(whole);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--quiet", "--fix"})
    void afterOneRunTheSameCheckPasses(String flag) throws IOException, InterruptedException {
        writeFiles();
        commitAndEdit();
        assertThat(run("--check", "--changed-since", "HEAD").exit()).isEqualTo(1);
        assertThat(run(flag, "--changed-since", "HEAD").exit()).isLessThan(2);
        Result check = run("--check", "--changed-since", "HEAD");
        assertThat(check.out()).doesNotContain("error[format]");
        assertThat(check.err().contains("fixable with --fix")).isEqualTo(!flag.equals("--fix"));
        assertThat(run("--check", "--no-lint").exit()).as("the old code stays").isEqualTo(1);
    }

    private void writeFiles() throws IOException {
        for (int file = 0; file < FILES; file++) {
            StringBuilder text = new StringBuilder(pick(IMPORTS) + "\n" + pick(IMPORTS) + "\n");
            for (int count = 1 + random.nextInt(3); count > 0; count--) {
                text.append(function());
            }
            write(file + ".ori", random.nextInt(5) == 0 ? text.toString().strip() : text.toString());
        }
    }

    /** Edits every file, and renames one in five. */
    private void commitAndEdit() throws IOException, InterruptedException {
        commit();
        for (int file = 0; file < FILES; file++) {
            String text = read(file + ".ori");
            for (int count = 1 + random.nextInt(3); count > 0; count--) {
                String edited = edit(text);
                text = ParsedSource.parse(edited).syntaxErrors().isEmpty() ? edited : text;
            }
            Files.delete(path(file + ".ori"));
            write(file + (file % 5 == 0 ? "-moved.ori" : ".ori"), text);
        }
        gitDoes("add", "-A");
    }

    private String edit(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int at = random.nextInt(lines.size());
        switch (random.nextInt(6)) {
            case 0 -> lines.remove(at);
            case 1 -> lines.set(at, lines.get(at).strip() + " ");
            case 2 -> lines.add(random.nextInt(3) % lines.size(), pick(IMPORTS));
            case 3 -> lines.add(random.nextBoolean() ? at : lines.size(), function());
            default -> lines.add(at, statement(pick(MARGINS), 1));
        }
        return String.join("\n", lines);
    }

    private String function() {
        return pick(List.of("", "\n", "\n// doc\n")) + "@f" + random.nextInt(9) + " (text: str) -> void = "
                + block("", pick(MARGINS), 0) + "\n";
    }

    private String block(String outer, String step, int depth) {
        StringBuilder text = new StringBuilder("{\n");
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            text.append(statement(outer + step, depth)).append('\n');
        }
        return text + outer + "}";
    }

    private String statement(String margin, int depth) {
        return margin
                + (depth < 2 && random.nextInt(4) == 0
                        ? "if c then " + block(margin, pick(MARGINS), depth + 1) + ";"
                        : pick(STATEMENTS));
    }

    private String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
