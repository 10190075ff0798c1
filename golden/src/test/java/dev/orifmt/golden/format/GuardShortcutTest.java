package dev.orifmt.golden.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.golden.Case;
import dev.orifmt.golden.generate.Program;
import dev.orifmt.golden.generate.Programs;
import dev.orifmt.internal.format.Guard;
import dev.orifmt.internal.format.GuardFailure;
import dev.orifmt.internal.format.Style;
import dev.orifmt.internal.format.TreeFormatter;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.Tokens;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The guard does not parse a declaration that has its very tokens. That must never let a change of meaning pass. */
class GuardShortcutTest {
    private static final List<String> GAPS = List.of("", " ", "\n");

    @Provide
    Arbitrary<Program> programs() {
        return Programs.any();
    }

    @Test
    void agreesWithParsingWhicheverGapOfACaseChanges() {
        int refused = 0;
        for (Case golden : Case.in("format")) {
            SyntaxTree file = Promises.parse(TreeFormatter.format(Promises.parse(golden.source()), Style.DEFAULT));
            for (Part.Item item : file.root().items()) {
                SyntaxTree tree = Promises.parse(file.text(item) + "\n@next (a) = 1;\n");
                for (int token = 1; token < tree.tokens().count(); token++) {
                    for (String gap : GAPS) {
                        refused += agreedVerdict(tree, withGap(tree, token, gap)) ? 0 : 1;
                    }
                }
            }
        }
        assertThat(refused).isPositive();
    }

    @Property(seed = "20260221", tries = 300)
    void agreesWithParsingOnGeneratedCode(@ForAll("programs") Program program, @ForAll long seed) {
        SyntaxTree tree = Promises.parse(TreeFormatter.format(Promises.parse(program.typed(0)), Style.DEFAULT));
        Tokens tokens = tree.tokens();
        Random random = new Random(seed);
        for (int round = 0; round < 40; round++) {
            int token = 1 + random.nextInt(tokens.count() - 1);
            agreedVerdict(tree, withGap(tree, token, GAPS.get(random.nextInt(GAPS.size()))));
            agreedVerdict(tree, withGap(tree, token, random.nextBoolean() ? " , " : " ; "));
            agreedVerdict(
                    tree,
                    new StringBuilder(tree.source())
                            .deleteCharAt(tokens.start(token - 1))
                            .toString());
        }
    }

    private static String withGap(SyntaxTree tree, int token, String gap) {
        Tokens tokens = tree.tokens();
        return new StringBuilder(tree.source())
                .replace(tokens.end(token - 1), tokens.start(token), gap)
                .toString();
    }

    private static boolean agreedVerdict(SyntaxTree tree, String output) {
        boolean byParsing = passes(() -> Guard.checkWithoutShortcut(tree, output));
        assertThat(passes(() -> Guard.check(tree, output)))
                .as("%s%nas the output for:%n%s", output, tree.source())
                .isEqualTo(byParsing);
        return byParsing;
    }

    private static boolean passes(Runnable check) {
        try {
            check.run();
            return true;
        } catch (GuardFailure refusal) {
            return false;
        }
    }
}
