package dev.orifmt.golden.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.formatter.PipeLayout;
import dev.orifmt.internal.format.Style;
import dev.orifmt.internal.format.TreeFormatter;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.linter.Edit;
import dev.orifmt.linter.Fix;
import java.util.List;
import java.util.stream.Collectors;

/** Parsing, formatting and editing for the linter's tests. */
final class Texts {
    private Texts() {}

    static SyntaxTree parse(String source) {
        SyntaxTree tree = Parser.parse(source);
        assertThat(tree.errors()).isEmpty();
        return tree;
    }

    /** Keeps chains on one line, so that results stay short. */
    static String layout(SyntaxTree tree) {
        return TreeFormatter.format(tree, new Style(120, PipeLayout.FIT, null));
    }

    static String apply(Fix fix, String source) {
        StringBuilder text = new StringBuilder(source);
        for (int i = fix.edits().size() - 1; i >= 0; i--) {
            Edit edit = fix.edits().get(i);
            text.replace(edit.start(), edit.end(), edit.replacement());
        }
        return text.toString();
    }

    static String position(SyntaxTree tree, int offset) {
        return tree.lines().line(offset) + ":" + tree.lines().column(offset);
    }

    /** The declarations of one formatted text that another lacks. */
    static String changed(String before, String after) {
        List<String> old = declarations(before);
        return declarations(after).stream()
                .filter(declaration -> !old.contains(declaration))
                .map(declaration -> declaration + "\n")
                .collect(Collectors.joining());
    }

    private static List<String> declarations(String text) {
        return List.of(text.strip().split("\n\n(?! )"));
    }
}
