package dev.orifmt.internal.lint.model;

import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.Fill;
import dev.orifmt.internal.lint.model.types.Meaning;
import dev.orifmt.internal.lint.model.types.Parameter;
import dev.orifmt.internal.lint.model.types.Signature;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Intrinsics;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A call, or a step that stands for one.
 *
 * @param callee all that stands before the arguments, the receiver included
 * @param call null for a step without parentheses
 * @param target what the callee stands for
 */
public record CallSite(Expr callee, Part.@Nullable Call call, Meaning target) {
    /** These look like calls, but the compiler decides when their arguments run, if at all. */
    private static final Set<String> SPECIAL_FORMS = Set.of(
            "cache",
            "catch",
            "for",
            "nursery",
            "parallel",
            "recurse",
            "spawn",
            "timeout",
            "try",
            "with",
            "embed",
            "has_embed",
            "compile_error");

    /** The call that the suffix at that index makes. */
    public static CallSite at(Model model, Expr.Postfix postfix, int index) {
        Part.Call call = (Part.Call) postfix.suffixes().get(index);
        return new CallSite(Shapes.prefix(postfix, index), call, model.types().meaning(postfix, index));
    }

    /** The call with which the expression ends, before any question marks, or null. */
    public static @Nullable CallSite endOf(Model model, @Nullable Expr expression) {
        if (!(expression instanceof Expr.Postfix postfix)) {
            return null;
        }
        int last = Shapes.countBeforeQuestions(postfix) - 1;
        return last >= 0 && postfix.suffixes().get(last) instanceof Part.Call ? at(model, postfix, last) : null;
    }

    public List<Part.Argument> arguments() {
        return call == null ? List.of() : call.arguments();
    }

    /** Whether no argument is named or spread. */
    public boolean isPositional() {
        for (Part.Argument argument : arguments()) {
            if (argument.name() != Tokens.NONE || argument.value() instanceof Expr.Spread) {
                return false;
            }
        }
        return true;
    }

    public @Nullable Signature signature() {
        return target.signature();
    }

    /** The token after the call. */
    public int end() {
        return call == null ? callee.end() : call.end();
    }

    public boolean ignoresNames() {
        return target instanceof Meaning.Callable callable && callable.ignoresNames();
    }

    /** Whether the callee ends in {@code .name}, with or without type arguments. */
    public boolean isMember() {
        return callee instanceof Expr.Postfix postfix && namedBy(postfix) instanceof Part.Member;
    }

    /** Whether it builds a variant or a newtype, which an unknown callee is taken to do if it starts with a capital. */
    public boolean buildsData(Tokens tokens) {
        Signature signature = signature();
        if (signature != null && signature.kind() != Signature.Kind.BUILT_IN) {
            return signature.kind() == Signature.Kind.CONSTRUCTOR;
        }
        Node last = callee instanceof Expr.Postfix postfix ? namedBy(postfix) : callee;
        return (last instanceof Expr.Name || last instanceof Part.Member)
                && !(target instanceof Meaning.Value)
                && Character.isUpperCase(tokens.text(last.end() - 1).charAt(0));
    }

    public boolean isSpecialForm(Tokens tokens) {
        return callee instanceof Expr.Name name
                && (tokens.kind(name.name()) == TokenKind.SELF
                        || (target instanceof Meaning.Unknown && isBuiltInForm(tokens.text(name.name()))));
    }

    public static boolean isBuiltInForm(String name) {
        return SPECIAL_FORMS.contains(name) || Intrinsics.takesAType(name);
    }

    /** The index of the argument that holds the token, or -1. */
    public int argumentAt(int token) {
        List<Part.Argument> arguments = arguments();
        for (int i = 0; i < arguments.size(); i++) {
            if (Shapes.holds(arguments.get(i), token)) {
                return i;
            }
        }
        return -1;
    }

    /**
     * Whether it makes no difference if a value runs before all of this call, as in a pipe, or as an argument. There it
     * follows the callee, the arguments written before it, and the arguments and defaults of earlier parameters.
     *
     * @param position how many of the other arguments are written before it
     * @param fill the fill of the other arguments; without a parameter, any of them may run earlier
     */
    public boolean mayRunFirst(Node value, int position, Fill fill, Scopes scopes) {
        if (!scopes.commute(value, callee)) {
            return false;
        }
        Parameter filled = fill.parameter();
        List<Part.Argument> others = fill.arguments();
        for (int i = 0; i < others.size(); i++) {
            boolean runsEarlier = i < position || filled == null || fill.parameterOf(i) < filled.index();
            if (runsEarlier && !scopes.commute(value, others.get(i))) {
                return false;
            }
        }
        for (Parameter omitted : fill.omittedBefore()) {
            if (omitted.fallback() == Parameter.Default.COMPUTED && !scopes.hasNoEffect(value)) {
                return false;
            }
        }
        return true;
    }

    /** The last part before any type arguments. */
    private static Node namedBy(Expr.Postfix callee) {
        int count = callee.suffixes().size() - (Shapes.lastSuffix(callee) instanceof Part.TypeArguments ? 1 : 0);
        return count == 0 ? callee.head() : callee.suffixes().get(count - 1);
    }
}
