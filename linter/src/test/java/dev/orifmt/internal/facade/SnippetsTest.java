package dev.orifmt.internal.facade;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnippetsTest {
    private static @Nullable String format(String code, int width) {
        return Snippets.format(code, FormatSettings.DEFAULT.withWidth(width));
    }

    @Test
    void takesDeclarationsStatementsOrOneExpression() {
        assertThat(format("@f()->int=1\n", 100)).isEqualTo("@f () -> int = 1;\n");
        assertThat(format("// first\nlet x=1;\nx+=2; // then\n", 100))
                .isEqualTo("// first\nlet x = 1;\nx += 2; // then\n");
        assertThat(format("f( )\n", 100)).isEqualTo("f()\n");
        assertThat(format("f( );\n", 100)).isEqualTo("f();\n");
        assertThat(format("  a|>f|>g\n", 100)).isEqualTo("a\n    |> f\n    |> g\n");
    }

    @Test
    void theWholeWidthIsTheCodes() {
        assertThat(format("first+second\n", 14)).isEqualTo("first + second\n");
        assertThat(format("first+second\n", 13)).isEqualTo("first\n    + second\n");
        assertThat(format("a+b\n", 1)).isEqualTo("a\n    + b\n");
        assertThat(format("a+b\n", Integer.MAX_VALUE)).isEqualTo("a + b\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"`a\n      b\n\n  {x}\nc`\n", "// orifmt: skip\nf( 1,\n      2,\n 3 );\ng()\n"})
    void literalsAndWhatOptsOutKeepTheirIndentation(String code) {
        assertThat(format(code, 100)).isEqualTo(code);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "f(...)\n...\n",
                "a } + { b\n",
                "a }\n@g () -> int = { b\n",
                "`open\n",
                "key: f(1)\n",
                "...rest\n",
                "@f () -> int = 1;\nf()\n"
            })
    void anythingElseIsNoSnippet(String code) {
        assertThat(format(code, 100)).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(0..9).step(2)\n\n(9..0).step(-1)\n",
                "1\n-2\n",
                "let $a = [1]\n[2]\n",
                "Option<T>\nResult<T, E>\n"
            })
    void examplesAreNotJoinedIntoOne(String code) {
        assertThat(format(code, 100)).isEqualTo(code);
    }
}
