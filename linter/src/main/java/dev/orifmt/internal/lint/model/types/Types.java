package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.scopes.Positions;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import java.util.BitSet;
import java.util.List;

/**
 * What the expressions of one file stand for, and their types. This is no type checker: what declarations and literals
 * do not make sure is unknown.
 *
 * <p>Each item is walked once, when it is first asked about, so no answer depends on an earlier question. One thread
 * uses it.
 */
public final class Types {
    private final Namespace file;
    private final List<Part.Item> items;
    private final Resolver resolver;
    private final Facts facts;
    private final Walk walk;
    private final Positions itemEnds = new Positions();
    private final BitSet walked = new BitSet();

    public Types(Namespace file, Scopes scopes, List<Part.Item> items) {
        this.file = file;
        this.items = items;
        resolver = new Resolver(file);
        facts = new Facts(scopes.nodes());
        walk = new Walk(resolver, scopes, facts);
        for (Part.Item item : items) {
            itemEnds.add(item.end());
        }
    }

    /** For a step that is a name or a lambda, this is what the step calls. */
    public Meaning meaning(Expr expression) {
        // By their last part, since the start of a postfix expression or of a chain is no node of the tree.
        if (expression instanceof Expr.Postfix postfix) {
            return meaning(postfix, postfix.suffixes().size());
        }
        if (expression instanceof Expr.Pipe pipe) {
            return Meaning.of(outputOf(pipe.steps().get(pipe.steps().size() - 1)));
        }
        return factsAt(expression).meaning(expression);
    }

    /** The meaning of the head with its first {@code count} suffixes. */
    public Meaning meaning(Expr.Postfix postfix, int count) {
        return count == 0
                ? meaning(postfix.head())
                : factsAt(postfix).meaning(postfix.suffixes().get(count - 1));
    }

    /** The type that a suffix applies to. At the end of a step, that is the result of the step's call. */
    public KnownType operandOf(Part.Suffix suffix) {
        return factsAt(suffix).type(suffix);
    }

    /** The type that comes out of a step of a chain. */
    public KnownType outputOf(Expr step) {
        return factsAt(step).type(step);
    }

    /** The result that a function declares, in this clause or in its first. */
    public KnownType resultOf(Declaration.Function function) {
        return factsAt(function).type(function);
    }

    /** Whether the type has a method of that name. For an unknown type, whether any built-in one has. */
    public boolean mayHaveMethod(KnownType type, String name) {
        Members members = resolver.members();
        return type.isKnown() ? members.ofValue(type, name).signature() != null : members.isBuiltInMethod(name);
    }

    /** Whether no release of Ori, and no module that the file can see, gives the type that field or method. */
    public boolean surelyLacksMember(KnownType type, String name) {
        return resolver.absences().lacksMember(type, name)
                && !resolver.absences().mayMissTraits();
    }

    /** The type's fields and methods that are worth comparing with a misspelled name. */
    public List<String> membersAround(KnownType type, String word) {
        return resolver.absences().membersAround(type, word);
    }

    /** The result that a lambda declares, or else the type of its body. */
    public KnownType resultOf(Expr.Lambda lambda) {
        return lambda.returnType() == null
                ? meaning(lambda.body()).valueType()
                : signatureOf(lambda).declaredResult();
    }

    /** The values that surely do not fit their place. */
    public List<Misfit> misfits() {
        return factsOfAll().misfits;
    }

    /** The ordinary calls that leave out an argument, or name one that the function lacks. */
    public List<Part.Call> mismatchedCalls() {
        return factsOfAll().mismatchedCalls;
    }

    public Signature signatureOf(Expr.Lambda lambda) {
        return Signatures.ofLambda(lambda, factsAt(lambda).lambdaScopes.getOrDefault(lambda, TypeScope.of(file)));
    }

    /** The type of the value that a pattern is matched against. */
    public KnownType matchedBy(Pattern pattern) {
        return factsAt(pattern).type(pattern);
    }

    public Meaning meaningOf(Binding local) {
        return factsAt(local.site()).meaning(local.site());
    }

    public Lookup lookup() {
        return new Lookup(resolver);
    }

    private Facts factsOfAll() {
        for (int item = walked.nextClearBit(0); item < items.size(); item = walked.nextClearBit(item)) {
            factsAt(items.get(item));
        }
        return facts;
    }

    private Facts factsAt(Node node) {
        int item = itemEnds.indexFrom(node.first() + 1);
        if (!walked.get(item)) {
            walked.set(item);
            walk.item(items.get(item));
        }
        return facts;
    }
}
