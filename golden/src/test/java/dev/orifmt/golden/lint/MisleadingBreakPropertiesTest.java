package dev.orifmt.golden.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.formatter.PipeLayout;
import dev.orifmt.golden.format.Promises;
import dev.orifmt.golden.generate.Program;
import dev.orifmt.golden.generate.Programs;
import dev.orifmt.internal.format.Style;
import dev.orifmt.internal.format.TreeFormatter;
import dev.orifmt.internal.lint.TreeLinter;
import dev.orifmt.linter.ModuleSource;
import dev.orifmt.linter.RuleSettings;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No line break that the formatter writes is misleading. */
class MisleadingBreakPropertiesTest {
    private static final RuleSettings RULE = RuleSettings.defaults().select(List.of("misleading-break"));

    private final TreeLinter linter = new TreeLinter(ModuleSource.NONE);

    @Provide
    Arbitrary<Program> programs() {
        return Programs.any();
    }

    @Property(seed = "20260707")
    void inAnyProgram(
            @ForAll("programs") Program program,
            @ForAll @IntRange(min = 10, max = 120) int width,
            @ForAll @IntRange(min = 2, max = 60) int rarity,
            @ForAll PipeLayout pipes) {
        assertThatFormattedIsSilent(program.commented(rarity, false), width, pipes);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if ready then first else second |> parse |> check",
                "if ready then { first } else { second } |> parse |> check",
                "if ready then first else if late then second |> parse |> check",
                "if ready then { first } |> parse |> check",
                "for row in rows yield row |> parse |> check",
                "for row in 0.. yield row |> parse |> check",
                "for row in rows if row > 0.. do { row } |> parse |> check",
                "if ready then 0.. else second |> parse |> check",
                "shape.measure\n(first)"
            })
    void inEachPlaceAndAtEachWidth(String code) {
        for (String place :
                List.of("%s", "{ %s }", "{ let value = %s; value }", "call(with: v -> %s)", "match n { 0 -> %s }")) {
            for (int width = 10; width <= 100; width += 5) {
                for (PipeLayout pipes : PipeLayout.values()) {
                    assertThatFormattedIsSilent("@f () -> int = " + place.replace("%s", code) + ";", width, pipes);
                }
            }
        }
    }

    private void assertThatFormattedIsSilent(String source, int width, PipeLayout pipes) {
        String formatted = TreeFormatter.format(Promises.parse(source), new Style(width, pipes, null));
        assertThat(linter.lint(Promises.parse(formatted), null, RULE))
                .as(formatted)
                .isEmpty();
    }
}
