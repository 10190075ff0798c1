package dev.orifmt.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.internal.syntax.Parser;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineFormatterTest {
    private static final String SOURCE = """
            use b
            use a
            @f()->int={
              let a=1;   //one
              let b=g(x->{
                h( x );
                x+1
              });
              // orifmt: skip
              let c=3;
              a+b
            }
            impl P{
            @m(self)->int=1 @n(self)->int=2
            }""";

    private static String format(String source, int first, int last) {
        return formatEach(source, IntStream.rangeClosed(first, last).toArray());
    }

    private static String formatEach(String source, int... lines) {
        BitSet chosen = new BitSet();
        IntStream.of(lines).forEach(chosen::set);
        return LineFormatter.format(Parser.parse(source), Style.DEFAULT, chosen);
    }

    @Test
    void formatsOneStatementAndLeavesItsNeighbours() {
        assertThat(format(SOURCE, 4, 4)).isEqualTo(SOURCE.replace("let a=1;   //one", "let a = 1; // one"));
    }

    @Test
    void goesIntoTheInnermostBlock() {
        assertThat(format(SOURCE, 6, 6)).isEqualTo(SOURCE.replace("h( x );", "h(x);"));
    }

    @Test
    void formatsAllOfAStatementThatItTouches() {
        assertThat(format(SOURCE, 8, 8))
                .isEqualTo(SOURCE.replace(
                        "  let b=g(x->{\n    h( x );\n    x+1\n  });",
                        "  let b = g(x -> {\n      h(x);\n      x + 1\n  });"));
    }

    @Test
    void rangesAddUp() {
        assertThat(formatEach(SOURCE, 1, 4, 6))
                .isEqualTo(SOURCE.replace("use b", "use b;")
                        .replace("let a=1;   //one", "let a = 1; // one")
                        .replace("h( x );", "h(x);"));
        assertThat(formatEach(SOURCE, 6, 8)).isEqualTo(format(SOURCE, 8, 8));
        assertThat(formatEach(SOURCE)).isEqualTo(SOURCE);
    }

    @Test
    void rangesInTwoBlocksOfOneStatementLeaveWhatIsBetween() {
        String source = "@f()->int=if a then {\n1+1\n}else  if b then {\n2+2\n}else{\n3+3\n}";
        assertThat(formatEach(source, 2, 6))
                .isEqualTo(source.replace("1+1", "    1 + 1").replace("3+3", "    3 + 3"));
    }

    @Test
    void aCommentThatMovesTakesItsContinuationAlong() {
        String source = "$A=1; // one\r\n      // two\r\n      // three\r\n// next\r\n$B=2;";
        assertThat(format(source, 1, 1))
                .isEqualTo("$A = 1; // one\r\n        // two\r\n        // three\r\n// next\r\n$B=2;");
    }

    @Test
    void tidyingLeavesAContinuedCommentInItsColumn() {
        String source = "$A = 1;   //one\n          // two\n$B = 2;   //three\n";
        assertThat(format(source, 1, 2)).isEqualTo("$A = 1;   // one\n          // two\n$B = 2;   //three\n");
    }

    @Test
    void formatsMembers() {
        assertThat(format(SOURCE, 14, 14))
                .isEqualTo(SOURCE.replace(
                        "@m(self)->int=1 @n(self)->int=2", "    @m (self) -> int = 1;\n\n    @n (self) -> int = 2;"));
    }

    @Test
    void sortsOnlyTheImportsInTheRange() {
        assertThat(format(SOURCE, 2, 2)).isEqualTo(SOURCE.replace("use a", "use a;"));
        assertThat(format(SOURCE, 1, 2)).isEqualTo(SOURCE.replace("use b\nuse a", "use a;\nuse b;"));
    }

    @Test
    void leavesWhatOptsOutAndWhatIsNoCode() {
        assertThat(format(SOURCE, 9, 10)).isEqualTo(SOURCE);
        assertThat(format(SOURCE, 40, 50)).isEqualTo(SOURCE);
    }

    @Test
    void anOffBeforeALastCommaCoversTheNextMember() {
        String source = "trait A {\n    @a () where T: Eq // orifmt: off\n    ,;\n    @b( );\n}\n";
        assertThat(format(source, 2, 4)).contains("T: Eq; // orifmt: off\n", "\n    @b( );\n");
    }

    @Test
    void aCommentThatMovesBehindTheSemicolonSwallowsNothing() {
        assertThat(format("$A=1 // why\r\n; $B=\r\n2", 1, 1)).isEqualTo("$A = 1; // why\r\n$B = 2;\r\n");
    }

    @Test
    void commentsAndSpaceInTheRangeAreFormatted() {
        assertThat(format("$A=1\n//note  \n$B = 2;  \n$C=3  \n", 2, 3)).isEqualTo("$A=1\n// note\n$B = 2;\n$C=3  \n");
    }

    @Test
    void anImportMovesIntoPlaceAmongFormattedOnes() {
        String sorted = "use a { a };\nuse b { b };\nuse c { c };\n\nuse \"./d\" { d };\n\n";
        for (String rest : List.of("$A = 1;\n", "$A=1\n")) {
            assertThat(format("use a { a };\nuse c { c };\n\nuse \"./d\" { d };\nuse b{b}\n\n" + rest, 5, 5))
                    .isEqualTo(sorted + rest);
            assertThat(format("use \"./d\" { d };\nuse a { a };\nuse b { b };\nuse c { c };\n\n" + rest, 1, 1))
                    .isEqualTo(sorted + rest);
        }
    }

    @Test
    void aStatementAddedToAFormattedFileBringsTheBlankLineThatItCallsFor() {
        assertThat(format("@f () -> int = {\n    g();\nh( );\n    1\n}\n", 3, 3))
                .isEqualTo("@f () -> int = {\n    g();\n    h();\n\n    1\n}\n");
    }

    @Test
    void aRangeThatOptsOutInPartIsFormattedForTheRest() {
        String list = "$A=[\n1+1,\n// orifmt: skip\n2+2,\n]\n$B=2\n";
        assertThat(format(list, 4, 4)).isEqualTo(list);
        assertThat(format(list, 2, 4)).isEqualTo(format(list, 2, 2)).contains("1 + 1", "2+2");
    }
}
