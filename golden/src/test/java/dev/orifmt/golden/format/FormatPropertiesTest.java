package dev.orifmt.golden.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.formatter.CompilerVersion;
import dev.orifmt.formatter.PipeLayout;
import dev.orifmt.golden.generate.Program;
import dev.orifmt.golden.generate.Programs;
import dev.orifmt.internal.format.Style;
import dev.orifmt.internal.format.TreeFormatter;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;

class FormatPropertiesTest {
    private static final String SEED = "20260221";

    @Provide
    Arbitrary<Program> programs() {
        return Programs.any();
    }

    @Provide
    Arbitrary<Style> styles() {
        Arbitrary<Integer> widths =
                Arbitraries.integers().between(20, 200).withDistribution(RandomDistribution.uniform());
        Arbitrary<CompilerVersion> compilers =
                Arbitraries.just(new CompilerVersion(2026, 2)).injectNull(0.7);
        return Combinators.combine(widths, Arbitraries.of(PipeLayout.class), compilers)
                .as((width, chains, compiler) -> new Style(width, chains, null, compiler));
    }

    @Property(seed = SEED)
    void howTheCodeWasTypedHasNoEffect(@ForAll("programs") Program program, @ForAll("styles") Style style) {
        String formatted = Promises.format(program.typed(0), style);
        assertThat(TreeFormatter.format(Promises.parse(program.typed(1)), style))
                .isEqualTo(formatted);
        assertThat(formatted).doesNotContain(" \n", "\t", "\n\n\n").endsWith("\n");
    }

    @Property(seed = SEED)
    void commentsMayStandAnywhere(
            @ForAll("programs") Program program,
            @ForAll("styles") Style style,
            @ForAll @IntRange(min = 2, max = 30) int rarity) {
        assertThat(Promises.format(program.commented(rarity, false), style)).doesNotContain(" \n", "\t", "\n\n\n");
    }

    @Property(seed = SEED)
    void optingOutMayStandAnywhere(
            @ForAll("programs") Program program,
            @ForAll("styles") Style style,
            @ForAll @IntRange(min = 2, max = 30) int rarity) {
        Promises.format(program.commented(rarity, true), style);
    }

    @Property(seed = SEED)
    void lineEndingsDoNotChangeTheLayout(@ForAll("programs") Program program, @ForAll("styles") Style style) {
        String source = program.commented(8, true) + "\n";
        String formatted = TreeFormatter.format(Parser.parse(source), style);
        assertThat(TreeFormatter.format(Parser.parse(source.replace("\n", "\r\n")), style))
                .isEqualTo(formatted.replace("\n", "\r\n"));
        assertThat(TreeFormatter.format(Parser.parse(source.replace('\n', '\r')), style)
                        .replace('\r', '\n'))
                .isEqualTo(formatted);
    }

    @Property(seed = SEED)
    void damagedCodeStillGivesALosslessTree(
            @ForAll("programs") Program program,
            @ForAll("styles") Style style,
            @ForAll @IntRange(max = 9999) int place,
            @ForAll @IntRange(min = 1, max = 12) int length) {
        StringBuilder damaged = new StringBuilder(program.commented(20, false));
        int start = place % damaged.length();
        String source = damaged.delete(start, start + length).toString();
        SyntaxTree tree = Parser.parse(source);
        assertThat(tree.print()).isEqualTo(source);
        assertThat(tree.errors())
                .allSatisfy(error -> assertThat(error.end()).isBetween(error.start(), source.length()));
        assertThat(tree.repaired().print()).isEqualTo(source);
        assertThat(tree.isIntact(tree.root())).isEqualTo(tree.errors().isEmpty());
        if (tree.errors().isEmpty()) {
            Promises.format(source, style);
        }
    }
}
