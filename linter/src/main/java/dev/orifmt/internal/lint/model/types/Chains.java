package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a type through the suffixes of an expression and the steps of a chain, and into and out of their calls. */
final class Chains {
    private final Walk walk;
    private final Facts facts;
    private final Tokens tokens;

    Chains(Walk walk, Facts facts) {
        this.walk = walk;
        this.facts = facts;
        tokens = walk.tokens();
    }

    KnownType pipe(Expr.Pipe pipe) {
        KnownType type = walk.typeOf(pipe.head());
        for (Expr step : pipe.steps()) {
            type = step(step, type);
            facts.setType(step, type);
        }
        return type;
    }

    Meaning postfix(Expr.Postfix postfix) {
        return suffixes(
                postfix,
                walk.expression(postfix.head(), KnownType.UNKNOWN),
                0,
                postfix.suffixes().size());
    }

    private KnownType step(Expr step, KnownType input) {
        KnownType expected = KnownType.function(List.of(input), KnownType.UNKNOWN);
        boolean isCallee =
                step instanceof Expr.Name || step instanceof Expr.Parenthesized || step instanceof Expr.Lambda;
        if (!walk.scopes().placeholdersOf(step).isEmpty() || !(isCallee || step instanceof Expr.Postfix)) {
            walk.visit(step);
            return KnownType.UNKNOWN;
        }
        if (!(step instanceof Expr.Postfix postfix)) {
            return call(walk.expression(step, expected), List.of(), input);
        }
        int end = postfix.suffixes().size();
        if (postfix.head() instanceof Expr.PipedValue receiver) {
            facts.setMeaning(receiver, Meaning.of(input));
            return suffixes(postfix, Meaning.of(input), 0, end).valueType();
        }
        int tail = Shapes.countBeforeTail(postfix);
        Meaning head = walk.expression(postfix.head(), tail == 0 ? expected : KnownType.UNKNOWN);
        Meaning called;
        if (tail > 0 && postfix.suffixes().get(tail - 1) instanceof Part.Call filled) {
            called = Meaning.of(call(suffixes(postfix, head, 0, tail - 1), filled.arguments(), input));
            facts.setMeaning(filled, called);
        } else {
            called = Meaning.of(call(suffixes(postfix, head, 0, tail), List.of(), input));
        }
        return suffixes(postfix, called, tail, end).valueType();
    }

    private Meaning suffixes(Expr.Postfix postfix, Meaning start, int from, int to) {
        Meaning meaning = start;
        for (int i = from; i < to; i++) {
            Part.Suffix suffix = postfix.suffixes().get(i);
            facts.setType(suffix, meaning.valueType());
            meaning = i == 0 && suffix instanceof Part.Member member && walk.isCapability(postfix.head())
                    ? walk.resolver().operation(meaning, tokens.text(member.name()))
                    : after(meaning, suffix);
            facts.setMeaning(suffix, meaning);
        }
        return meaning;
    }

    private Meaning after(Meaning before, Part.Suffix suffix) {
        KnownType operand = before.valueType();
        if (suffix instanceof Part.Member member) {
            if (tokens.kind(member.name() - 1) == TokenKind.DOLLAR) {
                return Meaning.Value.ANY;
            }
            return walk.resolver().member(before, tokens.text(member.name()));
        }
        if (suffix instanceof Part.Call call) {
            return Meaning.of(call(before, call.arguments(), null));
        }
        if (suffix instanceof Part.Index index) {
            return Meaning.of(walk.operators().index(operand, walk.typeOf(index.index())));
        }
        if (suffix instanceof Part.MatchCall match) {
            return Meaning.of(walk.arms(match.arms(), operand));
        }
        walk.visit(suffix);
        if (suffix instanceof Part.TypeArguments written) {
            return withTypeArguments(before, walk.scope().resolve(written.arguments()));
        }
        if (suffix instanceof Part.Cast cast) {
            KnownType target = walk.scope().resolve(cast.type());
            boolean mayFail = tokens.kind(cast.first() + 1) == TokenKind.QUESTION;
            return Meaning.of(mayFail ? KnownType.builtIn("Option", target) : target);
        }
        return Meaning.of(suffix instanceof Part.Question ? operand.payload() : KnownType.UNKNOWN);
    }

    private static Meaning withTypeArguments(Meaning generic, List<KnownType> arguments) {
        if (generic instanceof Meaning.Callable callable) {
            return new Meaning.Callable(callable.signature().withTypeArguments(arguments), callable.ignoresNames());
        }
        return generic instanceof Meaning.TypeName name
                ? new Meaning.TypeName(name.type().withArguments(arguments))
                : generic;
    }

    /** The result of a call, or with {@code piped}, of a step. */
    private KnownType call(Meaning callee, List<Part.Argument> arguments, @Nullable KnownType piped) {
        Signature signature = callee.signature();
        if (signature == null) {
            return callValue(callee.valueType(), arguments);
        }
        Fill fill = new Fill(signature, arguments, tokens);
        Parameter filled = piped == null ? null : fill.parameter();
        boolean ignoresNames = callee instanceof Meaning.Callable callable && callable.ignoresNames();
        boolean isMatched = filled != null
                || (fill.outcome() == Fill.Outcome.NONE_OPEN && (!ignoresNames || fill.isInParameterOrder()));
        Substitution substitution = signature.substitution();
        if (piped != null && filled != null) {
            substitution.match(filled.declaredType(), piped);
        }
        // Lambdas come last, since the other arguments settle the types of their parameters.
        for (int round = 0; round < 2; round++) {
            for (int i = 0; i < arguments.size(); i++) {
                Part.Argument argument = arguments.get(i);
                if (isLambda(argument) == (round == 1)) {
                    KnownType declared = isMatched
                                    && fill.parameterOf(i)
                                            < signature.parameters().size()
                            ? signature.parameters().get(fill.parameterOf(i)).declaredType()
                            : KnownType.UNKNOWN;
                    pass(argument.name(), argument.value(), declared, substitution);
                }
            }
        }
        return substitution.apply(signature.declaredResult());
    }

    /**
     * Learns from a value that is passed where a type is declared.
     *
     * @param value null for a pun, whose name is that token
     */
    void pass(int name, @Nullable Expr value, KnownType declared, Substitution substitution) {
        Meaning passed = value == null ? walk.name(name) : walk.expression(value, substitution.apply(declared));
        Signature function = declared.kind() == KnownType.Kind.FUNCTION ? passed.signature() : null;
        substitution.match(declared, function == null ? passed.valueType() : function.asType());
    }

    private KnownType callValue(KnownType function, List<Part.Argument> arguments) {
        boolean isInPlace = function.kind() == KnownType.Kind.FUNCTION;
        for (int i = 0; i < arguments.size(); i++) {
            Expr value = arguments.get(i).value();
            isInPlace &=
                    i < function.arity() && arguments.get(i).name() == Tokens.NONE && !(value instanceof Expr.Spread);
            if (value != null) {
                walk.expression(value, isInPlace ? function.argument(i) : KnownType.UNKNOWN);
            }
        }
        return function.result();
    }

    private static boolean isLambda(Part.Argument argument) {
        return argument.value() != null && Shapes.withoutParentheses(argument.value()) instanceof Expr.Lambda;
    }
}
