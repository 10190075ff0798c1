package dev.orifmt.internal.facade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files are a.ori, b.ori and so on. A {@code ¦} in the first marks the cursor. */
class RenameTest {
    private static final String LIBRARY = "pub @root (of: int) -> int = of;\npub trait Named { @name (self) -> str }";

    private static List<String> rename(String newName, String... files) {
        Map<String, String> texts = new TreeMap<>(
                Map.of("library/std/math.ori", LIBRARY, "library/std/prelude.ori", "pub @newest () -> int = 1;"));
        for (int i = 0; i < files.length; i++) {
            texts.put((char) ('a' + i) + ".ori", files[i].replace("¦", ""));
        }
        List<Navigation.Replacement> edits =
                new Sources(texts).navigation("a.ori").rename(files[0].indexOf('¦'), newName);
        for (int i = edits.size() - 1; i >= 0; i--) {
            Navigation.Place place = edits.get(i).place();
            String text = edits.get(i).text();
            texts.compute(
                    place.location(),
                    (name, old) -> old.substring(0, place.start()) + text + old.substring(place.end()));
        }
        return List.copyOf(texts.values()).subList(0, files.length);
    }

    /** Renames from each place that has a {@code §}, which stands for the name. A {@code ¤} is another thing's equal name. */
    private static void assertRenames(String name, String newName, String... files) {
        String[] before = Arrays.stream(files)
                .map(text -> text.replace("§", name).replace("¤", name))
                .toArray(String[]::new);
        List<String> after = Arrays.stream(files)
                .map(text -> text.replace("§", newName).replace("¤", name))
                .toList();
        assertThat(files[0]).contains("§");
        for (int at = files[0].indexOf('§', files[0].startsWith("//") ? files[0].indexOf('\n') : 0);
                at >= 0;
                at = files[0].indexOf('§', at + 1)) {
            before[0] = (files[0].substring(0, at) + "¦" + files[0].substring(at))
                    .replace("§", name)
                    .replace("¤", name);
            assertThat(rename(newName, before)).as(before[0]).isEqualTo(after);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@f (¤: int) -> int = { let § = ¤ + 1; let g = ¤ -> ¤; `{§}`.len() + § }",
                "type S = A(n: int) | B(n: int);\n@f (s: S) -> int = match s { A(§) | B(§) -> § }",
                "@§ (0: int) -> int = 1;\n@§ (n) = §(n: n - 1) |> §;\n@t tests @§ () -> void = ();",
                "// * §: How many.\n@f (§: int) -> int = recurse(condition: § < 1, base: 1, step: self(§: § - 1));\n@g (¤: int) -> int = f(§: ¤);",
                "@f (§: int) -> int = f(§:);",
                "@f () -> int = { let g = (§: int) -> §; g(§: 1) }",
                "let $§ = 1;\n@f (n: int) -> int = match n { 0..$§ -> $§, _ -> 0 }",
                "type P = { §: int }\ntype Q = { ¤: int }\n@f (p: P, q: Q) -> P = { let { §: a } = p; P { §: p.§ + q.¤ + a } }",
                "type S = A(§: int) | B(¤: int);\n@f (s: S) -> S = match s { A(§: n) -> A(§: n), B(¤: n) -> B(¤: n) }",
                "trait T { @§ (self) -> int }\ntype P = { n: int }\nimpl P: T { @§ (self) -> int = 1; }\n@f<X: T> (x: X, p: P) -> int = x.§() + (p |> .§());",
                "trait T { @§ (self) -> int }\ntrait U: T { }\ntrait V: U { }\ntype P = { n: int }\nimpl V for P { @§ (self) -> int = 5; }\n@f<X: V> (x: X) -> int = x.§();",
                "trait T { @§ (self) -> int }\ntrait V: T { @§ (self) -> int = 2; }\ntrait W { @¤ (self) -> int }\n@f<X: V> (x: X) -> int = x.§();",
                "trait T: V { @m (self, §: int) -> int = §; }\ntrait V: T { }",
                "trait T { @m (self, §: int) -> int }\ntype P = { n: int }\nimpl P: T { @m (self, §: int) -> int = §; }\n@f (p: P) -> int = p.m(§: 1);",
                "type P = { n: int }\nimpl P { @§ () -> P = Self.§(); }\n@¤ () -> P = P.§();",
                "trait Log { @§ (text: str) -> void }\n@f () -> void uses Log = Log.§(text: \"\");",
                "use std.math { root as § };\n@f () -> int = §(of: 1);",
                "use std.math as §;\n@f () -> int = §.root(of: 1);",
            })
    void renamesEveryUseOfAValueAndNothingElse(String code) {
        assertRenames("old", "fresh", code);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type § = { n: int }\nimpl § { @new () -> § = § { n: 1 } }\n@f (all: [§]) -> int = match §.new() { § { n } -> n }",
                "type S = § | B;\n@f (s: S) -> S = match s { § -> S.§, S.§ -> §, B -> B }",
                "@f<§> (x: §) -> [§] = [x];\n@g<¤> (x: ¤) -> ¤ = x;",
                "trait § { @m (self) -> int }\n@f<T: §> (x: T) -> int uses § = with § = x in 1;",
            })
    void renamesEveryUseOfATypeAndNothingElse(String code) {
        assertRenames("Old", "Fresh", code);
    }

    @Test
    void followsImportsOfEveryKind() {
        assertRenames(
                "old",
                "fresh",
                "use \"./b\" { § };\n@f () -> int = §();",
                "pub @§ () -> int = 1;",
                "pub use \"./b\" { § as other };\nuse \"./b\" as b;\n@f () -> int = other() + b.§();",
                "@¤ () -> int = ¤();");
        assertRenames(
                "old",
                "fresh",
                "pub @f (§: int) -> int = §;",
                "pub use \"./a\" { f as g };",
                "use \"./b\" { g };\n@h () -> int = g(§: 1);");
        assertRenames("Old", "Fresh", "pub type S = § | B;", "use \"./a\" { S };\n@f () -> S = §;");
        assertRenames(
                "old",
                "fresh",
                "pub extend str { @§ (self) -> int = 1; }",
                "extension \"./a\" { str.§ };\n@f () -> int = \"\".§();");
        assertRenames("old", "fresh", "pub type P = { §: int }", "@unrelated () -> int = unknown().¤;");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "@f (¦x: int) -> int = x; @g (x: int) -> int = f(x:); # f(y: x)",
                "@f (x: int) -> int = x; @g (¦x: int) -> int = f(x:); # f(x: y)",
                "type P = { ¦x: int } @g (x: int) -> P = P { x } # P { y: x }",
                "type P = { x: int } @g (¦x: int) -> P = P { x } # P { x: y }",
                "type P = { ¦x: int } @g (p: P) -> int = { let { $x } = p; x } # let { y: $x } = p; x",
                "type P = { x: int } @g (p: P) -> int = { let { $x } = p; ¦x } # let { x: $y } = p; y",
                "type S = A(¦x: int); @g (s: S) -> int = match s { A(x:) -> x } # A(y: x) -> x",
            })
    void expandsPuns(String code, String expected) {
        assertThat(rename("y", code).get(0)).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "@f (¦x: int) -> int = x; # 1y # is not a name",
                "@f (¦x: int) -> int = x; # a b # is not a name",
                "@f (¦x: int) -> int = x; # then # reserved word",
                "@f (¦x: int) -> int = x; # X # read as a type or variant",
                "type ¦P = { x: int } # p # must start with a capital",
                "@f (¦x: int) -> int = { let y = 1; x + y } # y # would be captured",
                "@f (y: int) -> int = { let ¦x = 1; y } # y # would be captured",
                "@¦g () -> int = 1; @f (y: int) -> int = g(); # y # would be captured",
                "@¦g () -> int = 1; @f () -> int = other(of: []); # other # would be captured",
                "@¦f () -> int = 1; # max # `max` is built in",
                "@¦f () -> int = 1; # channel # is built in",
                "@¦f () -> int = 1; # newest # is built in",
                "use std.math { root as ¦r }; # len # is built in",
                "type ¦P = { x: int } # Eq # is built in",
                "type ¦P = { x: int } # Option # is built in",
                "type S = ¦A | B; # None # is built in",
                "@f (¦x: int) -> int = x; # _ # ignores a value",
                "@f (¦g: (int) -> int) -> int = g(1); # cache # means something",
                "@f (¦g: (int) -> int) -> int = 1 |> g; # timeout # means something",
                "type P = { x: int } impl P { @¦add (self, o: P) -> P = o; } # y # by that name",
                "trait T { @¦len (self) -> int } # y # by that name",
                "type P = { x: int } impl P { @¦m (self) -> str = ``; } # to_str # means something",
                "trait T { @¦m (self) -> int } trait U { @m (self) -> int } trait V: U + T { @m (self) -> int = 1; } # y # two traits",
                "@f (x: ¦int) -> int = x; # y # `int` is built in",
                "@f () -> int = unknown().¦len; # y # not known where",
                "@f (¦x: int, y: int) -> int = 1; # y # declared already",
                "@¦f () -> int = 1; @g () -> int = 1; # g # declared already",
                "@¦f () -> int = 1; # print # `print` is built in",
                "type P = { ¦x: int, y: int } # y # declared already",
                "type S = ¦A | B; # B # declared already",
                "type P = { x: int } impl P { @¦m (self) -> int = 1; } impl P { @n (self) -> int = 1; } # n # declared already",
                "use std.math { root }; @f () -> int = ¦root(of: 1); # y # belongs to the library",
                "use std.math { root }; @f () -> int = root(¦of: 1); # y # belongs to the library",
                "use std.math { Named }; type P = { x: int } impl P: Named { @¦name (self) -> str = ``; } # y # a trait of the library",
                "@f (s: str) -> str = s.¦trim(); # y # belongs to the library",
                "@f () -> void = ¦print(msg: 1); # y # `print` is built in",
                "@¦main () -> void = (); # y # starts at `main`",
                "type P = { ¦x: int } @f () -> int = unknown().x; # y # missed: the type of its receiver is unknown on line 1 of a.ori",
                "type P = { x: int } impl P { @¦m (self) -> int = unknown().m(); } # y # receiver is unknown",
                "type P = { x: int } impl P { @m (self, ¦by: int) -> int = unknown().m(by: 1); } # y # which function is called",
                "@¦f () -> int = 1; @g () -> int = f( # y # syntax error",
            })
    void refusesWithTheReason(String code, String newName, String reason) {
        assertThatThrownBy(() -> rename(newName, code))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }

    /** The words of the lexer of February 2026, and July's {@code while}. */
    @Test
    void refusesEveryWordThatSomeReleaseReserves() {
        String words = """
                as by do if in Ok def div dyn Err for int let pub run str try use Self None Some bool byte char else impl
                loop self skip then todo true type uses void with Never async break false float match panic print tests
                trait where yield extend extern return unsafe suspend continue extension unreachable
                asm inline static union view while""";
        assertThat(words.split("\\s+"))
                .allSatisfy(word -> assertThatThrownBy(() -> rename(word, "@f () -> int = { let $¦k = 1; k }"))
                        .hasMessageContaining("reserved word"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"timeout", "max"})
    void aLocalMayTakeANameThatIsSpecialOnlyElsewhere(String name) {
        assertRenames("old", name, "@f (§: int) -> int = § + 1;");
    }

    @Test
    void referencesReachIntoAnotherFilesUnfinishedDeclaration() {
        Sources sources = new Sources(Map.of(
                "a.ori", "pub @f (a: int) -> int = a;", "b.ori", "use \"./a\" { f };\n@h () -> int = f(a: 1) + ;"));
        assertThat(sources.navigation("a.ori").references(5, false)).hasSize(2);
    }

    @Test
    void refusesWhatWouldClashInAnotherFile() {
        assertThatThrownBy(() -> rename("g", "pub @¦f () -> int = 1;", "use \"./a\" { f };\n@h (g: int) -> int = f();"))
                .hasMessageContaining("captured")
                .hasMessageContaining("line 2 of b.ori");
    }

    @Test
    void refusesAFieldThatAnUnresolvedNameMayLeadTo() {
        assertThatThrownBy(
                        () -> rename("y", "pub type S = A(¦x: int);", "use \"./a\" as a;\n@f () -> a.S = a.T.A(x: 1);"))
                .hasMessageContaining("might be missed");
        assertThatThrownBy(() -> rename("y", "type P = { ¦x: int }\ntype Q = P;\n@f (q: Q) -> int = q.x;"))
                .hasMessageContaining("might be missed");
    }

    @Test
    void renamesALocalWhileAnotherFunctionIsBroken() {
        assertThat(rename("y", "@f (n: int) -> int = { let ¦x = n; x }\n@g () -> int = 1 |> ")
                        .get(0))
                .contains("let y = n; y");
    }
}
