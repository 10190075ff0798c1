package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.ProvidedNames;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Answers one question for every place that the {@link Walk} passes: what does this place expect, and does the value
 * surely not fit? A piped value is judged whatever its type. Any other is judged only where a {@code ?} could mend it.
 */
final class Expectations {
    private record Clash(KnownType found, KnownType wanted) {}

    // The compiler converts a literal between these, or collects into whichever is expected.
    private static final List<Set<String>> INTERCHANGEABLE = List.of(
            Set.of("int", "byte"),
            Set.of("char", "byte"),
            Set.of(KnownType.LIST, KnownType.FIXED_LIST, "Set", KnownType.MAP),
            Set.of("Iterator", "DoubleEndedIterator"));

    private final Tokens tokens;
    private final Members members;
    private final Absences absences;
    private final Facts facts;

    Expectations(Resolver resolver, Facts facts) {
        this.facts = facts;
        tokens = resolver.file().tokens();
        members = resolver.members();
        absences = resolver.absences();
    }

    /** The place takes that type from a walked expression. Each branch is judged alone, since they may disagree. */
    void ofType(Expr value, KnownType wanted, Place place) {
        if (!wanted.isKnown()) {
            return;
        }
        if (value instanceof Expr.Parenthesized parentheses) {
            ofType(parentheses.inner(), wanted, place);
        } else if (value instanceof Expr.Block block) {
            Expr result = block.result();
            if (result != null && block.kind() != Expr.BlockKind.TRY) {
                ofType(result, wanted, place);
            }
        } else if (value instanceof Expr.With with) {
            ofType(with.body(), wanted, place);
        } else if (value instanceof Expr.If || value instanceof Expr.Match) {
            for (Expr branch : Shapes.branchesOf(value, tokens)) {
                ofType(branch, wanted, place);
            }
        } else {
            ofType(value, facts.meaning(value).valueType(), wanted, place);
        }
    }

    /** The place takes that type from a value that has another. */
    void ofType(Node value, KnownType type, KnownType wanted, Place place) {
        boolean isPiped = place.kind() == Place.Kind.PIPED;
        Clash clash = isPiped || type.holdsFallible() || wanted.holdsFallible() ? clash(type, wanted) : null;
        if (clash == null) {
            return;
        }

        Node maker = clash.found.maker();
        Node peer = clash.wanted.maker();
        boolean isPart = clash.found != type;
        if (isPart && maker != null && unwraps(clash.found, clash.wanted, maker)) {
            add(new Misfit(value, place, clash.found, clash.wanted, wanted, true));
        } else if (unwraps(type, wanted, value)) {
            add(new Misfit(value, place, type, wanted, null, true));
        } else if (peer != null && !isWrapping(peer) && unwraps(clash.wanted, clash.found, peer)) {
            // An earlier value set the type of this place, and it is that one which lacks the `?`.
            add(new Misfit(peer, new Place(Place.Kind.PEER, value), clash.wanted, clash.found, null, true));
        } else if (isPiped && type.isConcrete() && wanted.isConcrete()) {
            add(new Misfit(value, place, type, wanted, null, false));
        } else if (isPart && unwraps(clash.found, clash.wanted, value)) {
            add(new Misfit(value, place, clash.found, clash.wanted, wanted, true));
        }
    }

    /** A parameter takes any type that has the traits of its type parameter. */
    void withBounds(Node value, KnownType type, KnownType declared, Place place) {
        TypeParameter parameter = declared.parameter();
        if (parameter != null && type.isFallible()) {
            for (KnownType bound : parameter.bounds().get()) {
                ofType(value, type, bound, place);
            }
        }
    }

    /** The values must share a type, as the elements of a list must. */
    void alike(List<? extends Node> values, List<KnownType> types) {
        int plain = 0;
        while (plain < types.size() && !types.get(plain).isSurelyInfallible()) {
            plain++;
        }
        for (int i = 0; plain < types.size() && i < types.size(); i++) {
            if (types.get(i).isFallible() && !isWrapping(values.get(i))) {
                ofType(values.get(i), types.get(i), types.get(plain), new Place(Place.Kind.PEER, values.get(plain)));
            }
        }
    }

    /** The place calls that method of the value, as an operator or an index does. */
    void withMethod(Node value, KnownType type, String method, Place place) {
        if (type.isFallible() && absences.lacksMember(type, method)) {
            plain(value, type, place);
        }
    }

    /** The place reads a member that was not found on the value. */
    void withMember(Node value, KnownType type, Part.Member member) {
        if (!type.isFallible()) {
            return;
        }
        String name = tokens.text(member.name());
        Meaning ofPayload = members.ofValue(type.payload(), name);
        Signature method = ofPayload.signature();
        // A trait that gives the payload its method may give it to an Option of that payload too.
        boolean mayBeShared = method != null && method.kind() == Signature.Kind.METHOD && absences.mayMissTraits();
        KnownType payload = type.payload();
        boolean payloadHasIt = !(ofPayload instanceof Meaning.Unknown)
                || (payload.kind() == KnownType.Kind.BUILT_IN && ProvidedNames.mayBeMethodOf(payload.name(), name));
        if (payloadHasIt && !mayBeShared && absences.lacksMember(type, name)) {
            plain(value, type, new Place(Place.Kind.RECEIVER, member, name));
        }
    }

    /** The place takes no {@code Result} or {@code Option}. */
    void plain(Node value, KnownType type, Place place) {
        if (type.isFallible() && !isFailure(value)) {
            add(new Misfit(value, place, type, type.payload(), null, true));
        }
    }

    private void add(Misfit misfit) {
        facts.misfits.add(misfit);
    }

    private boolean unwraps(KnownType type, KnownType wanted, Node value) {
        return type.isFallible() && !isFailure(value) && clash(type.payload(), wanted) == null;
    }

    /** The first parts of two types that surely differ. */
    private @Nullable Clash clash(KnownType found, KnownType wanted) {
        if (found.isFallible() && refusesFallible(wanted, found)) {
            return new Clash(found, wanted);
        }
        if (!found.isConcrete() || !wanted.isConcrete()) {
            return null;
        }
        // Names are compared, since a module that imports this file has its own copy of the file's types.
        if (!found.name().equals(wanted.name())) {
            return mayConvert(found, wanted) ? null : new Clash(found, wanted);
        }
        int count = found.arguments().size();
        if (count != wanted.arguments().size()) {
            return found.is(KnownType.TUPLE) && count > 0 && !wanted.arguments().isEmpty()
                    ? new Clash(found, wanted)
                    : null;
        }
        for (int i = 0; i < count; i++) {
            Clash inner = clash(found.argument(i), wanted.argument(i));
            if (inner != null) {
                return inner;
            }
        }
        return null;
    }

    private boolean refusesFallible(KnownType wanted, KnownType fallible) {
        return switch (wanted.kind()) {
            case PARAMETER -> fallible.payload().hasSameOrigin(wanted);
            case TRAIT, UNRESOLVED -> absences.lacksTrait(fallible, wanted);
            // An Option can be walked, so it may do for an iterator.
            default ->
                wanted.isSurelyInfallible()
                        && !(fallible.kind() == KnownType.Kind.OPTION
                                && wanted.name().endsWith("Iterator"));
        };
    }

    private static boolean mayConvert(KnownType found, KnownType wanted) {
        // `Iterator` is also a trait, which a declared type or a range may have.
        return wanted.name().endsWith("Iterator")
                || INTERCHANGEABLE.stream().anyMatch(set -> set.contains(found.name()) && set.contains(wanted.name()));
    }

    /** Whether the value is written as {@code Some(…)} or the like, which shows that the wrapper is meant. */
    private boolean isWrapping(Node value) {
        return isFailure(value) || isVariant(value, "Some") || isVariant(value, "Ok");
    }

    /** A {@code ?} would make no payload of {@code None} or {@code Err(…)}. */
    private boolean isFailure(Node value) {
        return isVariant(value, "None") || isVariant(value, "Err");
    }

    private boolean isVariant(Node value, String name) {
        int first = value instanceof Part.Call ? value.first() - 1 : value.first();
        return tokens.isName(first, name) && (value.end() == first + 1 || value.end() == tokens.closer(first + 1) + 1);
    }
}
