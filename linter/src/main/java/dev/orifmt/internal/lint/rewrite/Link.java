package dev.orifmt.internal.lint.rewrite;

import dev.orifmt.internal.lint.model.CallSite;
import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.types.Fill;
import dev.orifmt.internal.lint.model.types.Meaning;
import dev.orifmt.internal.lint.model.types.Parameter;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call that takes a value, seen as the step that would pipe the value into it.
 *
 * @param first the step's first token: that of the callee, or the dot of a method step
 * @param argument the argument that the pipe replaces; null where the value is the receiver, or is piped already
 * @param end the token after the call's question marks
 * @param keepsOrder whether the step runs everything in the same order and passes it to the same parameters
 */
public record Link(CallSite site, int first, Part.@Nullable Argument argument, int end, Fit fit, boolean keepsOrder) {
    /** Whether the pipe would fill the parameter that the argument reaches. */
    public enum Fit {
        EXACT,
        /** The signature is unknown, but the argument is the first, and a method or a value has no other. */
        LIKELY,
        NO
    }

    /** For the receiver of a method call that starts with that dot. */
    static Link ofReceiver(CallSite site, int dot, int end) {
        return new Link(site, dot, null, end, Fit.EXACT, true);
    }

    /** For a call that is a step already. */
    static Link ofStep(Step step) {
        return new Link(
                step.site(), step.expression().first(), null, step.expression().end(), Fit.EXACT, true);
    }

    /** For the argument at that index. */
    public static Link ofArgument(Model model, CallSite site, int index, int end) {
        List<Part.Argument> others = new ArrayList<>(site.arguments());
        Part.Argument argument = others.remove(index);
        Fill whole = new Fill(site.signature(), site.arguments(), model.tokens());
        Fill rest = new Fill(site.signature(), others, model.tokens());
        Fit fit = fit(model, site, index, whole, rest);
        boolean keepsOrder = site.mayRunFirst(argument, index, rest, model.scopes())
                && (!site.ignoresNames() || whole.isInParameterOrder());
        return new Link(site, site.callee().first(), argument, end, fit, keepsOrder);
    }

    public boolean isSafe() {
        return fit == Fit.EXACT && keepsOrder;
    }

    private static Fit fit(Model model, CallSite site, int index, Fill whole, Fill rest) {
        List<Part.Argument> arguments = site.arguments();
        if (site.isSpecialForm(model.tokens()) || arguments.get(index).value() instanceof Expr.Spread) {
            return Fit.NO;
        }
        for (Part.Argument later : arguments.subList(index + 1, arguments.size())) {
            if (later.name() == Tokens.NONE) {
                return Fit.NO;
            }
        }
        if (site.signature() == null) {
            return index == 0 && !needsLambda(site) ? Fit.LIKELY : Fit.NO;
        }
        Parameter filled = rest.parameter();
        boolean same = filled != null
                && whole.outcome() == Fill.Outcome.NONE_OPEN
                && whole.parameterOf(index) == filled.index();
        return same ? Fit.EXACT : Fit.NO;
    }

    /** Whether {@code desugar} refuses the step that leaves out the first argument, whatever library it finds. */
    private static boolean needsLambda(CallSite site) {
        return site.arguments().size() > 1 && (site.isMember() || site.target() instanceof Meaning.Value);
    }
}
