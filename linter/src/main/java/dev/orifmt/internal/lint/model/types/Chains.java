package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a type through the suffixes of an expression and the steps of a chain, and into and out of their calls. */
final class Chains {
    /** The head or step whose value flows into a step. */
    private record Piped(Expr value, KnownType type) {}

    private final Walk walk;
    private final Facts facts;
    private final Tokens tokens;

    Chains(Walk walk, Facts facts) {
        this.walk = walk;
        this.facts = facts;
        tokens = walk.tokens();
    }

    KnownType pipe(Expr.Pipe pipe) {
        Expr previous = pipe.head();
        KnownType type = walk.typeOf(previous);
        type = type.maker() == null ? type.madeBy(previous) : type;
        for (Expr step : pipe.steps()) {
            type = step(step, new Piped(previous, type)).madeBy(step);
            facts.setType(step, type);
            previous = step;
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

    private KnownType step(Expr step, Piped piped) {
        KnownType input = piped.type;
        KnownType expected = KnownType.function(List.of(input), KnownType.UNKNOWN);
        boolean isCallee =
                step instanceof Expr.Name || step instanceof Expr.Parenthesized || step instanceof Expr.Lambda;
        if (!walk.scopes().placeholdersOf(step).isEmpty() || !(isCallee || step instanceof Expr.Postfix)) {
            walk.visit(step);
            return KnownType.UNKNOWN;
        }
        if (!(step instanceof Expr.Postfix postfix)) {
            return call(walk.expression(step, expected), List.of(), step, piped);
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
            called = Meaning.of(call(suffixes(postfix, head, 0, tail - 1), filled.arguments(), step, piped));
            facts.setMeaning(filled, called);
        } else {
            called = Meaning.of(call(suffixes(postfix, head, 0, tail), List.of(), step, piped));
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
                    : after(
                            meaning,
                            i == 0 ? postfix.head() : postfix.suffixes().get(i - 1),
                            suffix);
            facts.setMeaning(suffix, meaning);
        }
        return meaning;
    }

    /** @param previous the head or the suffix with which the operand ends */
    private Meaning after(Meaning before, Node previous, Part.Suffix suffix) {
        KnownType operand = before.valueType();
        if (suffix instanceof Part.Member member) {
            if (tokens.kind(member.name() - 1) == TokenKind.DOLLAR) {
                return Meaning.Value.ANY;
            }
            Meaning found = walk.resolver().member(before, tokens.text(member.name()));
            if (found instanceof Meaning.Unknown) {
                walk.expect().withMember(previous, operand, member);
            }
            return found;
        }
        if (suffix instanceof Part.Call call) {
            return Meaning.of(call(before, call.arguments(), call, null).madeBy(call));
        }
        if (suffix instanceof Part.Index index) {
            KnownType key = walk.typeOf(index.index());
            walk.expect().withMethod(previous, operand, "index", new Place(Place.Kind.INDEXED, index));
            if (operand.kind() == KnownType.Kind.BUILT_IN) {
                KnownType wanted = operand.is(KnownType.MAP) ? operand.argument(0) : KnownType.INT;
                walk.expect().ofType(index.index(), wanted, new Place(Place.Kind.INDEX, index));
            }
            KnownType element = walk.operators().index(operand, key);
            return Meaning.of(element.maker() == null ? element.madeBy(index) : element);
        }
        if (suffix instanceof Part.MatchCall match) {
            return Meaning.of(walk.arms(match.arms(), previous, operand, KnownType.UNKNOWN));
        }
        walk.visit(suffix);
        if (suffix instanceof Part.TypeArguments written) {
            return withTypeArguments(before, walk.scope().resolve(written.arguments()));
        }
        if (suffix instanceof Part.Cast cast) {
            KnownType target = walk.scope().resolve(cast.type());
            boolean mayFail = tokens.kind(cast.first() + 1) == TokenKind.QUESTION;
            if (!mayFail && (target.is("int") || target.is("float"))) {
                walk.expect().plain(previous, operand, new Place(Place.Kind.CAST, cast));
            }
            return Meaning.of(mayFail ? KnownType.builtIn("Option", target).madeBy(cast) : target);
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
    private KnownType call(Meaning callee, List<Part.Argument> arguments, Node owner, @Nullable Piped piped) {
        Signature signature = callee.signature();
        if (signature == null) {
            return callValue(callee.valueType(), arguments, owner, piped);
        }
        Fill fill = new Fill(signature, arguments, tokens);
        if (owner instanceof Part.Call call
                && fill.outcome() != Fill.Outcome.NONE_OPEN
                && fill.outcome() != Fill.Outcome.UNKNOWN) {
            facts.mismatchedCalls.add(call);
        }
        Parameter filled = piped == null ? null : fill.parameter();
        boolean ignoresNames = callee instanceof Meaning.Callable callable && callable.ignoresNames();
        boolean isMatched = filled != null
                || (fill.outcome() == Fill.Outcome.NONE_OPEN && (!ignoresNames || fill.isInParameterOrder()));
        Substitution substitution = signature.substitution();
        if (piped != null && filled != null) {
            KnownType declared = filled.declaredType();
            Place place = new Place(Place.Kind.PIPED, owner, filled.name());
            walk.expect().ofType(piped.value, piped.type, substitution.apply(declared), place);
            walk.expect().withBounds(piped.value, piped.type, declared, place);
            substitution.match(declared, piped.type);
        }
        // Lambdas come last, since the other arguments settle the types of their parameters.
        for (int round = 0; round < 2; round++) {
            for (int i = 0; i < arguments.size(); i++) {
                Part.Argument argument = arguments.get(i);
                if (isLambda(argument) == (round == 1)) {
                    boolean isKnown = isMatched
                            && fill.parameterOf(i) < signature.parameters().size();
                    Parameter reached = isKnown ? signature.parameters().get(fill.parameterOf(i)) : null;
                    Place place = new Place(Place.Kind.ARGUMENT, owner, reached == null ? null : reached.name());
                    pass(
                            argument,
                            argument.value(),
                            reached == null ? KnownType.UNKNOWN : reached.declaredType(),
                            substitution,
                            place);
                }
            }
        }
        return substitution.apply(signature.declaredResult());
    }

    /**
     * Learns from a value that is passed where a type is declared.
     *
     * @param holder the argument or the entry of a struct literal
     * @param value null for a pun
     */
    void pass(Node holder, @Nullable Expr value, KnownType declared, Substitution substitution, Place place) {
        KnownType wanted = substitution.apply(declared);
        Meaning passed = value == null ? walk.name(holder.first()) : walk.expression(value, wanted);
        if (value == null) {
            walk.expect().ofType(holder, passed.valueType(), wanted, place);
        } else {
            walk.expect().ofType(value, wanted, place);
        }
        walk.expect().withBounds(value == null ? holder : value, passed.valueType(), declared, place);
        Signature function = declared.kind() == KnownType.Kind.FUNCTION ? passed.signature() : null;
        substitution.match(declared, function == null ? passed.valueType() : function.asType());
    }

    /** A value that is called takes its arguments by position, and the piped one comes last. */
    private KnownType callValue(KnownType function, List<Part.Argument> arguments, Node owner, @Nullable Piped piped) {
        boolean isInPlace = function.kind() == KnownType.Kind.FUNCTION;
        for (int i = 0; i < arguments.size(); i++) {
            Expr value = arguments.get(i).value();
            isInPlace &=
                    i < function.arity() && arguments.get(i).name() == Tokens.NONE && !(value instanceof Expr.Spread);
            if (value != null) {
                KnownType wanted = isInPlace ? function.argument(i) : KnownType.UNKNOWN;
                walk.expression(value, wanted);
                walk.expect().ofType(value, wanted, new Place(Place.Kind.ARGUMENT, owner));
            }
        }
        if (piped != null && isInPlace && function.arity() == arguments.size() + 1) {
            walk.expect()
                    .ofType(
                            piped.value,
                            piped.type,
                            function.argument(arguments.size()),
                            new Place(Place.Kind.PIPED, owner));
        }
        return function.result();
    }

    private static boolean isLambda(Part.Argument argument) {
        return argument.value() != null && Shapes.withoutParentheses(argument.value()) instanceof Expr.Lambda;
    }
}
