package dev.orifmt.internal.lint.rules.dated;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

public final class OldSyntax extends DeclarationRule {
    public OldSyntax() {
        super("old-syntax", RuleGroup.RECOMMENDED, Level.WARNING, TokenKind.HASH);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "An attribute is written in brackets.",
                "Ori means to drop `#[name(...)]`. Its compilers read `#name(...)` as the same attribute.",
                "Removes the brackets. That is safe.",
                """
                #[derive(Eq)]
                pub type Coin = { cents: int }
                """,
                """
                #derive(Eq)
                pub type Coin = { cents: int }
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Part.Attribute attribute : model.all(Part.Attribute.class)) {
            int bracket = attribute.name() - 1;
            if (model.tokens().kind(bracket) == TokenKind.OPEN_BRACKET) {
                Rewrite out = new Rewrite(model, attribute)
                        .copy(attribute.first(), bracket)
                        .copy(attribute.name(), attribute.end() - 1);
                reporter.report(
                        attribute,
                        "Ori means to drop the brackets of an attribute; write " + out.excerpt(),
                        out.fix("Remove the brackets", true));
            }
        }
    }
}
