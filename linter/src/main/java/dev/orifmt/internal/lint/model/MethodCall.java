package dev.orifmt.internal.lint.model;

import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code .name(…)}, behind its receiver or as the start of a step.
 *
 * @param index the place of {@code .name} among the suffixes
 */
public record MethodCall(Expr.Postfix postfix, int index) {
    /** The calls of methods with that name, without type arguments. */
    public static List<MethodCall> named(String name, Model model) {
        List<MethodCall> found = new ArrayList<>(0);
        for (Expr.Postfix postfix : model.scopes().postfixes()) {
            for (int i = 0; i + 1 < postfix.suffixes().size(); i++) {
                if (postfix.suffixes().get(i) instanceof Part.Member member
                        && model.tokens().isName(member.name(), name)
                        && postfix.suffixes().get(i + 1) instanceof Part.Call) {
                    found.add(new MethodCall(postfix, i));
                }
            }
        }
        return found;
    }

    /** The token of the method's name. */
    public int name() {
        return postfix.suffixes().get(index).end() - 1;
    }

    public Part.Call call() {
        return (Part.Call) postfix.suffixes().get(index + 1);
    }

    /** Whether a pipe gives it its receiver. */
    public boolean startsStep() {
        return index == 0 && postfix.head() instanceof Expr.PipedValue;
    }

    /** All that runs before the call. It need not be a node of the tree. */
    public Expr receiver(Model model) {
        Step step = startsStep() ? model.stepOf(postfix) : null;
        return step == null ? Shapes.prefix(postfix, index) : step.upstream();
    }

    public KnownType receiverType(Model model) {
        Step step = startsStep() ? model.stepOf(postfix) : null;
        return step == null ? model.types().meaning(postfix, index).valueType() : step.input();
    }

    /** The method that is called on this one's result straight away, or null. */
    public @Nullable MethodCall next(Model model) {
        if (index + 2 < postfix.suffixes().size()) {
            return at(postfix, index + 2);
        }
        Expr.Postfix step = methodStepAfter(postfix, model);
        return step == null ? null : at(step, 0);
    }

    /** The step that starts with a dot and takes the value of this head or step, or null. */
    static Expr.@Nullable Postfix methodStepAfter(Expr value, Model model) {
        if (!(model.scopes().parent(value) instanceof Expr.Pipe pipe) || value.end() == pipe.end()) {
            return null;
        }
        Step own = model.stepOf(value);
        return pipe.steps().get(own == null ? 0 : own.index() + 1) instanceof Expr.Postfix step
                        && step.head() instanceof Expr.PipedValue
                ? step
                : null;
    }

    private static @Nullable MethodCall at(Expr.Postfix postfix, int index) {
        List<Part.Suffix> suffixes = postfix.suffixes();
        boolean isCall = index + 1 < suffixes.size()
                && suffixes.get(index) instanceof Part.Member
                && suffixes.get(index + 1) instanceof Part.Call;
        return isCall ? new MethodCall(postfix, index) : null;
    }
}
