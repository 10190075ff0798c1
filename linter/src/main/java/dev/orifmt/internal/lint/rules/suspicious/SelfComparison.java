package dev.orifmt.internal.lint.rules.suspicious;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Precedence;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;

public final class SelfComparison extends DeclarationRule {
    public SelfComparison() {
        super(
                "self-comparison",
                RuleGroup.RECOMMENDED,
                Level.WARNING,
                TokenKind.EQUAL,
                TokenKind.NOT_EQUAL,
                TokenKind.LESS,
                TokenKind.LESS_EQUAL,
                TokenKind.GREATER);
    }

    @Override
    public Explanation explanation() {
        return new Explanation("A value is compared with itself.", """
                The answer is always the same, so one side was most likely meant to be something else. The rule \
                looks at names, fields and literals. A call may give another value each time.

                It is silent if the value may be or hold a `float`, since `x != x` is a test for NaN.""", """
                None. Only you know what the other side should be.""", """
                pub @is_square (width: int, height: int) -> bool = width == width;
                """, """
                pub @is_square (width: int, height: int) -> bool = width == height;
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        Tokens tokens = model.tokens();
        for (Expr.Binary binary : model.all(Expr.Binary.class)) {
            if (binary.precedence() != Precedence.EQUALITY && binary.precedence() != Precedence.COMPARISON) {
                continue;
            }
            Expr left = Shapes.withoutParentheses(binary.operands().get(0));
            Expr right = binary.operands().get(1);
            if (Shapes.areSpelledAlike(left, Shapes.withoutParentheses(right), tokens)
                    && Shapes.hasNoEffect(left, tokens)
                    && !model.types().meaning(left).valueType().mayHoldFloat()) {
                reporter.report(
                        model.tree().start(binary),
                        model.tree().end(right),
                        Excerpt.of(tokens, left) + " is compared with itself",
                        null);
            }
        }
    }
}
