package dev.orifmt.internal.doc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.internal.text.CompactText;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class DocumentTest {
    /**
     * Builds a document from a sketch: {@code <}, {@code [} and <code>{</code> open a group of each {@link Fit} and
     * {@code >} closes one; {@code _ | ~ !} are breaks one level in and {@code /} one at the base; {@code ^} ends the
     * head; {@code ?} is a comma if broken.
     */
    private static String print(String sketch, int width) {
        Document document = new Document(CompactText.of(sketch), sketch.length(), new Page(width, "\n", 0, 0));
        for (int i = 0; i < sketch.length(); i++) {
            switch (sketch.charAt(i)) {
                case '<' -> document.open(Fit.WHOLE);
                case '[' -> document.open(Fit.HEAD);
                case '{' -> document.open(Fit.HEAD_OR_NEXT_LINE);
                case '>' -> document.close();
                case '_' -> document.lineBreak(Break.SPACE, Indent.INNER, false);
                case '|' -> document.lineBreak(Break.TIGHT, Indent.INNER, false);
                case '~' -> document.lineBreak(Break.FILL, Indent.INNER, false);
                case '!' -> document.lineBreak(Break.FORCED, Indent.INNER, false);
                case '/' -> document.lineBreak(Break.TIGHT, Indent.BASE, false);
                case '^' -> document.endHeadAtNextBreak();
                case '?' -> document.characterIfBroken(',');
                default -> document.text(i, i + 1, 1);
            }
        }
        return Objects.requireNonNull(document.finish()).toString();
    }

    @Test
    void aGroupFitsOnlyWithTheTextThatFollowsIt() {
        assertThat(print("f(<|a,_b?/>);", 8)).isEqualTo("f(a, b);");
        assertThat(print("f(<|a,_b?/>);", 7)).isEqualTo("f(\n    a,\n    b,\n);");
    }

    @Test
    void anInnerGroupCountsTheCommaThatItsBrokenParentAdds() {
        assertThat(print("long(<|<a_b>?/>)", 8)).isEqualTo("long(\n    a b,\n)");
        assertThat(print("long(<|<a_b>?/>)", 7)).isEqualTo("long(\n    a\n        b,\n)");
    }

    @Test
    void aForcedBreakBreaksEveryGroupAroundIt() {
        assertThat(print("<a_<b!c>>", 80)).isEqualTo("a\n    b\n        c");
    }

    @Test
    void aFillBreaksOnlyWhereTheLineIsFull() {
        assertThat(print("<aa~bb~cc~dd~ee>", 9)).isEqualTo("aa bb cc\n    dd ee");
    }

    @Test
    void aHeadThatFitsKeepsItsGroupOnTheLine() {
        assertThat(print("f([|x,_^(<|body/>)?/>)", 10)).isEqualTo("f(x, (\n    body\n))");
        assertThat(print("f([|x,_^(<|b/>)?/>)", 5)).startsWith("f(\n    x,\n");
    }

    @Test
    void aGroupMayPreferTheNextLine() {
        assertThat(print("name ={_^f(<|abc/>)>", 10)).isEqualTo("name =\n    f(abc)");
        assertThat(print("name ={_^f(<|abc/>)>", 9)).isEqualTo("name = f(\n    abc\n)");
    }
}
