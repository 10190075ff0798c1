package dev.orifmt.golden.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.formatter.CompilerVersion;
import dev.orifmt.formatter.PipeLayout;
import dev.orifmt.golden.Case;
import dev.orifmt.internal.format.Style;
import dev.orifmt.internal.format.TreeFormatter;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.ParseError;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormatCasesTest {
    static List<Case> valid() {
        return Case.in("format");
    }

    static List<Case> broken() {
        return Case.in("errors");
    }

    private static Style styleOf(Case golden) {
        PipeLayout chains = golden.name().endsWith("-fit")
                ? PipeLayout.FIT
                : golden.name().endsWith("-always") ? PipeLayout.ALWAYS : PipeLayout.STANDALONE;
        CompilerVersion compiler = golden.name().endsWith("-february") ? new CompilerVersion(2026, 2) : null;
        return new Style(golden.name().endsWith("-narrow") ? 40 : 100, chains, null, compiler);
    }

    @ParameterizedTest
    @MethodSource("valid")
    void givesTheApprovedLayout(Case golden) {
        golden.verify(Promises.format(golden.source(), styleOf(golden)), ".ori");
    }

    @ParameterizedTest
    @MethodSource("valid")
    void takesACommentAtEveryTokenBoundary(Case golden) {
        String source = golden.source();
        SyntaxTree tree = Promises.parse(source);
        BitSet closed = closedBoundaries(tree);
        for (int token = closed.nextClearBit(0);
                token < tree.tokens().count();
                token = closed.nextClearBit(token + 1)) {
            int at = tree.tokens().start(token);
            for (String comment : List.of(" // probe\n", "\n// probe\n")) {
                String probed = source.substring(0, at) + comment + source.substring(at);
                assertThat(Promises.format(probed, styleOf(golden))).containsOnlyOnce("// probe");
            }
        }
    }

    @Test
    void savingChangesNothingOnceALastStepIsCommentedOut() {
        int chains = 0;
        for (Case golden : valid()) {
            SyntaxTree tree = Promises.parse(TreeFormatter.format(Promises.parse(golden.source()), Style.DEFAULT));
            for (Part.Item item : tree.root().items()) {
                String typed = tree.text(item) + "\n\n@next () -> int = 1;\n";
                if (item.declaration() instanceof Declaration.Function function
                        && function.body() instanceof Expr.Pipe pipe
                        && pipe.steps().size() > 1
                        && !tree.tokens().hasCommentBetween(item.first(), item.end())) {
                    int sign = tree.tokens()
                            .start(pipe.steps().get(pipe.steps().size() - 1).first() - 1);
                    int line = sign - tree.start(item) - "    ".length();
                    int end = tree.text(item).length();
                    String commented = typed.substring(0, line)
                            + typed.substring(line, end).replaceAll("(?m)^    ", "    // ")
                            + typed.substring(end);
                    assertThat(Promises.format(commented, Style.DEFAULT)).isEqualTo(commented);
                    chains++;
                }
            }
        }
        assertThat(chains).isPositive();
    }

    /** The tokens that must touch the one before, so that a comment between them makes another program. */
    private static BitSet closedBoundaries(SyntaxTree tree) {
        Tokens tokens = tree.tokens();
        BitSet closed = new BitSet();
        for (int token = 1; token < tokens.count(); token++) {
            TokenKind kind = tokens.kind(token);
            boolean inOperator = tokens.kind(token - 1) == TokenKind.GREATER
                    && (kind == TokenKind.GREATER || kind == TokenKind.ASSIGN);
            boolean inLabel = (kind == TokenKind.COLON && tokens.takesLabel(token - 1))
                    || (token > 1 && tokens.kind(token - 1) == TokenKind.COLON && tokens.takesLabel(token - 2));
            closed.set(token, tokens.touchesPrevious(token) && (inOperator || inLabel));
        }
        closeTemplates(tree.root(), closed);
        return closed;
    }

    private static void closeTemplates(Node node, BitSet closed) {
        if (node instanceof Expr.Template) {
            closed.set(node.first() + 1, node.end());
        }
        node.forEachChild(child -> closeTemplates(child, closed));
    }

    @ParameterizedTest
    @MethodSource("broken")
    void reportsTheApprovedErrors(Case golden) {
        SyntaxTree tree = Parser.parse(golden.source());
        assertThat(tree.print()).isEqualTo(golden.source());
        StringBuilder report = new StringBuilder();
        for (ParseError error : tree.errors()) {
            report.append(tree.lines().line(error.start()) + ":" + tree.lines().column(error.start()) + ": "
                    + error.message() + "\n");
        }
        golden.verify(report.toString(), ".txt");
    }
}
