package dev.orifmt.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    @ParameterizedTest
    @ValueSource(ints = {508, 509, 510, 2046, 2047, 2048})
    void longTokensAndFarClosersAreKeptExactly(int size) {
        String string = "\"" + "x".repeat(size) + "\"";
        Tokens tokens = Lexer.tokenize("(" + string + " a".repeat(2 * size - 1) + ") b");
        assertThat(tokens.text(1)).isEqualTo(string);
        assertThat(tokens.closer(0)).isEqualTo(2 * size + 1);
    }

    /** The expression with ‹ › around each compound part. */
    private static String shape(String expression) {
        SyntaxTree tree = Parser.parse("$A = " + expression.replace('¶', '\n'));
        assertThat(tree.errors()).isEmpty();
        assertThat(tree.root().items()).hasSize(1);
        return shape(tree, ((Declaration.Constant) tree.root().items().get(0).declaration()).value())
                .replace('\n', '¶');
    }

    private static String shape(SyntaxTree tree, Node node) {
        List<Node> children = new ArrayList<>();
        node.forEachChild(children::add);
        StringBuilder text = new StringBuilder();
        int at = tree.start(node);
        for (Node child : children) {
            text.append(tree.source(), at, tree.start(child)).append(shape(tree, child));
            at = tree.end(child);
        }
        text.append(tree.source(), at, tree.end(node));
        return node instanceof Expr && !children.isEmpty() ? "‹" + text + "›" : text.toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "‹a = ‹‹b ?? ‹c || ‹d && ‹e | ‹f ^ ‹g & ‹h == ‹i < ‹j..‹k << ‹l + ‹m * ‹-‹n ** ‹o?››››››››››››››› |> p››",
                "‹a - b + c›",
                "‹a ** ‹-‹b ** c›››",
                "‹a >>= ‹‹b >> c› >= d››",
                "‹0..‹n - 1› by 2›",
                "‹x |> ‹a -> ‹‹a + 1› |> g›››",
                "‹x |> ‹‹.len()› + 1› |> ‹f?››",
                "‹‹a as int› + B›",
                "‹a as T + B›",
                "‹‹a as T›¶+ B›",
                "‹f(‹a < b›, ‹c > ‹(d)››)›",
                "‹a.f<T, U>(d)›",
                "‹a @ b›",
                "‹(‹a¶@b›)›",
                "‹match p { x if ok -> ‹y -> 1› }›",
                "‹for i in ‹0..› if ok yield i›",
                "‹0..‹if a then 1 else 2››",
                "‹() -> ‹total = 0››",
                "‹() -> int = 0›",
                "‹{ loop: x }›",
                "‹{ ‹loop:x {}› }›",
            })
    void groupsAsTheGrammarSays(String expected) {
        assertThat(shape(expected.replace("‹", "").replace("›", ""))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@f () = a\n@g () = b",
                "@f () = {} @g () = b",
                "@f () = a\n@ g () -> int = b",
                "$A = 0..\n#x @g ()"
            })
    void theNextDeclarationNeedsNoSemicolonBeforeIt(String source) {
        SyntaxTree tree = Parser.parse(source);
        assertThat(tree.errors()).isEmpty();
        assertThat(tree.root().items()).hasSize(2);
    }

    @Test
    void linesEndInAnyWayAndColumnsCountCodePoints() {
        LineIndex lines = new LineIndex("a\r\nb\rc\n" + "🙂".repeat(300) + "x");
        assertThat(List.of(lines.line(3), lines.line(5), lines.line(607), lines.column(607)))
                .containsExactly(2, 3, 4, 301);
        assertThat(List.of(lines.lineEnd(1), lines.lineEnd(2), lines.lineEnd(4)))
                .containsExactly(1, 4, 608);
    }
}
