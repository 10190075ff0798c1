package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.CallSite;
import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.Fill;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.model.types.Lookup;
import dev.orifmt.internal.lint.model.types.Meaning;
import dev.orifmt.internal.lint.model.types.Parameter;
import dev.orifmt.internal.lint.model.types.Signature;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call whose arguments are being typed, and whose signature is known.
 *
 * @param piped the type that a pipe brings to it, or null if no pipe fills one of its parameters
 */
record OpenCall(
        Model model,
        CallSite site,
        Signature signature,
        @Nullable KnownType piped) {
    static @Nullable OpenCall around(Model model, Part.Argument argument) {
        if (!(model.scopes().parent(argument) instanceof Part.Call call)
                || !(model.scopes().parent(call) instanceof Expr.Postfix postfix)) {
            return null;
        }
        int index = 0;
        while (!Shapes.same(postfix.suffixes().get(index), call)) {
            index++;
        }
        CallSite site = CallSite.at(model, postfix, index);
        Signature signature = site.target() instanceof Meaning.Value value && value.lambda() != null
                ? model.types().signatureOf(value.lambda())
                : site.signature();
        Step step = model.stepOf(postfix);
        boolean isFilled = step != null
                && step.kind() == Step.Kind.CALL
                && Shapes.same(step.site().call(), call);
        return signature == null
                ? null
                : new OpenCall(model, site, signature, step != null && isFilled ? step.input() : null);
    }

    /** The parameter that the argument names, or else the first that no other argument and no pipe fills. */
    @Nullable
    Parameter parameterOf(Part.Argument argument) {
        Integer index = argument.name() == Tokens.NONE
                ? null
                : signature.indexes().get(model.tokens().text(argument.name()));
        List<Parameter> left = notGiven(argument);
        left.remove(pipedParameter(argument));
        return index != null ? signature.parameters().get(index) : left.isEmpty() ? null : left.get(0);
    }

    /** The parameters that no other argument reaches. The one that the pipe would fill comes last. */
    List<Parameter> notGiven(Part.Argument typed) {
        Fill fill = fillWithout(typed);
        List<Parameter> left = new ArrayList<>(signature.parameters());
        left.removeIf(fill::isGiven);
        Parameter filled = pipedParameter(typed);
        if (filled != null && left.remove(filled)) {
            left.add(filled);
        }
        return left;
    }

    /** Of the parameters that are still open, the one that suits the piped value best. */
    @Nullable
    Parameter pipedParameter(Part.Argument typed) {
        if (piped == null) {
            return null;
        }
        Lookup lookup = model.types().lookup();
        Parameter best = null;
        for (Parameter open : fillWithout(typed).open()) {
            boolean isNamed = typed.name() != Tokens.NONE
                    && model.tokens().text(typed.name()).equals(open.name());
            if (!isNamed && (best == null || lookup.fit(open, piped).compareTo(lookup.fit(best, piped)) < 0)) {
                best = open;
            }
        }
        return best;
    }

    private Fill fillWithout(Part.Argument typed) {
        List<Part.Argument> others = new ArrayList<>(site.arguments());
        others.removeIf(other -> Shapes.same(other, typed));
        return new Fill(signature, others, model.tokens());
    }
}
