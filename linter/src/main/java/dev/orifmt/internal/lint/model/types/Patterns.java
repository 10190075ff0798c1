package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives the names in a pattern their parts of a value's type. */
final class Patterns {
    private final Walk walk;
    private final Facts facts;
    private final Tokens tokens;

    Patterns(Walk walk, Facts facts) {
        this.facts = facts;
        this.walk = walk;
        tokens = walk.tokens();
    }

    /** Binds a pattern that is matched against that value. */
    void match(Pattern pattern, Node value, KnownType type) {
        if (type.isFallible() && (takesApart(pattern) || takesOtherKind(pattern, type))) {
            walk.expect().plain(value, type, new Place(Place.Kind.PATTERN, pattern));
            bindParts(pattern, type);
        } else {
            bind(pattern, type);
        }
    }

    void bind(Pattern pattern, KnownType type) {
        if (type.isFallible() && type.maker() != null && takesApart(pattern)) {
            walk.expect().plain(pattern, type, new Place(Place.Kind.PATTERN, pattern));
        }
        bindParts(pattern, type);
    }

    /** Whether the pattern surely matches no {@code Result} or {@code Option}. */
    private boolean takesApart(Pattern pattern) {
        if (pattern instanceof Pattern.Tuple tuple) {
            return !isGrouping(tuple);
        }
        if (pattern instanceof Pattern.Literal) {
            return tokens.kind(pattern.first()) != TokenKind.DOLLAR;
        }
        if (pattern instanceof Pattern.Or or) {
            return takesApart(or.alternatives().get(0));
        }
        if (pattern instanceof Pattern.Name || pattern instanceof Pattern.Variant) {
            return tokens.looksLikeType(pattern.first())
                    && walk.resolver().file().lookUpValue(tokens.text(pattern.first()))
                            instanceof Symbol.Variant variant
                    && KnownType.declared(variant.type(), List.of()).isConcrete();
        }
        return pattern instanceof Pattern.Struct || pattern instanceof Pattern.ListOf;
    }

    /** Whether it is, say, {@code Some(n)} for a {@code Result} of an {@code Option}. */
    private boolean takesOtherKind(Pattern pattern, KnownType type) {
        List<String> variants = type.kind() == KnownType.Kind.RESULT ? List.of("Some", "None") : List.of("Ok", "Err");
        return type.payload().isFallible()
                && type.payload().kind() != type.kind()
                && variants.contains(tokens.text(pattern.first()));
    }

    private boolean isGrouping(Pattern.Tuple tuple) {
        return tuple.elements().size() == 1 && tokens.kind(tuple.end() - 2) != TokenKind.COMMA;
    }

    private void bindParts(Pattern pattern, KnownType type) {
        facts.setType(pattern, type);
        if (pattern instanceof Pattern.Name name) {
            // A capital starts a variant, such as None, which later means that variant and not the matched value.
            boolean isVariant = name.first() == name.name()
                    && Character.isUpperCase(tokens.text(name.name()).charAt(0));
            walk.declare(name.name(), Meaning.of(isVariant ? KnownType.UNKNOWN : type));
        } else if (pattern instanceof Pattern.Field field && field.pattern() == null) {
            walk.declare(field.name(), Meaning.of(type));
        } else if (pattern instanceof Pattern.Variant variant) {
            bindVariant(variant, type);
        } else if (pattern instanceof Pattern.Struct struct) {
            for (Pattern part : struct.fields()) {
                bind(
                        part,
                        part instanceof Pattern.Field field
                                ? walk.members().field(type, tokens.text(field.name()))
                                : KnownType.UNKNOWN);
            }
        } else if (pattern instanceof Pattern.Tuple tuple) {
            bindTuple(tuple, type);
        } else if (pattern instanceof Pattern.ListOf list) {
            KnownType known = type.is(KnownType.LIST) ? type : KnownType.UNKNOWN;
            for (Pattern element : list.elements()) {
                bind(element, element instanceof Pattern.Rest ? known : known.argument(0));
            }
        } else {
            pattern.forEachChild(child -> {
                if (child instanceof Pattern part) {
                    bind(part, type);
                } else {
                    walk.visit(child);
                }
            });
        }
    }

    private void bindTuple(Pattern.Tuple tuple, KnownType type) {
        List<Pattern> elements = tuple.elements();
        if (isGrouping(tuple)) {
            bind(elements.get(0), type);
            return;
        }
        bindInOrder(elements, type.is(KnownType.TUPLE) ? type.arguments() : List.of(), Map.of());
    }

    private void bindVariant(Pattern.Variant pattern, KnownType type) {
        if (pattern.fields().isEmpty()) {
            return;
        }
        String name = tokens.text(pattern.open() - 1);
        if (type.isFallible()) {
            boolean isResult = type.kind() == KnownType.Kind.RESULT;
            KnownType payload = name.equals(isResult ? "Ok" : "Some") ? type.payload() : KnownType.UNKNOWN;
            bindInOrder(
                    pattern.fields(), List.of(isResult && name.equals("Err") ? type.argument(1) : payload), Map.of());
            return;
        }
        Symbol variant = type.isKnown()
                ? walk.members().variant(type, name)
                : walk.scope().constructor(pattern.first(), pattern.open() - 1);
        List<KnownType> types = new ArrayList<>();
        Map<String, KnownType> byName = new HashMap<>();
        if (variant instanceof Symbol.Variant found) {
            TypeScope scope = TypeScope.of(found.type());
            Substitution arguments = Substitution.of(found.type().definition().generics(), type.arguments());
            for (Part.Field field : found.variant().fields()) {
                KnownType fieldType = arguments.apply(scope.resolve(field.type()));
                types.add(fieldType);
                byName.put(scope.home().tokens().text(field.first()), fieldType);
            }
        }
        bindInOrder(pattern.fields(), types, byName);
    }

    /** A pattern without a name has its place's type, up to the first that has a name or is a rest. */
    private void bindInOrder(List<Pattern> patterns, List<KnownType> types, Map<String, KnownType> byName) {
        boolean isInPlace = patterns.size() == types.size();
        for (int i = 0; i < patterns.size(); i++) {
            Pattern pattern = patterns.get(i);
            isInPlace &= !(pattern instanceof Pattern.Field || pattern instanceof Pattern.Rest);
            if (pattern instanceof Pattern.Field field) {
                bind(field, byName.getOrDefault(tokens.text(field.name()), KnownType.UNKNOWN));
            } else {
                bind(pattern, isInPlace ? types.get(i) : KnownType.UNKNOWN);
            }
        }
    }
}
