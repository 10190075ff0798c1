package dev.orifmt.internal.lint.rewrite;

import dev.orifmt.internal.lint.model.CallSite;
import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.Fill;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.model.types.Meaning;
import dev.orifmt.internal.lint.model.types.Parameter;
import dev.orifmt.internal.lint.model.types.Signature;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The plain call that a step stands for. */
public final class StepCall implements StepWriter {
    private final Model model;
    private final Tokens tokens;
    private final Step step;
    private final CallSite site;
    private final @Nullable Signature signature;
    private final Fill fill;

    public StepCall(Model model, Step step) {
        this.model = model;
        this.step = step;
        tokens = model.tokens();
        site = step.site();
        signature = site.target() instanceof Meaning.Value value && value.lambda() != null
                ? model.types().signatureOf(value.lambda())
                : site.signature();
        fill = new Fill(signature, site.arguments(), tokens);
    }

    /** Why the call cannot be written, or null if it can. */
    public @Nullable String problem() {
        return switch (step.kind()) {
            case CALL, LAMBDA -> signature == null ? problemWithoutSignature() : problemWith(signature);
            case METHOD ->
                signature != null && fill.outcome() == Fill.Outcome.UNKNOWN_ARGUMENT ? problemWith(signature) : null;
            case OPERATOR -> "this step is an operator expression; put the chain in parentheses, or use a lambda";
            case PLACEHOLDER -> "Ori's pipe has no `_` placeholder; leave the argument out, or use a lambda";
            case QUESTION_ON_CALLEE -> "this `?` applies to the function; write it behind the arguments";
            case OTHER ->
                "this step is no call, method call or lambda"
                        + (step.core() instanceof Expr.Let ? "; is the `|>` before this `let` left over?" : "");
        };
    }

    /** Whether the step surely cannot take a value, for another reason than its fill or a foreign notation. */
    public boolean isInvalid() {
        Expr core = Shapes.withoutParentheses(step.core());
        if (step.kind() == Step.Kind.OTHER) {
            // A block or a choice could give a function.
            return !(core instanceof Expr.Block
                    || core instanceof Expr.If
                    || core instanceof Expr.Match
                    || core instanceof Expr.With
                    || core instanceof Expr.Loop);
        }
        if ((step.kind() != Step.Kind.CALL && step.kind() != Step.Kind.LAMBDA)
                || !(site.target() instanceof Meaning.Value value)) {
            return false;
        }
        if (signature != null) {
            return fill.outcome() == Fill.Outcome.SEVERAL_OPEN || fill.outcome() == Fill.Outcome.NONE_OPEN;
        }
        KnownType type = value.type();
        boolean isKnown =
                type.kind() == KnownType.Kind.FUNCTION || type.kind() == KnownType.Kind.BUILT_IN || type.isFallible();
        return isKnown && site.isPositional() && problem() != null;
    }

    /** As {@link #problem()}, with the likely cause where the callee was not found. */
    public @Nullable String explainedProblem() {
        String problem = problem();
        boolean isMissing =
                step.kind() == Step.Kind.CALL && signature == null && !(site.target() instanceof Meaning.Value);
        return problem != null && isMissing ? cannotTell(MissingSignature.cause(model, step)) : problem;
    }

    /** The name of the parameter that the pipe fills in a declared function, or {@code self}. */
    public @Nullable String parameter() {
        Parameter filled = fill.parameter();
        if (step.kind() == Step.Kind.METHOD) {
            return site.call() == null ? null : "self";
        }
        return filled == null || problem() != null ? null : filled.name();
    }

    @Override
    public boolean keepsOrderWhenNested() {
        return step.kind() == Step.Kind.METHOD
                || site.mayRunFirst(step.upstream(), fill.position(), fill, model.scopes());
    }

    /** Writes the call with a name for the piped value. */
    public Rewrite write(Rewrite out, String value) {
        open(out);
        close(out.text(value), step.expression().first());
        return out;
    }

    @Override
    public void open(Rewrite out) {
        if (step.kind() == Step.Kind.METHOD) {
            return;
        }
        if (site.call() == null) {
            out.copy(step.core(), step.core() instanceof Expr.Lambda).text("(");
        } else {
            out.copy(step.core().first(), insertionToken()).text(fill.position() > 0 ? ", " : "");
        }
        Parameter filled = fill.parameter();
        if (filled != null && filled.name() != null && site.signature() != null) {
            out.text(filled.name() + ": ");
        }
    }

    @Override
    public void close(Rewrite out, int previous) {
        Expr expression = step.expression();
        boolean precedesArguments = step.kind() != Step.Kind.METHOD
                && fill.position() == 0
                && !site.arguments().isEmpty();
        out.text(precedesArguments ? "," : "");
        if (step.kind() == Step.Kind.METHOD) {
            out.breaks(previous, expression.first(), "").copy(expression);
        } else if (site.call() == null) {
            out.breaks(previous, expression.first(), "").text(")");
            out.continueWith(step.core().end(), expression.end());
        } else {
            int next = insertionToken();
            boolean needsSpace = precedesArguments && !tokens.startsLine(next);
            out.breaks(previous, expression.first(), needsSpace ? " " : "").continueWith(next, expression.end());
        }
    }

    @Override
    public void closeWithBlock(Rewrite out) {
        TypeDirectedCall call =
                step.kind() == Step.Kind.METHOD ? TypeDirectedCall.endOf(step.expression(), tokens) : null;
        if (call != null) {
            call.write(out, " }");
        } else {
            close(out, step.expression().first());
            out.text(" }");
        }
    }

    /** The token before which the piped argument goes. */
    private int insertionToken() {
        int position = fill.position();
        return position == 0
                ? site.callee().end() + 1
                : site.arguments().get(position - 1).end();
    }

    private @Nullable String problemWith(Signature known) {
        return switch (fill.outcome()) {
            case ONE_OPEN -> null;
            case SEVERAL_OPEN -> FillProblems.severalOpen(step, fill, tokens);
            case NONE_OPEN -> FillProblems.noneOpen(step, known, tokens);
            case UNKNOWN_ARGUMENT ->
                FillProblems.unknownArgument(FillProblems.callee(step, tokens), known, fill, tokens);
            case UNKNOWN -> {
                if (!known.isVariadic()) {
                    yield unknown("its arguments do not match its parameters one to one");
                }
                boolean fillsFirst =
                        site.arguments().isEmpty() && known.parameters().get(0).fallback() == Parameter.Default.NONE;
                yield fillsFirst ? null : unknown("it is variadic");
            }
        };
    }

    /** A value that is called takes its arguments by position, so the piped one comes last. */
    private @Nullable String problemWithoutSignature() {
        if (!(site.target() instanceof Meaning.Value value)) {
            // The compiler rejects a sole argument that is wrong, but one among others might just land elsewhere.
            return site.arguments().isEmpty() ? null : unknown("its signature was not found");
        }
        KnownType type = value.type();
        List<Part.Argument> arguments = site.arguments();
        if (!site.isPositional()) {
            return unknown("it is a value, whose parameters are not known");
        }
        if (type.kind() == KnownType.Kind.FUNCTION) {
            return type.arity() == arguments.size() + 1
                    ? null
                    : FillProblems.callee(step, tokens) + " takes " + type.arity()
                            + " arguments, but with the pipe gets " + (arguments.size() + 1);
        }
        if (type.kind() == KnownType.Kind.BUILT_IN || type.isFallible()) {
            return FillProblems.callee(step, tokens) + " is no function";
        }
        return site.call() == null && holdsCall(site.callee()) ? unknown("it does not end with its call") : null;
    }

    private static boolean holdsCall(Expr callee) {
        return Shapes.withoutParentheses(callee) instanceof Expr.Postfix postfix
                && postfix.suffixes().stream().anyMatch(Part.Call.class::isInstance);
    }

    private String unknown(String reason) {
        return cannotTell(reason + "; pass the value with a lambda, as in `(v -> f(name: v))`");
    }

    private String cannotTell(String cause) {
        return "cannot tell which parameter of " + FillProblems.callee(step, tokens) + " the pipe fills: " + cause;
    }
}
