package dev.orifmt.internal.lint.rules.dated;

import dev.orifmt.formatter.CompilerVersion;
import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Type;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import org.jspecify.annotations.Nullable;

public final class RemovedSyntax extends DeclarationRule {
    private static final CompilerVersion WITHOUT_IMPL_FOR = new CompilerVersion(2026, 7);

    public RemovedSyntax() {
        super("removed-syntax", RuleGroup.DEFAULT, Level.ERROR, TokenKind.IMPL);
    }

    @Override
    public boolean appliesTo(@Nullable CompilerVersion compiler) {
        return compiler != null && !compiler.isBefore(WITHOUT_IMPL_FOR);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "The code has a form that your compiler has dropped.",
                """
                Compilers from 2026-07 on reject `impl Trait for Type`. They take only `impl Type: Trait`.

                The rule runs only if `ori_compiler` in `.editorconfig` names such a compiler, as in \
                `ori_compiler = 2026-07`.""",
                "Swaps the two names. That is safe, so one `--fix` moves a project on.",
                """
                type Coin = { cents: int }

                impl Printable for Coin {
                    @to_str (self) -> str = `{self.cents}c`;
                }
                """,
                """
                type Coin = { cents: int }

                impl Coin: Printable {
                    @to_str (self) -> str = `{self.cents}c`;
                }
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Part.Item item : model.items()) {
            if (item.declaration() instanceof Declaration.Impl impl
                    && impl.kind() == Declaration.ImplKind.TRAIT_FOR_TYPE) {
                Type trait = impl.leading();
                Type target = impl.target();
                Rewrite out = new Rewrite(model, trait.first(), target.end())
                        .copy(target)
                        .text(": ")
                        .copy(trait);
                reporter.report(
                        out.startOffset(),
                        out.endOffset(),
                        "compilers from " + WITHOUT_IMPL_FOR + " on reject `impl Trait for Type`; write "
                                + out.excerpt(),
                        out.fix("Put the type first", true));
            }
        }
    }
}
