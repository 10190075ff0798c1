package dev.orifmt.internal.lint.rules.readability;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

public final class TooManyParameters extends DeclarationRule {
    private static final int LIMIT = 5;

    public TooManyParameters() {
        super("too-many-parameters", RuleGroup.ALL, Level.WARNING);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A function needs more than five arguments.",
                """
                Values that travel together are easier to pass as one struct. `self`, a variadic parameter and \
                parameters with a default do not count.

                The rule leaves alone an `extern` function and the impl of a trait, which cannot choose their \
                parameters.""",
                "None. Every caller must change with the function.",
                """
                pub @gap (x1: int, y1: int, z1: int, x2: int, y2: int, z2: int) -> int =
                    x2 - x1 + y2 - y1 + z2 - z1;
                """,
                """
                pub type Point = { x: int, y: int, z: int }

                pub @gap (a: Point, b: Point) -> int = b.x - a.x + b.y - a.y + b.z - a.z;
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        Tokens tokens = model.tokens();
        for (Declaration.Function function : model.all(Declaration.Function.class)) {
            int needed = 0;
            for (int i = 0; i < function.parameters().size(); i++) {
                Part.Parameter parameter = function.parameters().get(i);
                boolean isOptional = parameter.defaultValue() != null || parameter.isVariadic();
                needed += isOptional || tokens.kind(parameter.first()) == TokenKind.SELF ? 0 : 1;
            }
            if (needed > LIMIT && model.choosesSignature(function)) {
                reporter.reportToken(
                        function.name(),
                        "`" + tokens.text(function.name()) + "` needs " + needed + " arguments, and the limit is "
                                + LIMIT + "; group some in a struct, or give them defaults",
                        null);
            }
        }
    }
}
