package dev.orifmt.internal.lint.rules.pipes;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.rewrite.LetRun;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

public final class LetChain extends DeclarationRule {
    public LetChain() {
        super("let-chain", RuleGroup.ALL, Level.WARNING, TokenKind.LET);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("Three or more `let`s in a row each feed only the next.", """
                Each name but the last is used once, by the next `let`, so it only carries a value one line down. \
                Puns and interpolations count as uses.

                The rule is silent directly in a `try` block, where each `let` unwraps its value, and a name that a \
                lambda captures is no link.""", """
                Writes one `let` with a chain whose head is the first value; a value that is no plain call becomes \
                a lambda step. That is unsafe, since the compiler may not infer the parameter's type. The fix is \
                also unsafe when a signature is unknown, a type annotation or a comment is among the `let`s, or \
                two effects would change their order. There is none where a `?`, a `try`, a jump or an assignment would move \
                into a lambda.""", """
                @square (side: int) -> int = side * side;

                @label (side: int) -> [str] = {
                    let $area = square(side:);
                    let $size = area.abs();
                    let $text = str(size);

                    [text, text]
                }
                """, """
                @square (side: int) -> int = side * side;

                @label (side: int) -> [str] = {
                    let $text = square(side:)
                        |> .abs()
                        |> str;

                    [text, text]
                }
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        Tokens tokens = model.tokens();
        for (LetRun run : LetRun.in(model, 3)) {
            Rewrite chain = run.rewrite();
            reporter.report(
                    tokens.start(run.first()),
                    tokens.end(run.end() - 1),
                    "each of these " + run.lets().size() + " `let`s only feeds the next; write "
                            + (chain == null ? "a chain" : chain.excerpt()),
                    chain == null ? null : chain.fix(LetRun.TITLE, run.keepsMeaning()));
        }
    }
}
