package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.scopes.Attributes;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads signatures from declarations. Null stands for one that cannot be known. */
final class Signatures {
    private Signatures() {}

    /** Joins the clauses of one function. A parameter is called what the first clause to name it calls it. */
    static @Nullable Signature ofClauses(List<Part.Item> items, TypeScope outer, boolean isMember) {
        Tokens tokens = outer.home().tokens();
        List<Declaration.Function> clauses = new ArrayList<>();
        boolean isConditional = false;
        for (Part.Item item : items) {
            clauses.add((Declaration.Function) item.declaration());
            // Functions of one name for different targets are alternatives, not clauses.
            isConditional |= items.size() > 1 && Attributes.areConditional(item.attributes(), tokens);
        }
        Declaration.Function first = clauses.get(0);
        int count = first.parameters().size();
        int skipped =
                isMember && count > 0 && tokens.kind(first.parameters().get(0).first()) == TokenKind.SELF ? 1 : 0;
        for (Declaration.Function clause : clauses) {
            if (clause.parameters().size() != count
                    || !outer.home().isIntact(clause.first(), headerEnd(clause))
                    || (isConditional && !sameHeader(first, clause, tokens))) {
                return null;
            }
        }
        TypeScope scope = outer.with(first);
        List<Parameter> parameters = new ArrayList<>();
        Map<String, Integer> indexes = new HashMap<>();
        boolean isVariadic = false;
        for (int at = skipped; at < count; at++) {
            String name = null;
            Expr fallback = null;
            for (Declaration.Function clause : clauses) {
                Part.Parameter parameter = clause.parameters().get(at);
                String own = nameOf(parameter.pattern(), tokens);
                Integer earlier = own == null ? null : indexes.put(own, at - skipped);
                if (earlier != null && earlier != at - skipped) {
                    return null;
                }
                name = name == null ? own : name;
                fallback = fallback == null ? parameter.defaultValue() : fallback;
                isVariadic |= parameter.isVariadic();
            }
            Type type = first.parameters().get(at).type();
            parameters.add(new Parameter(at - skipped, name, defaultOf(fallback, tokens), scope, type));
        }
        Signature.Kind member = skipped == 1 ? Signature.Kind.METHOD : Signature.Kind.ASSOCIATED;
        Signature.Kind kind = isMember ? member : Signature.Kind.FUNCTION;
        return new Signature(
                kind,
                parameters,
                indexes,
                isVariadic,
                scope.home(),
                first,
                first.generics(),
                () -> scope.resolve(first.returnType()));
    }

    static @Nullable Signature ofExtern(Symbol.ExternFunction symbol) {
        Declaration.ExternFunction function = symbol.function();
        Tokens tokens = symbol.home().tokens();
        if (!function.hasSignature(tokens)) {
            return null;
        }
        TypeScope scope = TypeScope.of(symbol.home());
        List<Parameter> parameters = new ArrayList<>();
        boolean isVariadic = false;
        for (Part.ExternParameter parameter : function.parameters()) {
            if (parameter.name() == Tokens.NONE) {
                isVariadic = true;
            } else if (tokens.isName(parameter.first(), "out") || tokens.isName(parameter.name() + 2, "out")) {
                // Callers see such a parameter as part of the result.
                return null;
            } else {
                String name = tokens.text(parameter.name());
                parameters.add(new Parameter(parameters.size(), name, Parameter.Default.NONE, scope, parameter.type()));
            }
        }
        // An attribute such as #error wraps the declared result.
        boolean isPlain =
                symbol.block().attributes().isEmpty() && function.attributes().isEmpty();
        Type result = isPlain ? function.returnType() : null;
        return of(Signature.Kind.FUNCTION, parameters, isVariadic, null, () -> scope.resolve(result));
    }

    /** Null for a variant without fields, which is a value. */
    static @Nullable Signature ofVariant(Symbol.Variant symbol) {
        Symbol.TypeName type = symbol.type();
        TypeScope scope = TypeScope.of(type);
        List<Parameter> parameters = new ArrayList<>();
        for (Part.Field field : symbol.variant().fields()) {
            String name = type.home().tokens().text(field.first());
            parameters.add(new Parameter(parameters.size(), name, Parameter.Default.NONE, scope, field.type()));
        }
        return parameters.isEmpty() ? null : ofConstructor(type, parameters, scope);
    }

    /** The constructor of {@code type Id = int}. */
    static @Nullable Signature ofNewtype(KnownType type) {
        Symbol.TypeName symbol = type.symbol();
        if (symbol == null || !(symbol.definition().body() instanceof Type wrapped)) {
            return null;
        }
        TypeScope scope = TypeScope.of(symbol);
        return ofConstructor(symbol, List.of(new Parameter(0, null, Parameter.Default.NONE, scope, wrapped)), scope)
                .withTypeArguments(type.arguments());
    }

    static Signature ofLambda(Expr.Lambda lambda, TypeScope scope) {
        Tokens tokens = scope.home().tokens();
        List<Parameter> parameters = new ArrayList<>();
        boolean isVariadic = false;
        for (Part.Parameter parameter : lambda.parameters()) {
            String name = nameOf(parameter.pattern(), tokens);
            Parameter.Default fallback = defaultOf(parameter.defaultValue(), tokens);
            parameters.add(new Parameter(parameters.size(), name, fallback, scope, parameter.type()));
            isVariadic |= parameter.isVariadic();
        }
        return of(Signature.Kind.CLOSURE, parameters, isVariadic, null, () -> scope.resolve(lambda.returnType()));
    }

    private static Signature ofConstructor(Symbol.TypeName type, List<Parameter> parameters, TypeScope scope) {
        return of(
                Signature.Kind.CONSTRUCTOR, parameters, false, type.definition().generics(), scope::self);
    }

    private static Signature of(
            Signature.Kind kind,
            List<Parameter> parameters,
            boolean isVariadic,
            Part.@Nullable Generics generics,
            Supplier<KnownType> result) {
        Map<String, Integer> indexes = new HashMap<>();
        for (Parameter parameter : parameters) {
            if (parameter.name() != null) {
                indexes.put(parameter.name(), parameter.index());
            }
        }
        return new Signature(kind, parameters, indexes, isVariadic, null, null, generics, result);
    }

    private static Parameter.Default defaultOf(@Nullable Expr value, Tokens tokens) {
        if (value == null) {
            return Parameter.Default.NONE;
        }
        return Shapes.hasNoEffect(value, tokens) ? Parameter.Default.INERT : Parameter.Default.COMPUTED;
    }

    private static @Nullable String nameOf(Pattern pattern, Tokens tokens) {
        Pattern plain = pattern instanceof Pattern.Alias alias ? alias.name() : pattern;
        if (!(plain instanceof Pattern.Name name) || tokens.isName(name.name(), "_")) {
            return null;
        }
        String text = tokens.text(name.name());
        // A capital starts a variant, such as None, that the clause matches.
        return Character.isUpperCase(text.charAt(0)) ? null : text;
    }

    private static boolean sameHeader(Declaration.Function one, Declaration.Function other, Tokens tokens) {
        int length = headerEnd(one) - one.name();
        if (length != headerEnd(other) - other.name()) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (!tokens.text(one.name() + i).equals(tokens.text(other.name() + i))) {
                return false;
            }
        }
        return true;
    }

    static int headerEnd(Declaration.Function function) {
        return function.body() == null ? function.end() : function.body().first();
    }
}
