package dev.orifmt.internal.lint.model.definitions;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.scopes.Damage;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.Lookup;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what belongs together in functions: their clauses, the trait's method that one implements, and parameters. */
final class Functions {
    private Functions() {}

    static Definition definition(Namespace home, Declaration.Function function) {
        Tokens tokens = home.tokens();
        Declaration outer =
                home.items().get(indexAt(home.items(), function.name())).declaration();
        if (outer instanceof Declaration.Function) {
            Definition first = Definition.of(home.lookUp(tokens.text(function.name())));
            return new Definition(
                    Kind.FUNCTION, home, function.name(), first == null ? Definition.Key.FOREIGN : first.key());
        }
        List<Definition.Key> origins = origins(home, outer, tokens.text(function.name()));
        Definition.Key key;
        if (!origins.isEmpty()) {
            key = origins.get(0);
        } else if (outer instanceof Declaration.Impl impl && impl.trait() != null) {
            key = Definition.Key.FOREIGN;
        } else {
            key = Definition.Key.of(home, clauses(home, function.name()).get(0).name());
        }
        return new Definition(Kind.METHOD, home, function.name(), key);
    }

    static @Nullable Definition parameter(Definition function, String name) {
        Namespace home = function.home();
        if (function.innermostItem().declaration() instanceof Declaration.ExternFunction extern) {
            for (Part.ExternParameter parameter : extern.parameters()) {
                if (parameter.name() != Tokens.NONE && home.tokens().isName(parameter.name(), name)) {
                    return Definition.at(Kind.PARAMETER, home, parameter.name());
                }
            }
            return null;
        }
        for (Declaration.Function clause : clauses(home, function.token())) {
            for (int i = 0; i < clause.parameters().size(); i++) {
                int token = nameOf(clause.parameters().get(i));
                if (token != Tokens.NONE && home.tokens().isName(token, name)) {
                    return parameter(function, i, token);
                }
            }
        }
        return null;
    }

    static Definition parameter(Definition function, int index, int token) {
        Definition.Key key =
                new Definition.Key(function.key().module(), function.key().token(), index);
        return new Definition(Kind.PARAMETER, function.home(), token, key);
    }

    /** The token by which a call names the parameter, or {@link Tokens#NONE}. */
    static int nameOf(Part.Parameter parameter) {
        Pattern plain = parameter.pattern() instanceof Pattern.Alias alias ? alias.name() : parameter.pattern();
        return plain instanceof Pattern.Name name ? name.name() : Tokens.NONE;
    }

    /** The members around the token, or the top-level items if it is in no member. */
    static List<Part.Item> siblingsAt(Namespace home, int token) {
        Part.Members members =
                Damage.membersOf(home.items().get(indexAt(home.items(), token)).declaration());
        return members != null && !members.items().isEmpty() && Shapes.holds(members, token)
                ? members.items()
                : home.items();
    }

    /** The index of the last node that does not start behind the token. */
    static int indexAt(List<? extends Node> nodes, int token) {
        int low = 0;
        int high = nodes.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (nodes.get(middle).first() <= token) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The function with that name token, and its neighbours of the same name. */
    private static List<Declaration.Function> clauses(Namespace home, int nameToken) {
        List<Part.Item> siblings = siblingsAt(home, nameToken);
        String name = home.tokens().text(nameToken);
        int index = indexAt(siblings, nameToken);
        while (index > 0 && isCalled(siblings.get(index - 1), name, home)) {
            index--;
        }
        List<Declaration.Function> clauses = new ArrayList<>(1);
        for (; index < siblings.size() && isCalled(siblings.get(index), name, home); index++) {
            clauses.add((Declaration.Function) siblings.get(index).declaration());
        }
        return clauses;
    }

    /** The topmost declarations of a method among the traits that an impl or a trait names, and those that they require. */
    static List<Definition.Key> origins(Namespace home, Declaration outer, String method) {
        Type above = outer instanceof Declaration.Impl impl
                ? impl.trait()
                : outer instanceof Declaration.Trait trait ? trait.bounds() : null;
        List<Definition.Key> origins = new ArrayList<>(1);
        for (Symbol.Trait trait : traitsFrom(home, above)) {
            Definition.Key key = keyInTrait(trait, method);
            if (key != null
                    && traitsFrom(trait.home(), trait.declaration().bounds()).stream()
                            .allMatch(higher -> keyInTrait(higher, method) == null)) {
                origins.add(key);
            }
        }
        return origins;
    }

    /** The traits that are written, and all that they require, each once. */
    private static List<Symbol.Trait> traitsFrom(Namespace home, @Nullable Type written) {
        List<Symbol.Trait> traits = new ArrayList<>(Lookup.traits(home, written));
        for (int i = 0; i < traits.size(); i++) {
            Symbol.Trait trait = traits.get(i);
            for (Symbol.Trait higher :
                    Lookup.traits(trait.home(), trait.declaration().bounds())) {
                if (traits.stream().noneMatch(known -> Shapes.same(known.declaration(), higher.declaration()))) {
                    traits.add(higher);
                }
            }
        }
        return traits;
    }

    private static Definition.@Nullable Key keyInTrait(Symbol.Trait trait, String method) {
        for (Part.Item member : trait.declaration().members().items()) {
            if (isCalled(member, method, trait.home())) {
                return Definition.Key.of(trait.home(), ((Declaration.Function) member.declaration()).name());
            }
        }
        return null;
    }

    private static boolean isCalled(Part.Item item, String name, Namespace home) {
        return item.declaration() instanceof Declaration.Function function
                && home.tokens().text(function.name()).equals(name);
    }
}
