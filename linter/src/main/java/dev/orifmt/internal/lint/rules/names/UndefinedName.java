package dev.orifmt.internal.lint.rules.names;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.names.Spelling;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.scopes.Reference;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.rewrite.UnknownName;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.lint.rules.pipes.PipeUnknownFunction;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

public final class UndefinedName extends DeclarationRule {
    public UndefinedName() {
        super("undefined-name", RuleGroup.RECOMMENDED, Level.ERROR);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A value or function is not in scope.",
                """
                The file neither declares nor imports the name, and no known release of Ori provides it. Or the name \
                follows the alias of a module that lacks it, or a pattern takes apart a variant that the matched \
                type lacks.

                A capitalised name may be a variant that comes with an imported type, so it is reported only if all \
                of the file's imports can be read. The names of types are not checked. In a step, \
                `pipe-unknown-function` comes first.""",
                "Writes a near name, or imports the name from a module that the file uses. Unsafe, since that is a guess.",
                """
                pub @price (amount: int, rate: int) -> int = amuont * rate;
                """,
                """
                pub @price (amount: int, rate: int) -> int = amount * rate;
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Reference reference : model.references().all()) {
            int token = reference.token();
            if (reference.role() == Reference.Role.VALUE) {
                UnknownName member = UnknownName.ofAlias(model, token);
                if (member != null || UnknownName.isUndefined(model, token)) {
                    report(model, token, member, reporter);
                }
            } else if (reference.role() == Reference.Role.PATTERN) {
                checkVariant(model, token, reporter);
            }
        }
    }

    /** A pattern finds its variant through the matched type, which the file need not import. */
    private static void checkVariant(Model model, int token, Reporter reporter) {
        if (!(model.scopes().nodes().at(token) instanceof Pattern.Variant pattern)
                || pattern.open() != token + 1
                || !UnknownName.isUnbound(model, token)) {
            return;
        }
        KnownType matched = model.types().matchedBy(pattern);
        Symbol.TypeName type = matched.symbol();
        List<String> variants = type == null ? List.of() : type.variantNames();
        String name = model.tokens().text(token);
        if (!variants.isEmpty() && !variants.contains(name)) {
            String near = Spelling.near(name, variants);
            reporter.reportToken(
                    token,
                    "`" + matched + "` has no variant `" + name + "`"
                            + (near == null ? "" : "; did you mean `" + near + "`?"),
                    near == null ? null : UnknownName.replacement(model, token, near));
        }
    }

    private static void report(Model model, int token, @Nullable UnknownName member, Reporter reporter) {
        Node node = Objects.requireNonNull(model.scopes().nodes().at(token));
        Node whole = model.scopes().parent(node) instanceof Expr.Postfix postfix ? postfix : node;
        Step step = model.stepOf(whole);
        boolean isCallee = step != null
                && step.kind() == Step.Kind.CALL
                && step.site().callee().end() == token + 1;
        if (step != null && PipeUnknownFunction.reports(model, step)) {
            return;
        }
        UnknownName unknown = member != null ? member : UnknownName.of(model, token, isCallee ? step : null);
        if (step == null) {
            reporter.reportToken(unknown.token(), unknown.message(), unknown.fix());
        } else {
            reporter.reportStep(
                    model,
                    step,
                    Objects.requireNonNull(model.scopes().nodes().at(unknown.token())),
                    unknown.message(),
                    unknown.fix());
        }
    }
}
