package dev.orifmt.cli.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionGlobTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m*n.x             | mn.x main.x d/moon.x   | m/n.x mn.xy
            d/*               | d/a d/.a               | d/e/a e/d/a
            m?.x              | ma.x m😀.x             | m.x mab.x m/.x
            m**n              | mn m/n ma/b/cn         | mo
            d/**/n            | d/n d/a/n d/a/b/n      | dn d/an da/n
            d**/n             | d/n da/n da/b/n        | dn d/an
            d/**n             | d/n d/an d/a/bn        | dn da/n
            [xy]              | x y                    | z xy
            [!xy]             | z 😀                   | x y
            a[!x]b            | azb                    | a/b
            [k-m0-2😀-😂]     | l 1 😁                 | j 3 -
            [-x][x-]          | -- xx                  | ax
            [\\]x]            | ] x                    | y
            [xy]]             | x]                     | x ]
            [*?{,]            | * ? { ,                | a
            a[b/]c            | a[b/]c                 | abc a/c
            a[b               | a[b                    | ab
            {one}             | {one}                  | one
            {}                | {}                     | x
            a{x,,y,}          | a ax ay                | axy
            {a                | {a                     | a
            {a,{b},c}         | a {b} c                | b
            {{a,b},{c,d*}}    | a b c dd               | e
            {},b}             | {},b}                  | b }
            {{,a,b{c}         | {{,a,b{c}              | a
            {a\\,b,\\},\\\\}  | a,b } \\               | a b
            {d/a,b}           | d/a b                  | a
            {7..110}          | 7 50 110               | 6 111 050 7a
            {-3..0}           | -3 -1 0                | -4 1 -0
            {1..2}{10..11}    | 110 211                | 11 312
            {1..9999999999}   | 9999999998             | 10000000000
            {ant..bee}        | {ant..bee}             | ant
            \\*\\;            | *;                     | a;
            A.x               | A.x                    | a.x Aax
            """)
    void matchesAsTheSpecificationSays(String name, String matching, String others) {
        SectionGlob glob = new SectionGlob(name);
        assertThat(matching.split(" ", -1)).allMatch(glob::matches);
        assertThat(others.split(" ", -1)).noneMatch(glob::matches);
    }

    @Test
    void noNameFailsAndEachMatchesItselfWhenEscaped() {
        Random random = new Random(1);
        String alphabet = "{}[]*?,.!-\\1a";
        for (int i = 0; i < 5000; i++) {
            StringBuilder name = new StringBuilder();
            random.ints(1 + random.nextInt(9), 0, alphabet.length()).forEach(at -> name.append(alphabet.charAt(at)));
            assertThat(new SectionGlob(name + "/end").matches(name + "/other"))
                    .as("%s", name)
                    .isFalse();
            assertThat(new SectionGlob(name.toString().replaceAll("[^a1]", "\\\\$0")).matches(name.toString()))
                    .as("%s", name)
                    .isTrue();
        }
    }

    @Test
    void manyStarsAndChoicesEnd() {
        assertThat(new SectionGlob("{*a,a*}".repeat(60) + "b").matches("a".repeat(200)))
                .isFalse();
    }
}
