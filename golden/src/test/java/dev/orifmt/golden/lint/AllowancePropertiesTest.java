package dev.orifmt.golden.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.formatter.PipeLayout;
import dev.orifmt.golden.format.Promises;
import dev.orifmt.golden.generate.Program;
import dev.orifmt.golden.generate.Programs;
import dev.orifmt.internal.format.Style;
import dev.orifmt.internal.format.TreeFormatter;
import dev.orifmt.internal.lint.allow.Allowance;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class AllowancePropertiesTest {
    @Provide
    Arbitrary<Program> programs() {
        return Programs.any();
    }

    @Property(seed = "20260221")
    void formattingDoesNotChangeWhatIsSilenced(
            @ForAll("programs") Program program,
            @ForAll @IntRange(min = 20, max = 200) int width,
            @ForAll @IntRange(min = 2, max = 30) int rarity) {
        String source = program.commented(rarity, false).replace("// note", "// orifmt: allow(let-chain)");
        SyntaxTree before = Promises.parse(source);
        String formatted = TreeFormatter.format(before, new Style(width, PipeLayout.ALWAYS, null));
        assertThat(coveredWords(Promises.parse(formatted)))
                .as("the covered code in:%n%s%nformatted as:%n%s", source, formatted)
                .isEqualTo(coveredWords(before));
    }

    /** For each comment, the names and literals that it covers. Rules report only on expressions. */
    private static List<List<String>> coveredWords(SyntaxTree tree) {
        List<Node> leaves = new ArrayList<>();
        addLeaves(tree.root(), leaves);
        return Allowance.in(tree).stream()
                .map(allowance -> leaves.stream()
                        .filter(leaf -> tree.start(leaf) >= allowance.start() && tree.start(leaf) < allowance.end())
                        .map(leaf -> tree.tokens().text(leaf.end() - 1))
                        .toList())
                .toList();
    }

    private static void addLeaves(Node node, List<Node> leaves) {
        if (node instanceof Expr.Name || node instanceof Expr.Literal || node instanceof Part.Member) {
            leaves.add(node);
        }
        node.forEachChild(child -> addLeaves(child, leaves));
    }
}
