package dev.orifmt.internal.lint.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.orifmt.internal.lint.TreeLinter;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.linter.Edit;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.ModuleSource;
import java.util.List;
import org.junit.jupiter.api.Test;

class AssistsTest {
    private static final String START = "@less (a: int, b: int) -> int = a - b;\n@f (x: int) -> int = ";

    @Test
    void aStepNamesItsParameterAndItsCall() {
        assertThat(assists("x |> less(a: 9) |> .abs() |> other(k: 1)").steps())
                .extracting(Assists.StepInfo::parameter, Assists.StepInfo::call)
                .containsExactly(tuple("b", "less(a: 9, b: x)"), tuple("self", "piped.abs()"), tuple(null, null));
    }

    @Test
    void aStepNamesTheTypeThatFlowsIntoIt() {
        assertThat(assists("x |> Ok |> other |> str").steps())
                .extracting(Assists.StepInfo::type)
                .containsExactly("int", "Result<int, _>", null);
    }

    @Test
    void nestedCallsAndLetsBecomeAChain() {
        assertThat(refactorings("str(^less(a: x, b: 1))")).containsExactly("safe: x |> less(b: 1) |> str");
        assertThat(refactorings("{ let $a = ^x; let $b = str(a); b }"))
                .containsExactly("safe: { let $b = x |> str; b }");
    }

    @Test
    void aChainBecomesCallsOrLets() {
        assertThat(refactorings("{ let $y = one() ^|> less(a: two()); y }"))
                .containsExactly(
                        "unsafe: { let $y = less(a: two(), b: one()); y }",
                        "safe: { let $piped = one(); let $y = less(a: two(), b: piped); y }");
    }

    @Test
    void letsInATryBlockGetABlockOfTheirOwn() {
        assertThat(refactorings("try { ^x |> Ok }")).contains("safe: try { { let $piped = x; Ok(piped) } }");
    }

    @Test
    void aChainWithAnUnknownStepStays() {
        assertThat(refactorings("^x |> other(k: 1)")).isEmpty();
    }

    private static Assists assists(String body) {
        return new TreeLinter(ModuleSource.NONE).assists(Parser.parse(START + body), null);
    }

    /** The body after each refactoring that is offered at the {@code ^}. */
    private static List<String> refactorings(String marked) {
        String body = marked.replace("^", "");
        return assists(body).refactorings(START.length() + marked.indexOf('^')).stream()
                .map(fix -> (fix.safe() ? "safe: " : "unsafe: ") + applied(fix, body))
                .toList();
    }

    private static String applied(Fix fix, String body) {
        StringBuilder text = new StringBuilder(START + body);
        for (int i = fix.edits().size() - 1; i >= 0; i--) {
            Edit edit = fix.edits().get(i);
            text.replace(edit.start(), edit.end(), edit.replacement());
        }
        return text.substring(START.length());
    }
}
