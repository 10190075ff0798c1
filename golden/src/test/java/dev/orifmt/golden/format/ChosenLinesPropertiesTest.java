package dev.orifmt.golden.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.golden.generate.Program;
import dev.orifmt.golden.generate.Programs;
import dev.orifmt.internal.format.LineFormatter;
import dev.orifmt.internal.format.Style;
import dev.orifmt.internal.format.TreeFormatter;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What holds for a range of lines. ChangedSincePropertiesTest does the same for lines that git chooses. */
class ChosenLinesPropertiesTest {
    private static final String SEED = "20261224";
    private static final String ABOVE = "$ABOVE=1 ;\n\n";
    private static final String BELOW = "\n\n$BELOW=2 ;\n";
    private static final List<String> INSERTIONS =
            List.of("use m.n{b,a}", "use \"./z\" { z };", "//note  ", "", "  ", "$N=1;", "@n()->int={1}", "let n=1;");

    @Provide
    Arbitrary<Program> programs() {
        return Programs.any();
    }

    @Property(seed = SEED, tries = 500)
    void inAFormattedFileTheEditedLinesAreAllThatNeedsFormatting(@ForAll("programs") Program program) {
        Random random = new Random(program.seed());
        List<String> lines =
                new ArrayList<>(whole(program.commented(30, false)).lines().toList());
        int at = random.nextInt(lines.size());
        // The column of a comment says whether the next one continues it, so retyping its line may undo that link.
        if (random.nextBoolean() || lines.get(at).contains("//")) {
            lines.add(at, INSERTIONS.get(random.nextInt(INSERTIONS.size())));
        } else {
            lines.set(at, lines.get(at).strip().replace(" = ", "=").replace(", ", " ,") + "  ");
        }
        String edited = String.join("\n", lines) + "\n";
        if (Parser.parse(edited).errors().isEmpty()) {
            assertThat(format(edited, at + 1, at + 1))
                    .as("line %d of:%n%s", at + 1, edited)
                    .isEqualTo(whole(edited));
        }
    }

    @Property(seed = SEED, tries = 500)
    void allLinesEqualTheWholeFile(@ForAll("programs") Program program) {
        String source = program.commented(8, true);
        assertThat(format(source, 1, (int) source.lines().count())).isEqualTo(whole(source));
    }

    @Property(seed = SEED, tries = 500)
    void afterOneRunTheLinesPassAndOtherDeclarationsAreAsTheyWere(@ForAll("programs") Program program) {
        Random random = new Random(program.seed());
        String code = program.commented(8, true);
        String source = ABOVE + code + BELOW;
        SyntaxTree tree = Parser.parse(source);
        if (!tree.errors().isEmpty()) {
            return;
        }
        int lastOfCode = tree.lines().line(ABOVE.length() + code.length());
        int first = 3 + random.nextInt(lastOfCode - 2);
        int last = Math.min(first + random.nextInt(6), lastOfCode);
        String once = format(source, first, last);
        assertThat(once).startsWith(ABOVE.strip()).endsWith(BELOW.stripLeading());
        BitSet rewritten = differingLines(source, once);
        assertThat(LineFormatter.format(Promises.parse(once), Style.DEFAULT, rewritten))
                .as("lines %d to %d of:%n%s", first, last, source)
                .isEqualTo(once);
    }

    /** The lines of code that only the new text has. A comment may have moved without being chosen. */
    private static BitSet differingLines(String before, String after) {
        List<String> old = before.lines().toList();
        List<String> now = after.lines().toList();
        BitSet lines = new BitSet();
        for (int i = 0; i < now.size(); i++) {
            lines.set(i + 1, !old.contains(now.get(i)) && !now.get(i).strip().startsWith("//"));
        }
        return lines;
    }

    private static String whole(String source) {
        return TreeFormatter.format(Promises.parse(source), Style.DEFAULT);
    }

    private static String format(String source, int first, int last) {
        BitSet lines = new BitSet();
        lines.set(first, last + 1);
        return LineFormatter.format(Promises.parse(source), Style.DEFAULT, lines);
    }
}
