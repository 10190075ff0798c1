package dev.orifmt.golden.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.golden.evaluate.Samples.Sample;
import dev.orifmt.internal.lint.TreeLinter;
import dev.orifmt.internal.lint.desugar.Desugared;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.ModuleSource;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** Desugars generated programs whose lines break, and whose comments stand, at random. */
class DesugaringKeepsLinesTest {
    private static final Pattern COMMENT = Pattern.compile("// line \\d+");

    private final TreeLinter linter = new TreeLinter(ModuleSource.NONE);

    @Provide
    Arbitrary<Sample> samples() {
        return Samples.any();
    }

    @Property(seed = "20260221", tries = 400)
    void onlyChainsChange(@ForAll("samples") Sample sample, @ForAll long seed, @ForAll boolean nested) {
        SyntaxTree tree = Parser.parse(scattered(Parser.parse(sample.source()), new SplittableRandom(seed)));
        List<Expr.Pipe> chains = new ArrayList<>();
        collectOutermost(tree.root(), chains);
        Desugared result = tree.errors().isEmpty() ? linter.desugar(tree, null, nested) : null;
        boolean counts = result != null && result.errors().isEmpty() && !chains.isEmpty();
        Statistics.collect(counts);
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share >= 30));
        if (result == null || !counts) {
            return;
        }
        assertThat(result.text()).matches(anyChains(tree, chains));
        assertThat(new Original(tree.source()).differenceFrom(result.text())).isEmpty();
        if (nested) {
            assertThat(comments(result.text())).containsExactlyInAnyOrderElementsOf(comments(tree.source()));
        } else {
            assertThat(commentsByLine(result.text())).isEqualTo(commentsByLine(tree.source()));
        }
    }

    /** Matches the source with any text of as many lines in place of each chain. */
    private static Pattern anyChains(SyntaxTree tree, List<Expr.Pipe> chains) {
        StringBuilder pattern = new StringBuilder();
        int next = 0;
        for (Expr.Pipe chain : chains) {
            pattern.append(Pattern.quote(tree.source().substring(next, tree.start(chain))));
            pattern.append("(?:.*+\\R){" + (tree.text(chain).lines().count() - 1) + "}.*");
            next = tree.end(chain);
        }
        return Pattern.compile(pattern + Pattern.quote(tree.source().substring(next)));
    }

    private static void collectOutermost(Node node, List<Expr.Pipe> chains) {
        if (node instanceof Expr.Pipe chain) {
            chains.add(chain);
        } else {
            node.forEachChild(child -> collectOutermost(child, chains));
        }
    }

    private static String scattered(SyntaxTree tree, SplittableRandom random) {
        Tokens tokens = tree.tokens();
        String ending = random.nextBoolean() ? "\n" : "\r\n";
        StringBuilder text = new StringBuilder();
        int next = 0;
        for (int token = 1; token < tokens.count(); token++) {
            if (!keepsItsPlace(tokens, token) && random.nextInt(6) == 0) {
                text.append(tree.source(), next, tokens.start(token));
                text.append(random.nextBoolean() ? " // line " + token : "").append(ending + "  ");
                next = tokens.start(token);
            }
        }
        return text + tree.source().substring(next);
    }

    /** A break would change the meaning behind a jump or a sigil, and before a template's text. */
    private static boolean keepsItsPlace(Tokens tokens, int token) {
        return List.of("break", "continue", "@", "$").contains(tokens.text(token - 1))
                || tokens.kind(token).name().startsWith("TEMPLATE");
    }

    private static List<String> comments(String text) {
        return COMMENT.matcher(text).results().map(found -> found.group()).toList();
    }

    private static List<List<String>> commentsByLine(String text) {
        return text.lines().map(DesugaringKeepsLinesTest::comments).toList();
    }
}
