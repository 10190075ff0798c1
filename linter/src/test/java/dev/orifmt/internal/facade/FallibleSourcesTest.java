package dev.orifmt.internal.facade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orifmt.internal.lint.TreeLinter;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.linter.Finding;
import dev.orifmt.linter.RuleSettings;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pass skips code that can hold no {@code Result} or {@code Option}. Each program here gets one in a single way. */
class FallibleSourcesTest {
    private final TreeLinter linter = new TreeLinter(
            new Sources(Map.of("far.ori", """
            pub type Shelf = { top: Option<int> }
            pub @digit () -> Option<int> = None;
            pub extend str { @digit_at (self) -> Option<int> = None; }
            """, "library/std/prelude.ori", "pub @provided () -> Option<int> = None;")));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@f (n: Option<int>) -> int = n + 1;",
                "@f (n: Result<int, str>) -> int = n + 1;",
                "@f () -> int = Some(1) + 1;",
                "@f () -> int = Ok(1) + 1;",
                "@f (ages: {str: int}) -> int = ages[\"a\"] + 1;",
                "@f (s: str) -> int = (s as? int) + 1;",
                "@f (ns: [int]) -> int = ns.first() + 1;",
                "@f (ns: [int]) -> int = ns.iter().next().0 + 1;",
                "@f () -> int = later() + 1; @later () -> Option<int> = todo();",
                "@f (0: int) -> Option<int> = todo(); @f (n) = f(0) + 1;",
                "@f () -> int = each(action: n -> n + 1); @each (action: (Option<int>) -> int) -> int = 0;",
                "@f (b: Box) -> int = b.lid + 1; type Box = { lid: Option<int> }",
                "@f (s: Slot) -> int = match s { Full(n) -> n + 1 }; type Slot = Full(n: Option<int>) | Bare;",
                "@f () -> int = $LIMIT + 1; let $LIMIT: Option<int> = todo();",
                "@f (p: P) -> int = -p + 1; type P = { x: int } impl P: Neg { @negate (self) -> Option<int> = todo(); }",
                "@f () -> int = provided() + 1;",
                "use \"./far\" { digit as d }; @f () -> int = d() + 1;",
                "use \"./far\" as far; @f () -> int = far.digit() + 1;",
                "use \"./far\" { Shelf }; @f () -> int = made().top + 1; @made () -> Shelf = todo();",
                "use \"./far\" { Shelf }; @f (r: Room) -> int = r.shelf.top + 1; type Room = { shelf: Shelf }",
                "extension \"./far\" { str.digit_at }; @f (s: str) -> int = s.digit_at() + 1;"
            })
    void noSourceIsSkipped(String program) {
        assertThat(linter.lint(Parser.parse(program), "main.ori", RuleSettings.defaults()))
                .map(Finding::rule)
                .containsExactly("question-missing");
    }

    @Test
    void codeWithoutASourceIsSkipped() {
        SourceFile file = linter.file(Parser.parse("""
                        @source () -> Option<int> = None;
                        @user () -> bool = source().is_some();
                        @other (ns: [int]) -> int = if user() then ns.len() else absent(all: [1]);
                        """), "main.ori");

        assertThat(file.tree().root().items())
                .map(file.fallibleSources()::mayReach)
                .containsExactly(true, true, false);
    }
}
