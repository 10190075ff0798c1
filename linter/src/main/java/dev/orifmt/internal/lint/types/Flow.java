package dev.orifmt.internal.lint.types;

import dev.orifmt.internal.lint.names.Namespace;
import dev.orifmt.internal.lint.scopes.Positions;
import dev.orifmt.internal.lint.scopes.Scopes;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import java.util.BitSet;
import java.util.List;

/** Answers from one {@link Walk} over each item, so that no answer depends on what was asked before. */
final class Flow implements Types {
    private final Namespace file;
    private final Scopes scopes;
    private final List<Part.Item> items;
    private final Resolver resolver;
    private final Facts facts = new Facts();
    private final Positions itemEnds = new Positions();
    private final BitSet walked = new BitSet();

    Flow(Namespace file, Scopes scopes, List<Part.Item> items) {
        this.file = file;
        this.scopes = scopes;
        this.items = items;
        resolver = new Resolver(file);
        for (Part.Item item : items) {
            itemEnds.add(item.end());
        }
    }

    @Override
    public Meaning meaning(Expr expression) {
        // By their last part, since the start of a postfix expression or of a chain is no node of the tree.
        if (expression instanceof Expr.Postfix postfix) {
            return meaning(postfix, postfix.suffixes().size());
        }
        if (expression instanceof Expr.Pipe pipe) {
            return Meaning.of(outputOf(pipe.steps().get(pipe.steps().size() - 1)));
        }
        return factsAt(expression).meanings.getOrDefault(expression, Meaning.Value.ANY);
    }

    @Override
    public Meaning meaning(Expr.Postfix postfix, int count) {
        return count == 0
                ? meaning(postfix.head())
                : factsAt(postfix).meanings.getOrDefault(postfix.suffixes().get(count - 1), Meaning.Value.ANY);
    }

    @Override
    public KnownType operandOf(Part.Suffix suffix) {
        return factsAt(suffix).operands.getOrDefault(suffix, KnownType.UNKNOWN);
    }

    @Override
    public KnownType outputOf(Expr step) {
        return factsAt(step).results.getOrDefault(step, KnownType.UNKNOWN);
    }

    @Override
    public KnownType resultOf(Declaration.Function function) {
        return factsAt(function).results.getOrDefault(function, KnownType.UNKNOWN);
    }

    @Override
    public boolean mayHaveMethod(KnownType type, String name) {
        Members members = resolver.members();
        return type.isKnown() ? members.ofValue(type, name).signature() != null : members.isBuiltInMethod(name);
    }

    @Override
    public Signature signatureOf(Expr.Lambda lambda) {
        return Signatures.ofLambda(lambda, factsAt(lambda).lambdaScopes.getOrDefault(lambda, TypeScope.of(file)));
    }

    private Facts factsAt(Node node) {
        int item = itemEnds.indexFrom(node.first() + 1);
        if (!walked.get(item)) {
            walked.set(item);
            new Walk(resolver, scopes, facts).visit(items.get(item));
        }
        return facts;
    }
}
