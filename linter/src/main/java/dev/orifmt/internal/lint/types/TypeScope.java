package dev.orifmt.internal.lint.types;

import dev.orifmt.internal.lint.names.Namespace;
import dev.orifmt.internal.lint.names.Symbol;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The place where a type is written: its module, the type parameters in reach, and what {@code Self} is. */
record TypeScope(Namespace home, Set<String> parameters, KnownType self) {
    private static final Set<String> BUILT_IN = Set.of(
            "int", "float", "bool", "str", "char", "byte", "void", "Duration", "Size", "Ordering", "Set", "Range");

    static TypeScope of(Namespace home) {
        return new TypeScope(home, Set.of(), KnownType.UNKNOWN);
    }

    /** The scope of the members of an impl. */
    static TypeScope of(Namespace home, Declaration.Impl impl) {
        TypeScope scope = of(home).with(impl.generics());
        return new TypeScope(home, scope.parameters, scope.resolve(impl.target()));
    }

    TypeScope with(Part.@Nullable Generics generics) {
        if (generics == null) {
            return this;
        }
        Set<String> names = new HashSet<>(parameters);
        for (Part.GenericParameter parameter : generics.parameters()) {
            names.add(home.tokens().text(parameter.name()));
        }
        return new TypeScope(home, names, self);
    }

    KnownType resolve(@Nullable Type type) {
        if (type instanceof Type.Named named) {
            return named(named);
        }
        if (type instanceof Type.ListOf list) {
            return written(KnownType.Kind.BUILT_IN, list.capacity() == null ? "[]" : "[max]", List.of(list.element()));
        }
        if (type instanceof Type.MapOf map) {
            return written(KnownType.Kind.BUILT_IN, "{}", List.of(map.key(), map.value()));
        }
        if (type instanceof Type.Tuple tuple) {
            boolean groups = tuple.elements().size() == 1 && home.tokens().kind(tuple.end() - 2) != TokenKind.COMMA;
            return groups ? resolve(tuple.elements().get(0)) : written(KnownType.Kind.BUILT_IN, "()", tuple.elements());
        }
        if (type instanceof Type.Function function) {
            return KnownType.function(this, function);
        }
        return KnownType.UNKNOWN;
    }

    private KnownType named(Type.Named type) {
        Tokens tokens = home.tokens();
        String name = tokens.text(type.name());
        List<Type> arguments =
                type.arguments().isEmpty() ? List.of() : type.arguments().get(0).arguments();
        if (parameters.contains(tokens.text(type.first()))) {
            return KnownType.UNKNOWN;
        }
        if (type.name() != type.first()) {
            return declared(throughAlias(type.first(), type.name()), arguments);
        }
        if (name.equals("Self")) {
            return self;
        }
        if (!home.declares(name)) {
            if (name.equals("Result") || name.equals("Option")) {
                return written(name.equals("Result") ? KnownType.Kind.RESULT : KnownType.Kind.OPTION, name, arguments);
            }
            if (BUILT_IN.contains(name)) {
                return written(KnownType.Kind.BUILT_IN, name, arguments);
            }
        }
        Symbol symbol = home.lookUp(name);
        return symbol == null || symbol instanceof Symbol.Unresolved
                ? written(KnownType.Kind.UNRESOLVED, name, arguments)
                : declared(symbol, arguments);
    }

    /** The type of the literal that starts with the token. Of numbers, only plain integers are told apart. */
    KnownType ofLiteral(int token) {
        String name =
                switch (home.tokens().kind(token)) {
                    case STRING, TEMPLATE, TEMPLATE_HEAD -> "str";
                    case TRUE, FALSE -> "bool";
                    case NUMBER -> isPlainInteger(home.tokens().text(token)) ? "int" : null;
                    default -> null;
                };
        return name == null ? KnownType.UNKNOWN : written(KnownType.Kind.BUILT_IN, name, List.of());
    }

    private static boolean isPlainInteger(String number) {
        for (int i = 0; i < number.length(); i++) {
            if (!Character.isDigit(number.charAt(i)) && number.charAt(i) != '_') {
                return false;
            }
        }
        return true;
    }

    /** The type that a struct literal names in the tokens from {@code first} through {@code last}. */
    KnownType constructed(int first, int last) {
        if (first != last) {
            return declared(throughAlias(first, last), List.of());
        }
        return home.tokens().kind(first) == TokenKind.SELF_TYPE
                ? self
                : declared(home.lookUpValue(home.tokens().text(first)), List.of());
    }

    private @Nullable Symbol throughAlias(int first, int last) {
        return last == first + 2 && home.lookUp(home.tokens().text(first)) instanceof Symbol.Alias alias
                ? alias.target().export(home.tokens().text(last))
                : null;
    }

    private KnownType declared(@Nullable Symbol symbol, List<Type> arguments) {
        return symbol instanceof Symbol.TypeName type ? KnownType.declared(type, this, arguments) : KnownType.UNKNOWN;
    }

    private KnownType written(KnownType.Kind kind, String name, List<Type> arguments) {
        return KnownType.written(kind, name, this, arguments);
    }
}
