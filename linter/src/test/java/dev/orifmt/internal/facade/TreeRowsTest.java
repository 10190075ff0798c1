package dev.orifmt.internal.facade;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeRowsTest {
    @Test
    void nestsTokensAndCommentsInTheirNodes() {
        String source = "// above\nlet $a = 1 // inside\n    + b;\n// below\n";

        assertThat(ParsedSource.parse(source).treeRows().stream()
                        .map(row -> " ".repeat(row.depth()) + row.kind() + "\n")
                        .collect(joining()))
                .isEqualTo("""
                        Part.File
                         COMMENT
                         Part.Item
                          Declaration.Constant
                           LET
                           DOLLAR
                           NAME
                           ASSIGN
                           Expr.Binary
                            Expr.Literal
                             NUMBER
                            COMMENT
                            PLUS
                            Expr.Name
                             NAME
                          SEMICOLON
                         COMMENT
                        """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "//only", "@f()->str=x|>//why\n.trim()|>g(a:`{1}`);", "@f(=)//broken\n@g()->int={1+;2"})
    void theLeavesSpellTheSource(String source) {
        assertThat(ParsedSource.parse(source).treeRows().stream()
                        .filter(TreeRow::isLeaf)
                        .map(row -> source.substring(row.start(), row.end()))
                        .collect(joining()))
                .isEqualTo(source.replace("\n", ""));
    }
}
