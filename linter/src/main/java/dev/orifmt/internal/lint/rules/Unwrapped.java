package dev.orifmt.internal.lint.rules;

import dev.orifmt.internal.lint.pipes.Program;
import dev.orifmt.internal.lint.pipes.Step;
import dev.orifmt.internal.lint.scopes.Shapes;
import dev.orifmt.internal.lint.types.KnownType;
import dev.orifmt.internal.lint.types.Meaning;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code ?} unwraps.
 *
 * @param callee the function, if the {@code ?} directly follows a call or a step
 */
record Unwrapped(KnownType type, @Nullable Expr callee) {
    /** For the {@code ?} that is the suffix at that index. */
    static Unwrapped at(Program program, Expr.Postfix postfix, int index) {
        Step step = program.stepOf(postfix);
        int inTail = step == null
                ? -1
                : index - (postfix.suffixes().size() - step.tail().size());
        if (step != null && inTail >= 0) {
            return afterStep(program, step, inTail);
        }
        return new Unwrapped(
                program.types().meaning(postfix, index).valueType(), calleeOf(program, Shapes.prefix(postfix, index)));
    }

    private static Unwrapped afterStep(Program program, Step step, int inTail) {
        Meaning value = new Meaning.Value(step.called(), null);
        if (inTail > 0) {
            // Only the suffix just before counts, which keeps a long run of them linear.
            Part.Suffix before = step.tail().get(inTail - 1);
            value = inTail == 1 || before instanceof Part.Cast
                    ? program.types().after(value, before)
                    : Meaning.Value.ANY;
        }
        return new Unwrapped(value.valueType(), inTail == 0 ? calleeOf(step) : null);
    }

    private static @Nullable Expr calleeOf(Program program, Expr operand) {
        Expr inner = Shapes.withoutParentheses(operand);
        if (inner instanceof Expr.Pipe pipe) {
            Step last = program.steps(pipe).get(pipe.steps().size() - 1);
            return last.tail().isEmpty() ? calleeOf(last) : null;
        }
        return inner instanceof Expr.Postfix call && Shapes.lastSuffix(call) instanceof Part.Call
                ? Shapes.prefix(call, call.suffixes().size() - 1)
                : null;
    }

    /** A method step without parentheses reads a field. */
    private static @Nullable Expr calleeOf(Step step) {
        return step.kind() == Step.Kind.METHOD && step.site().call() == null
                ? null
                : step.site().callee();
    }
}
