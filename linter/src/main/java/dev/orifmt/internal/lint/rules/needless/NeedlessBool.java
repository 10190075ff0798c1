package dev.orifmt.internal.lint.rules.needless;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Precedence;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import org.jspecify.annotations.Nullable;

public final class NeedlessBool extends DeclarationRule {
    public NeedlessBool() {
        super("needless-bool", RuleGroup.RECOMMENDED, Level.WARNING, TokenKind.BANG, TokenKind.TRUE, TokenKind.FALSE);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A condition has a plainer form.", """
                The rule finds `!!b`, `!true`, a comparison such as `b == true` or `b != false`, and \
                `if b then true else false` or its opposite.

                It speaks only if `b` is surely a `bool`, since another type may give `!` and `==` a meaning of its \
                own. At the end of an arm's guard it speaks only of a call, since February's compiler reads the \
                `b ->` of `x if b -> x` as a lambda.""", "Writes `b`, `!b` or the literal. That is safe.", """
                pub @is_adult (age: int) -> bool = if age >= 18 then true else false;
                """, """
                pub @is_adult (age: int) -> bool = age >= 18;
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Expr.Prefix prefix : model.all(Expr.Prefix.class)) {
            checkNegation(model, prefix, reporter);
        }
        for (Expr.Binary binary : model.all(Expr.Binary.class)) {
            if (binary.precedence() == Precedence.EQUALITY && binary.operands().size() == 2) {
                checkComparison(model, binary, reporter);
            }
        }
        for (Expr.If conditional : model.all(Expr.If.class)) {
            checkBranches(model, conditional, reporter);
        }
    }

    private static void checkNegation(Model model, Expr.Prefix prefix, Reporter reporter) {
        Expr operand = prefix.operand();
        for (int token = prefix.first(); token < operand.first(); token++) {
            if (model.tokens().kind(token) != TokenKind.BANG) {
                return;
            }
        }
        int negations = operand.first() - prefix.first();
        if (negations > 1 || literal(operand, model.tokens()) != null) {
            report(model, prefix, operand, negations % 2 == 1, reporter);
        }
    }

    private static void checkComparison(Model model, Expr.Binary binary, Reporter reporter) {
        Tokens tokens = model.tokens();
        Expr left = binary.operands().get(0);
        Expr right = binary.operands().get(1);
        TokenKind onLeft = literal(left, tokens);
        TokenKind onRight = literal(right, tokens);
        // The same literal on both sides is a `self-comparison`.
        if (onLeft != onRight) {
            boolean isTrue = (onRight == null ? onLeft : onRight) == TokenKind.TRUE;
            boolean isEqual = tokens.kind(left.end()) == TokenKind.EQUAL;
            report(model, binary, onRight == null ? right : left, isTrue != isEqual, reporter);
        }
    }

    private static void checkBranches(Model model, Expr.If conditional, Reporter reporter) {
        Tokens tokens = model.tokens();
        Part.Branch branch = conditional.branches().get(0);
        TokenKind first = literal(branch.body(), tokens);
        TokenKind second = literal(conditional.otherwise(), tokens);
        if (first != null
                && second != null
                && first != second
                && conditional.branches().size() == 1
                && !Shapes.isCompileTime(conditional, tokens)) {
            report(model, conditional, branch.condition(), first == TokenKind.FALSE, reporter);
        }
    }

    /** Reports that the whole is just the value, or its opposite. */
    private static void report(Model model, Expr whole, Expr value, boolean isNegated, Reporter reporter) {
        // A step of this shape is an error, which a `pipe-` rule reports.
        if (isBool(model, value) && model.stepOf(whole) == null) {
            Rewrite out = plainForm(model, whole, value, isNegated);
            // There the longer form may be the only one that compiles.
            if (!out.endsGuard() || Shapes.lastSuffix(value) instanceof Part.Call) {
                reporter.report(whole, "this is just " + out.excerpt(), out.fix("Write " + out.excerpt(), true));
            }
        }
    }

    private static Rewrite plainForm(Model model, Expr whole, Expr value, boolean isNegated) {
        Rewrite out = new Rewrite(model, whole);
        TokenKind literal = literal(value, model.tokens());
        if (literal != null) {
            return out.text(String.valueOf((literal == TokenKind.TRUE) != isNegated));
        }
        if (isNegated
                && value instanceof Expr.Prefix negation
                && negation.operand().first() == negation.first() + 1
                && isBool(model, negation.operand())) {
            return out.copy(negation.operand());
        }
        if (isNegated) {
            return out.text("!").copy(value, !Shapes.takesSuffix(value));
        }
        // An `if` can be an operand as it stands, where its condition may bind too loosely.
        Node parent = model.scopes().parent(whole);
        boolean isOperand =
                parent instanceof Expr.Binary || parent instanceof Expr.Prefix || parent instanceof Expr.Range;
        boolean isLoose = whole instanceof Expr.If && isOperand && !Shapes.takesSuffix(value);
        return out.copy(value, isLoose || Shapes.swallowsPipe(value));
    }

    private static boolean isBool(Model model, Expr value) {
        return model.types().meaning(value).valueType().isBool();
    }

    /** {@code true} or {@code false}, also in parentheses or alone in braces; else null. */
    private static @Nullable TokenKind literal(@Nullable Expr expression, Tokens tokens) {
        if (expression instanceof Expr.Parenthesized parentheses) {
            return literal(parentheses.inner(), tokens);
        }
        if (expression instanceof Expr.Block block && block.kind() == Expr.BlockKind.PLAIN) {
            return block.statements().size() == 1 ? literal(block.result(), tokens) : null;
        }
        TokenKind kind = expression instanceof Expr.Literal ? tokens.kind(expression.first()) : null;
        return kind == TokenKind.TRUE || kind == TokenKind.FALSE ? kind : null;
    }
}
