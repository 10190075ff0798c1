package dev.orifmt.internal.syntax;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectiveReaderTest {
    private static List<Directive> in(String source) {
        return Lexer.tokenize(source).comments().directives();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '"', textBlock = """
            //orifmt:skip                                  ~ SKIP
            // orifmt: skip (a table)                      ~ SKIP
            // größe // orifmt: skip                       ~ SKIP
            // orifmt: skip // orifmt: allow(a)            ~ SKIP ALLOW
            // orifmt: skip orifmt: allow-file(a)          ~ SKIP ALLOW_FILE
            // orifmt: allow(a); orifmt: off               ~ ALLOW OFF
            // orifmt: allow(a), skip, allow (b)           ~ ALLOW SKIP ALLOW
            // orifmt: allow(a) on purpose                 ~ ALLOW
            // orifmt: skip-file                           ~ UNKNOWN
            // orifmt:                                     ~ UNKNOWN
            // see orifmt: skip                            ~ ""
            // write `// orifmt: skip`                     ~ ""
            // https://orifmt: skip                        ~ ""
            /// orifmt: skip                               ~ ""
            // // orifmt: off                              ~ ""
            // f(); // orifmt: skip                        ~ ""
            // |> f // orifmt: allow(a)                    ~ ""
            """)
    void findsEachDirectiveAndNoMention(String comment, String kinds) {
        assertThat(in(comment).stream().map(each -> each.kind().name()).collect(joining(" ")))
                .isEqualTo(kinds);
    }

    @Test
    void findsADirectiveInAnyColumn() {
        for (int column = 0; column < 20; column++) {
            assertThat(in("//" + " ".repeat(column) + "orifmt:on")).hasSize(1);
        }
    }

    @Test
    void givesWordsArgumentsAndExtents() {
        String source = "x // why // orifmt: allow( a , b-c) old, orifmt: ignore";
        List<Directive> found = in(source);
        assertThat(found)
                .extracting(each -> source.substring(each.start(), each.end()))
                .containsExactly(" // orifmt: allow( a , b-c) old", ", orifmt: ignore");
        assertThat(found.get(0).arguments())
                .containsExactly(
                        new Directive.Word("a", source.indexOf("a ,")),
                        new Directive.Word("b-c", source.indexOf("b-c")));
        assertThat(found.get(1).word()).isEqualTo(new Directive.Word("ignore", source.indexOf("ignore")));
        assertThat(in("// orifmt: allow(a").get(0).arguments()).isNull();
    }
}
