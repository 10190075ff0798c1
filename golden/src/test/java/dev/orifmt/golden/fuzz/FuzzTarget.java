package dev.orifmt.golden.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.formatter.PipeLayout;
import dev.orifmt.golden.format.Promises;
import dev.orifmt.internal.format.LineFormatter;
import dev.orifmt.internal.format.Style;
import dev.orifmt.internal.format.TreeFormatter;
import dev.orifmt.internal.lint.TreeLinter;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.linter.ModuleSource;
import dev.orifmt.linter.RuleSettings;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/** The Jazzer target. Any input must give a result or a syntax error: no exception, and no refusal by the guard. */
public final class FuzzTarget {
    private static final RuleSettings ALL_RULES = RuleSettings.defaults().select(List.of("all"));

    private FuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        check(new String(input, StandardCharsets.UTF_8));
    }

    static void check(String source) {
        SyntaxTree tree = Parser.parse(source);
        assertThat(tree.print()).isEqualTo(source);
        if (!tree.errors().isEmpty()) {
            assertThat(tree.repaired().print()).isEqualTo(source);
            return;
        }
        // The settings come from the length, so that every input stays a plain Ori file.
        int dice = source.length();
        Style style = new Style(20 + dice % 181, dice % 2 == 0 ? PipeLayout.FIT : PipeLayout.STANDALONE, null);
        Promises.format(source, style);
        int line = 1 + dice % tree.lines().lineCount();
        BitSet lines = new BitSet();
        lines.set(line, line + 1 + dice % 3);
        LineFormatter.format(tree, style, lines);

        TreeLinter linter = new TreeLinter(ModuleSource.NONE);
        Function<SyntaxTree, String> layout = parsed -> TreeFormatter.format(parsed, style);
        linter.fix(tree, null, ALL_RULES, false, layout);
        linter.fix(tree, null, ALL_RULES, true, layout);
        linter.desugar(tree, null, false);
        linter.desugar(tree, null, true);
    }
}
