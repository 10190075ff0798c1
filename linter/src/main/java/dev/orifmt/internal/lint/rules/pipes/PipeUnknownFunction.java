package dev.orifmt.internal.lint.rules.pipes;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.Spelling;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.model.types.Meaning;
import dev.orifmt.internal.lint.model.types.Types;
import dev.orifmt.internal.lint.rewrite.Rewrite;
import dev.orifmt.internal.lint.rewrite.UnknownName;
import dev.orifmt.internal.lint.rules.DeclarationRule;
import dev.orifmt.internal.lint.rules.Explanation;
import dev.orifmt.internal.lint.rules.Reporter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Fix;
import dev.orifmt.linter.Level;
import dev.orifmt.linter.RuleGroup;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

public final class PipeUnknownFunction extends DeclarationRule {
    /** A name in a step that surely stands for nothing. */
    private record Fault(
            int token, String message, @Nullable Fix fix) {}

    public PipeUnknownFunction() {
        super("pipe-unknown-function", RuleGroup.DEFAULT, Level.ERROR, TokenKind.PIPE);
    }

    @Override
    public Explanation explanation() {
        return new Explanation(
                "A step names a function or method that does not exist.",
                """
                The name is not in scope, and no known release of Ori provides it. The rule also wants to see a \
                cause: a typo, a forgotten dot before a method, or a function that an imported module offers. Where \
                Ori's library is found, it needs no cause.

                A step such as `.total()` is reported when the value surely has no such method or field, and \
                `total` is a function in scope or is one slip away from a member.""",
                "Writes the near name, adds or removes the dot, or adds the import. Unsafe, since that is a guess.",
                """
                @square (side: int) -> int = side * side;

                @area (side: int) -> int = side |> sqaure;
                """,
                """
                @square (side: int) -> int = side * side;

                @area (side: int) -> int = side |> square;
                """);
    }

    @Override
    public void check(Model model, Reporter reporter) {
        for (Step step : model.steps()) {
            Fault fault = faultOf(model, step);
            if (fault != null) {
                reporter.reportStep(
                        model,
                        step,
                        Objects.requireNonNull(model.scopes().nodes().at(fault.token)),
                        fault.message,
                        fault.fix);
            }
        }
    }

    /** Whether this rule reports the step, so that others need not. */
    public static boolean reports(Model model, Step step) {
        return faultOf(model, step) != null;
    }

    private static @Nullable Fault faultOf(Model model, Step step) {
        if (step.kind() == Step.Kind.METHOD) {
            return ofMembers(model, step, (Expr.Postfix) step.core());
        }
        if (step.kind() != Step.Kind.CALL || !(step.site().target() instanceof Meaning.Unknown)) {
            return null;
        }
        Expr callee = step.site().callee();
        if (callee instanceof Expr.Postfix postfix && postfix.suffixes().size() == 1) {
            if (postfix.suffixes().get(0) instanceof Part.Member) {
                UnknownName member = UnknownName.ofAlias(model, postfix.first());
                return member == null ? null : new Fault(member.token(), member.message(), member.fix());
            }
            callee = postfix.suffixes().get(0) instanceof Part.TypeArguments ? postfix.head() : callee;
        }
        if (!(callee instanceof Expr.Name name) || !UnknownName.isUndefined(model, name.name())) {
            return null;
        }
        UnknownName unknown = UnknownName.of(model, name.name(), step);
        boolean isSure = unknown.hasCause() || model.file().names().prelude() != null;
        return isSure ? new Fault(name.name(), unknown.message(), unknown.fix()) : null;
    }

    private static @Nullable Fault ofMembers(Model model, Step step, Expr.Postfix chain) {
        for (int i = 0; i < chain.suffixes().size(); i++) {
            if (chain.suffixes().get(i) instanceof Part.Member member
                    && model.types().meaning(chain, i + 1) instanceof Meaning.Unknown) {
                return ofMember(model, member, i == 0 && step.site().callee().end() == member.end());
            }
        }
        return null;
    }

    /** @param isWholeCallee whether the step is just {@code .name} or {@code .name(…)} */
    private static @Nullable Fault ofMember(Model model, Part.Member member, boolean isWholeCallee) {
        Types types = model.types();
        Tokens tokens = model.tokens();
        KnownType type = types.operandOf(member);
        String name = tokens.text(member.name());
        // Where the payload has the member, a `?` is missing.
        if (!types.surelyLacksMember(type, name)
                || (type.isFallible() && !types.surelyLacksMember(type.payload(), name))) {
            return null;
        }
        String problem = "`" + type + "` has no "
                + (tokens.kind(member.end()) == TokenKind.OPEN_PAREN ? "method `" : "field `") + name + "`";
        Namespace names = model.file().names();
        if (isWholeCallee && names.declares(name) && names.lookUp(name) instanceof Symbol.Function) {
            boolean hasNoArguments = tokens.kind(member.end()) == TokenKind.OPEN_PAREN
                    && tokens.closer(member.end()) == member.end() + 1;
            Rewrite out = new Rewrite(model, member.first(), member.end() + (hasNoArguments ? 2 : 0))
                    .copy(member.name(), member.end());
            return new Fault(
                    member.name(),
                    problem + "; did you mean the function, `|> " + name + "`?",
                    out.fix("Remove the dot", false));
        }
        String near = Spelling.typo(name, types.membersAround(type, name));
        return near == null
                ? null
                : new Fault(
                        member.name(),
                        problem + "; did you mean `" + near + "`?",
                        UnknownName.replacement(model, member.name(), near));
    }
}
