package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The types of list, tuple, map and struct literals. */
final class Containers {
    private final Walk walk;
    private final Chains chains;
    private @Nullable Expr wrapped;
    private KnownType expectedOfWrapped = KnownType.UNKNOWN;

    Containers(Walk walk, Chains chains) {
        this.walk = walk;
        this.chains = chains;
    }

    /** The place of {@code Ok([…])} or {@code Some([…])} tells what the literal holds, though the call does not. */
    void noteWrapped(Expr.Postfix postfix, KnownType expected) {
        int name = postfix.first();
        if (expected.isFallible()
                && (walk.tokens().isName(name, "Ok") || walk.tokens().isName(name, "Some"))
                && postfix.suffixes().size() == 1
                && postfix.suffixes().get(0) instanceof Part.Call call
                && call.arguments().size() == 1) {
            wrapped = call.arguments().get(0).value();
            expectedOfWrapped = expected.payload();
        }
    }

    KnownType list(Expr.ListLiteral list, KnownType place) {
        KnownType expected = Shapes.same(list, wrapped) ? expectedOfWrapped : place;
        List<KnownType> elements = new ArrayList<>();
        for (Expr element : list.elements()) {
            elements.add(
                    element instanceof Expr.Spread spread
                            ? walk.operators().element(spread(spread, walk.typeOf(spread.value())))
                            : walk.typeOf(element));
        }
        expectAlike(list, list.elements(), elements, expected.argument(0));
        return KnownType.builtIn(KnownType.LIST, KnownType.common(elements));
    }

    /** A list of a trait may hold values of several types, and an unknown function may take such a list. */
    private void expectAlike(Expr container, List<Expr> values, List<KnownType> types, KnownType expected) {
        boolean mayBeMixed = expected.isKnown()
                ? !expected.isConcrete()
                : walk.scopes().parent(container) instanceof Part.Argument
                        || walk.scopes().parent(container) instanceof Part.Entry;
        if (!mayBeMixed) {
            walk.expect().alike(values, types);
        }
    }

    /** The type that is spread, unless it cannot be. */
    KnownType spread(Expr.Spread spread, KnownType type) {
        walk.expect().plain(spread.value(), type, new Place(Place.Kind.SPREAD, spread));
        return type.isFallible() ? KnownType.UNKNOWN : type;
    }

    KnownType tuple(Expr.Tuple tuple) {
        List<KnownType> elements = new ArrayList<>();
        boolean isSpread = false;
        for (Expr element : tuple.elements()) {
            elements.add(walk.typeOf(element));
            isSpread |= element instanceof Expr.Spread;
        }
        return isSpread ? KnownType.UNKNOWN : KnownType.tuple(elements);
    }

    /** Unknown for <code>{}</code>, which may also be an empty block. */
    KnownType map(Expr.MapLiteral map, KnownType place) {
        KnownType expected = Shapes.same(map, wrapped) ? expectedOfWrapped : place;
        List<KnownType> types = new ArrayList<>();
        List<Expr> values = new ArrayList<>();
        List<KnownType> valueTypes = new ArrayList<>();
        for (Part.Entry entry : map.entries()) {
            Expr key = entry.key();
            Expr value = entry.value();
            if (value instanceof Expr.Spread spread) {
                KnownType other = spread(spread, walk.typeOf(spread.value()));
                types.add(other.is(KnownType.MAP) ? other : KnownType.UNKNOWN);
            } else if (value != null) {
                // Releases disagree on whether a bare name is a string or a variable.
                KnownType written = key == null ? KnownType.UNKNOWN : walk.typeOf(key);
                KnownType keyType = key instanceof Expr.ListLiteral ? written.argument(0) : written;
                KnownType valueType = walk.typeOf(value);
                values.add(value);
                valueTypes.add(valueType);
                types.add(KnownType.builtIn(KnownType.MAP, keyType, valueType));
            }
        }
        expectAlike(map, values, valueTypes, expected.argument(1));
        return KnownType.common(types);
    }

    KnownType struct(Expr.StructLiteral struct) {
        if (!(walk.scope().constructor(struct.first(), struct.open() - 1) instanceof Symbol.TypeName symbol)) {
            struct.forEachChild(walk::visit);
            return KnownType.UNKNOWN;
        }
        KnownType whole = TypeScope.of(symbol).self();
        Substitution substitution = new Substitution();
        for (Part.Entry entry : struct.entries()) {
            if (entry.name() == Tokens.NONE) {
                walk.visit(entry);
            } else {
                String name = walk.tokens().text(entry.name());
                KnownType field = walk.members().declaredField(symbol, name);
                chains.pass(entry, entry.value(), field, substitution, new Place(Place.Kind.FIELD, struct, name));
            }
        }
        return substitution.apply(whole);
    }
}
