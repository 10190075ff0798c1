package dev.orifmt.internal.lint.model;

import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.Fill;
import dev.orifmt.internal.lint.model.types.KnownType;
import dev.orifmt.internal.lint.model.types.Types;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of a chain: what it calls, which parameter the pipe fills, and the types that go in and come out. */
public final class Step {
    public enum Kind {
        /** {@code f}, {@code a.f(k: 2)}, {@code fs[0]}: the piped value is an argument. */
        CALL,
        /** {@code .m()}: the piped value is the receiver. */
        METHOD,
        /** {@code (v -> e)}, or the same without parentheses. */
        LAMBDA,
        /** {@code f ?? 0} */
        OPERATOR,
        /** {@code f(_)} */
        PLACEHOLDER,
        /** {@code f?(k: 2)} */
        QUESTION_ON_CALLEE,
        /** Anything else, such as a literal or an {@code if}. */
        OTHER
    }

    private final Expr.Pipe pipe;
    private final int index;
    private final KnownType input;
    private final Expr core;
    private final List<Part.Suffix> tail;
    private final CallSite site;
    private final Kind kind;
    private final Fill fill;
    private final KnownType called;
    private final KnownType output;

    Step(Model model, Expr.Pipe pipe, int index, KnownType input) {
        this.pipe = pipe;
        this.index = index;
        this.input = input;
        Types types = model.types();
        Expr expression = pipe.steps().get(index);
        if (expression instanceof Expr.Postfix postfix) {
            int count = Shapes.countBeforeTail(postfix);
            core = Shapes.prefix(postfix, count);
            tail = postfix.suffixes().subList(count, postfix.suffixes().size());
            site = count > 0 && postfix.suffixes().get(count - 1) instanceof Part.Call
                    ? CallSite.at(model, postfix, count - 1)
                    : new CallSite(core, null, types.meaning(postfix, count));
        } else {
            core = expression;
            tail = List.of();
            site = new CallSite(core, null, types.meaning(core));
        }
        kind = classify(model, expression, core);
        fill = new Fill(site.signature(), site.arguments(), model.tokens());
        output = types.outputOf(expression);
        called = tail.isEmpty() ? output : types.operandOf(tail.get(0));
    }

    public Expr.Pipe pipe() {
        return pipe;
    }

    public int index() {
        return index;
    }

    public Expr expression() {
        return pipe.steps().get(index);
    }

    /** The token of the step's {@code |>}. */
    public int operator() {
        return expression().first() - 1;
    }

    /** The step or the head before this one. */
    public Expr previous() {
        return index == 0 ? pipe.head() : pipe.steps().get(index - 1);
    }

    /** All of the chain that runs before this step. Unless that is the head, it is no node of the tree. */
    public Expr upstream() {
        return index == 0
                ? pipe.head()
                : new Expr.Pipe(
                        pipe.first(), operator(), pipe.head(), pipe.steps().prefix(index));
    }

    public Kind kind() {
        return kind;
    }

    /** The step without its {@link #tail}. */
    public Expr core() {
        return core;
    }

    /** The question marks and casts at the end, which apply to the call's result. */
    public List<Part.Suffix> tail() {
        return tail;
    }

    /** The step's last call. */
    public CallSite site() {
        return site;
    }

    public Fill fill() {
        return fill;
    }

    /** Whether it is a {@link Kind#CALL} whose fill has that outcome. */
    public boolean isCallWith(Fill.Outcome outcome) {
        return kind == Kind.CALL && fill.outcome() == outcome;
    }

    /** The lambda of a {@link Kind#LAMBDA} step. */
    public Expr.@Nullable Lambda lambda() {
        return kind == Kind.LAMBDA ? (Expr.Lambda) Shapes.withoutParentheses(core) : null;
    }

    /** The chain with which a lambda step without parentheses ends, or null. */
    public Expr.@Nullable Pipe swallowedChain() {
        Node node = expression() instanceof Expr.Lambda ? expression() : null;
        while (node != null && !(node instanceof Expr.Pipe)) {
            node = Shapes.lastOpenPart(node);
        }
        return (Expr.Pipe) node;
    }

    public KnownType input() {
        return input;
    }

    /** The type before the {@link #tail}. */
    public KnownType called() {
        return called;
    }

    public KnownType output() {
        return output;
    }

    private static Kind classify(Model model, Expr expression, Expr core) {
        if (!model.scopes().placeholdersOf(expression).isEmpty()) {
            return Kind.PLACEHOLDER;
        }
        if (expression instanceof Expr.Binary
                || expression instanceof Expr.Range
                || expression instanceof Expr.Prefix) {
            return Kind.OPERATOR;
        }
        if (!CalleeQuestion.in(model, expression, true).isEmpty()) {
            return Kind.QUESTION_ON_CALLEE;
        }
        if (Shapes.withoutParentheses(core) instanceof Expr.Lambda) {
            return Kind.LAMBDA;
        }
        if (core instanceof Expr.Postfix postfix) {
            return postfix.head() instanceof Expr.PipedValue ? Kind.METHOD : Kind.CALL;
        }
        return core instanceof Expr.Name || core instanceof Expr.Parenthesized ? Kind.CALL : Kind.OTHER;
    }
}
