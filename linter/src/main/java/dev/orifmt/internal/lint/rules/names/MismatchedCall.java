package dev.orifmt.internal.lint.rules.names;

import dev.orifmt.internal.lint.model.CallSite;
import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.Fill;
import dev.orifmt.internal.lint.model.types.Signature;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.lint.rewrite.StepCall;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** An ordinary call whose arguments do not match the function's parameters. */
record MismatchedCall(CallSite site, Part.Call call, Signature signature, Fill fill) {
    static List<MismatchedCall> in(Model model) {
        List<MismatchedCall> found = new ArrayList<>(0);
        for (Part.Call call : model.types().mismatchedCalls()) {
            Expr.Postfix postfix =
                    (Expr.Postfix) Objects.requireNonNull(model.scopes().parent(call));
            CallSite site = CallSite.at(model, postfix, indexOf(call, postfix.suffixes()));
            Signature signature = site.signature();
            // Releases give the built-in methods different parameters.
            if (signature != null
                    && signature.kind() != Signature.Kind.BUILT_IN_METHOD
                    && !mayBePipedInto(model, postfix)) {
                found.add(new MismatchedCall(
                        site, call, signature, new Fill(signature, call.arguments(), model.tokens())));
            }
        }
        return found;
    }

    String callee(Tokens tokens) {
        return Excerpt.of(tokens, site.callee());
    }

    private static int indexOf(Part.Call call, List<Part.Suffix> suffixes) {
        return Collections.binarySearch(suffixes, call, Comparator.comparingInt(Node::first));
    }

    /** Whether the call is in a malformed step, where the pipe may have been meant to give the missing argument. */
    private static boolean mayBePipedInto(Model model, Expr.Postfix call) {
        for (Node node = call; node instanceof Expr; node = model.scopes().parent(node)) {
            Step step = model.stepOf(node);
            if (step != null) {
                boolean isSound = step.kind() == Step.Kind.METHOD
                        || step.kind() == Step.Kind.LAMBDA
                        || (step.kind() == Step.Kind.CALL && Shapes.same(node, call));
                return !isSound || (Shapes.same(node, call) && new StepCall(model, step).problem() != null);
            }
            if (node instanceof Expr.Lambda || node instanceof Expr.Pipe) {
                return false;
            }
        }
        return false;
    }
}
