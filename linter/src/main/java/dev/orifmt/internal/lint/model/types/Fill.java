package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which parameters a list of arguments reaches, and which it leaves open for a pipe. */
public final class Fill {
    public enum Outcome {
        ONE_OPEN,
        SEVERAL_OPEN,
        NONE_OPEN,
        UNKNOWN_ARGUMENT,
        /** The signature is unknown or variadic, an argument is spread, or two arguments reach one parameter. */
        UNKNOWN
    }

    private final List<Part.Argument> arguments;
    private final List<Parameter> parameters;
    private final int[] reached;
    private final BitSet given = new BitSet();
    private final List<Parameter> open = new ArrayList<>(1);
    private final List<Part.Argument> strays = new ArrayList<>(0);
    private final Outcome outcome;

    public Fill(@Nullable Signature signature, List<Part.Argument> arguments, Tokens tokens) {
        this.arguments = arguments;
        parameters = signature == null ? List.of() : signature.parameters();
        reached = new int[arguments.size()];
        outcome = signature == null ? Outcome.UNKNOWN : match(signature, tokens);
    }

    public Outcome outcome() {
        return outcome;
    }

    public List<Part.Argument> arguments() {
        return arguments;
    }

    /** The parameters that have neither an argument nor a default. */
    public List<Parameter> open() {
        return open;
    }

    /** The parameter that the pipe fills, if there is exactly one. */
    public @Nullable Parameter parameter() {
        return outcome == Outcome.ONE_OPEN ? open.get(0) : null;
    }

    /** The arguments whose name no parameter has. */
    public List<Part.Argument> strays() {
        return strays;
    }

    public boolean isGiven(Parameter parameter) {
        return given.get(parameter.index());
    }

    /** The index of the parameter that the argument at that index reaches. */
    public int parameterOf(int argument) {
        return reached[argument];
    }

    /** The parameters before the filled one that get their default. */
    public List<Parameter> omittedBefore() {
        Parameter filled = parameter();
        List<Parameter> omitted = new ArrayList<>();
        for (int i = given.nextClearBit(0); filled != null && i < filled.index(); i = given.nextClearBit(i + 1)) {
            omitted.add(parameters.get(i));
        }
        return omitted;
    }

    /** Where the piped value stands among the arguments when it is in its parameter's place. */
    public int position() {
        Parameter filled = parameter();
        if (filled == null) {
            return arguments.size();
        }
        int position = given.get(0, filled.index()).cardinality();
        // Without a name it must follow every other positional argument, or it would take one's parameter.
        for (int i = position; filled.name() == null && i < arguments.size(); i++) {
            position = arguments.get(i).name() == Tokens.NONE ? i + 1 : position;
        }
        return position;
    }

    /** Whether each argument stands in its parameter's place, so that the names make no difference. */
    public boolean isInParameterOrder() {
        for (int i = 0; i < reached.length; i++) {
            if (reached[i] != i) {
                return false;
            }
        }
        return true;
    }

    private Outcome match(Signature signature, Tokens tokens) {
        boolean isUnknown = signature.isVariadic();
        int positional = 0;
        for (int i = 0; i < arguments.size(); i++) {
            Part.Argument argument = arguments.get(i);
            Integer index = argument.name() == Tokens.NONE
                    ? Integer.valueOf(positional++)
                    : signature.indexes().get(tokens.text(argument.name()));
            if (index == null && signature.namesMayVary()) {
                // The compiler goes by position, which is sure once every argument is there.
                isUnknown |= arguments.size() != parameters.size();
                index = i;
            }
            if (index == null) {
                strays.add(argument);
            } else {
                isUnknown |= given.get(index) || argument.value() instanceof Expr.Spread;
                given.set(index);
                reached[i] = index;
            }
        }
        boolean hasNameless = false;
        for (Parameter parameter : parameters) {
            hasNameless |= parameter.name() == null;
            if (!isGiven(parameter) && parameter.fallback() == Parameter.Default.NONE) {
                open.add(parameter);
            }
        }
        if (!strays.isEmpty()) {
            return hasNameless ? Outcome.UNKNOWN : Outcome.UNKNOWN_ARGUMENT;
        }
        if (isUnknown) {
            return Outcome.UNKNOWN;
        }
        if (open.isEmpty()) {
            return Outcome.NONE_OPEN;
        }
        return open.size() == 1 ? Outcome.ONE_OPEN : Outcome.SEVERAL_OPEN;
    }
}
