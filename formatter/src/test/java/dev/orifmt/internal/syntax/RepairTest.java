package dev.orifmt.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepairTest {
    private static final List<String> NEIGHBOURS = List.of(
            "@other (n: int) -> str = `n is {n}`;",
            "pub @shared () -> int = 1;",
            "let $LIMIT = 10;",
            "type Point = { x: int }",
            "#derive(Eq)\ntype Id = int;",
            "use std.math { sqrt };",
            "impl Point {\n    @norm (self) -> int = {\n        self.x\n    }\n}");

    static Stream<String> halfTyped() {
        return Stream.of(
                "x |> .",
                "x |> f(a: 1) |> .",
                "x.",
                "x.len().",
                "x + ",
                "f(a: 1, ",
                "f(a: ",
                "f(a: g(b: [1, 2",
                "f(a: \"text",
                "f(a: `text",
                "f(a: `text {x",
                "[1, 2",
                "Point { x: 1, ",
                "if x then {",
                "match x {",
                "if x",
                "x |> f(a: y -> ");
    }

    /** Parses the text with each neighbour below it, which must stay intact, and checks what is left of the text. */
    private static List<SyntaxTree> beforeEachNeighbour(String text) {
        List<SyntaxTree> trees = new ArrayList<>();
        for (String neighbour : NEIGHBOURS) {
            // The last line is an error of its own, since some unfinished code would parse together with the neighbour.
            String source = "@first () = 1;\n\n" + text + "\n\n" + neighbour + "\n\n@last () = ;\n";
            SyntaxTree tree = Parser.parse(source).repaired();
            assertThat(tree.print()).isEqualTo(source);
            assertThat(tree.root().items().stream().filter(tree::isIntact).map(tree::text))
                    .as(source)
                    .containsExactly("@first () = 1;", neighbour);
            trees.add(tree);
        }
        return trees;
    }

    private static List<String> intact(SyntaxTree tree, Class<? extends Node> kind) {
        List<String> texts = new ArrayList<>();
        collect(tree, tree.root(), kind, texts);
        return texts;
    }

    private static void collect(SyntaxTree tree, Node node, Class<? extends Node> kind, List<String> texts) {
        if (kind.isInstance(node) && tree.isIntact(node)) {
            texts.add(tree.text(node));
        }
        node.forEachChild(child -> collect(tree, child, kind, texts));
    }

    @ParameterizedTest
    @MethodSource("halfTyped")
    void aBodyKeepsItsSignature(String code) {
        for (SyntaxTree tree : beforeEachNeighbour("@typing (x: Row) -> int = " + code)) {
            assertThat(intact(tree, Part.Parameter.class)).contains("x: Row");
        }
    }

    @ParameterizedTest
    @MethodSource("halfTyped")
    void aStatementKeepsTheOthersAndItsBinding(String code) {
        String function = "@typing (x: Row) -> int = {\n    let $above = 1;\n    let $here = " + code
                + "\n    let $below = 2;\n    below\n}";
        for (SyntaxTree tree : beforeEachNeighbour(function)) {
            assertThat(intact(tree, Part.Statement.class)).contains("let $above = 1;", "let $below = 2;", "below");
            assertThat(intact(tree, Pattern.class)).contains("$here");
        }
    }

    @ParameterizedTest
    @MethodSource("halfTyped")
    void aMethodKeepsTheOtherMethods(String code) {
        String impl = "impl Row {\n    @typing (x: Row) -> int = {\n        " + code
                + "\n    }\n\n    @sibling (self) -> int = 1;\n}";
        for (SyntaxTree tree : beforeEachNeighbour(impl)) {
            assertThat(intact(tree, Part.Members.class)).noneMatch(members -> members.contains("typing"));
            assertThat(intact(tree, Part.Item.class)).contains("@sibling (self) -> int = 1;");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "use",
                "use std.",
                "use \"",
                "use \"./ro",
                "use \"./rows\" {",
                "use \"./rows\" { parse, ",
                "use std.math as",
                "@typing (x: ",
                "@typing (x: int) ->",
                "@typing (x: int) -> Result<int, ",
                "@typing (x: int) -> int =",
                "@typing (x: int) -> int = x |> ",
                "@typing () -> int = {\n    1",
                "@typing () -> int =\n    let a = 1;\n    a\n}",
                "type Row = {",
                "type Row =",
                "impl Row {",
                "impl Row {\n    @one (self) -> int = 1;",
                "let $N ="
            })
    void aHalfWrittenDeclarationKeepsTheOthers(String code) {
        beforeEachNeighbour(code);
    }

    @Test
    void aMissingSemicolonCostsNoStatement() {
        SyntaxTree tree = Parser.parse("@f () = {\n    let a = 1\n    let b = 2;\n    a\n}")
                .repaired();
        assertThat(intact(tree, Expr.Let.class)).containsExactly("let a = 1", "let b = 2");
        assertThat(tree.errors()).hasSize(1);
    }

    @Test
    void theUnrepairedTreeKeepsASignatureToo() {
        SyntaxTree tree = Parser.parse("pub @f (x: int) -> int = x ) 1;\n");
        Part.Item item = tree.root().items().get(0);
        assertThat(item.isPublic()).isTrue();
        assertThat(item.declaration())
                .isInstanceOfSatisfying(
                        Declaration.Function.class,
                        function -> assertThat(function.body()).isInstanceOf(Expr.Broken.class));
    }

    @Test
    void validCodeIsItsOwnRepair() {
        SyntaxTree tree = Parser.parse("@f () = 1;");
        assertThat(tree.repaired()).isSameAs(tree);
    }
}
