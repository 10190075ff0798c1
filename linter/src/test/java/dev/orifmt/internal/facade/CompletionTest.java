package dev.orifmt.internal.facade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.linter.ModuleSource;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A {@code ¦} marks the cursor. */
class CompletionTest {
    private static final String DECLARATIONS = """
            type Point = { x: int, y: int }
            type Shape = Dot | Circle(radius: int);
            let $LIMIT = 3;
            impl Point {
                @moved (self, by: int) -> Point = self;
                @origin () -> Point = Point { x: 0, y: 0 }
            }
            @shout (text: str) -> str = text;
            // Numbers
            // -------
            // Multiplies.
            // * by: The factor.
            @scale (by: float, value: int, round: bool = true) -> int = value;
            @same<T> (value: T) -> T = value;
            @sum (numbers: [int]) -> int = 0;
            @now () -> int = 0;
            """;
    private static final String BELOW = "\n\n@twice (n: int) -> int = n * 2;\n";

    private static List<Completion> complete(String code) {
        String text = DECLARATIONS + code + BELOW;
        return ParsedSource.parse(text.replace("¦", ""))
                .completions(Project.forEditor(ModuleSource.NONE), null, text.indexOf('¦'));
    }

    private static List<String> labels(String code) {
        return complete(code).stream().map(Completion::label).toList();
    }

    private static Completion entry(String code, String label) {
        return complete(code).get(labels(code).indexOf(label));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x |> ¦",
                "x |>¦",
                "x |> sc¦",
                "x |> ¦;",
                "x\n    |> ¦\n    |> shout;",
                "{\n    let y = x;\n    y |> ¦\n}",
                "{\n    let y = x |> ¦\n    let z = 1;\n    z\n}",
                "{\n    let y = x\n    y |> ¦\n}",
                "{\n    print(msg: [x |> ¦",
                "if x |> ¦",
                "match x |> ¦",
                "{\n    for n in [1] do { if n |> ¦\n}",
                "`{x |> ¦}`;",
                "`{x |> ¦",
                "[1].map(transform: n -> n |> ¦",
                "match x {\n    n if n |> ¦\n}",
                "[1] |> sum |> ¦",
                "x |> ¦ // why",
            })
    void afterAPipeComeFittingFunctionsThenMethodsThenTheRest(String body) {
        assertThat(labels("@main (x: int) -> str = " + body))
                .startsWith("twice", "scale")
                .containsSubsequence("same", ".abs", ".to_str", "shout", "Shape")
                .doesNotContain("now", "x", "main", ".trim");
    }

    @Test
    void aTypeOrTraitFollowsAPipeOnlyIfItLeadsToAStep() {
        String code = """
                trait Sized { @size (self) -> int }
                trait Log { @write (text: str) -> void }
                type Id = { n: int }
                impl Id { @of (n: int) -> Id = Id { n } }
                @f (x: int) -> int = x |> ¦""";
        assertThat(labels(code)).contains("Log", "Id", "Shape").doesNotContain("Sized", "Point");
    }

    @Test
    void aFunctionOfThePreludeFitsIfTheValueMeetsItsBound() {
        String prelude = """
                pub trait Len { @len (self) -> int }
                pub @len<T: Len> (collection: T) -> int = collection.len();
                pub @copy<T: Clone> (value: T) -> T = value;
                """;
        Project project = Project.forEditor(new Sources(Map.of("library/std/prelude.ori", prelude)));
        Function<String, List<String>> after = type -> {
            String text = "@main (x: " + type + ") -> int = x |> ";
            return ParsedSource.parse(text).completions(project, "a.ori", text.length()).stream()
                    .map(Completion::label)
                    .toList();
        };
        assertThat(after.apply("[int]")).startsWith("len").containsSubsequence(".first", "copy");
        assertThat(after.apply("int")).containsSubsequence(".abs", "len");
    }

    @Test
    void placeholdersWithoutANameDiffer() {
        assertThat(entry("@f (n: int) -> int = n.¦", "clamp").snippet()).isEqualTo("clamp(${1:value}, ${2:value2})");
    }

    @Test
    void theFunctionBeingWrittenComesAfterTheOthersThatFit() {
        assertThat(labels("@a (x: int) -> int = x |> ¦")).startsWith("twice", "a");
    }

    @Test
    void anUnfinishedMethodSeesTheMethodsBelowIt() {
        assertThat(labels("impl Shape {\n    @a (self) -> int = {\n        self.¦\n\n    @b (self) -> int = 1;\n}"))
                .containsExactly("a", "b");
    }

    @Test
    void aStepGetsItsOtherRequiredArguments() {
        Completion scale = entry("@f (x: int) -> int = x |> ¦", "scale");
        assertThat(scale.snippet()).isEqualTo("scale(by: ${1:by})");
        assertThat(scale.text()).isEqualTo("scale");
        assertThat(scale.detail()).isEqualTo("(by: float, value: int, round: bool = true) -> int");
        assertThat(scale.documentation()).isEqualTo("Multiplies.\n* by: The factor.");
        assertThat(entry("@f (x: float) -> int = x |> ¦", "scale").snippet()).isEqualTo("scale(value: ${1:value})");
        assertThat(entry("@f (x: int) -> int = x |>¦", "twice").snippet()).isEqualTo(" twice");
        assertThat(entry("@f (x: int) -> int = x |> ¦", ".abs").text()).isEqualTo(".abs()");
        assertThat(entry("@f (x: int) -> int = x |> sc¦(by: 2.0);", "scale").snippet())
                .isEqualTo("scale");
    }

    @Test
    void afterADotComeFieldsAndMethods() {
        assertThat(labels("@f (p: Point) -> int = p.¦")).containsExactly("x", "y", "moved");
        assertThat(labels("@f (p: Point) -> int = p |> .¦")).containsExactly("moved");
        assertThat(labels("@f () -> int = Point.¦")).containsExactly("origin");
        assertThat(entry("@f (p: Point) -> int = p |> .mo¦", "moved").snippet()).isEqualTo("moved(by: ${1:by})");
        assertThat(labels("@f () -> int = unknown().¦")).isEmpty();
    }

    @Test
    void inACallComeTheParametersNotYetGiven() {
        assertThat(labels("@f () -> int = scale(value: 1, ¦"))
                .startsWith("by:", "round:")
                .doesNotContain("value:");
        assertThat(labels("@f () -> int = scale(¦, by: 1.0);"))
                .startsWith("value:", "round:")
                .doesNotContain("by:");
        assertThat(labels("@f () -> int = 1 |> scale(¦)")).startsWith("by:", "round:", "value:");
        assertThat(entry("@f () -> int = scale(¦", "by:").documentation()).isEqualTo("The factor.");
    }

    @Test
    void elsewhereComeTheNamesInScope() {
        String code =
                "@f (a: int) -> int = {\n    let b = { let gone = 1; gone };\n    let c = ¦\n    let later = 1;\n}";
        assertThat(labels(code))
                .startsWith("b", "a")
                .contains("twice", "$LIMIT", "Circle", "Some", "true")
                .doesNotContain("c", "gone", "later");
        assertThat(labels("@f () -> int = $¦")).containsExactly("$LIMIT");
        assertThat(labels("@f (p: ¦")).contains("Point", "int").doesNotContain("sum");
        assertThat(labels("@f () -> Point = Point { x: 1, ¦")).containsExactly("y:");
        assertThat(labels("@f (s: Shape) -> int = match s {\n    ¦\n}")).containsExactlyInAnyOrder("Circle", "Dot");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "// x |> ¦",
                "@f () -> str = \"x |> ¦\";",
                "@f () -> int = { let ¦",
                "@f () -> int = 1¦",
                "@f¦",
                "¦"
            })
    void nothingIsOfferedWhereNoKnownNameCanStand(String code) {
        assertThat(labels(code)).isEmpty();
    }

    @Test
    void nothingIsOfferedInAnAttributeOfTheFile() {
        ParsedSource source = ParsedSource.parse("#!target(os: )");
        assertThat(source.completions(Project.forEditor(ModuleSource.NONE), null, 13))
                .isEmpty();
    }
}
