package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The place where a type is written: its module, the type parameters in reach, and what {@code Self} is. */
final class TypeScope {
    static final Set<String> BUILT_IN = Set.of(
            "int",
            "float",
            "bool",
            "str",
            "char",
            "byte",
            "void",
            "Duration",
            "Size",
            "Ordering",
            "Set",
            "Range",
            "Iterator",
            "DoubleEndedIterator",
            "Option",
            "Result");

    private final Namespace home;
    private final Map<String, KnownType> parameters;
    private final KnownType self;
    // The members of the impl, among which `Self.Item` is defined.
    private final List<Part.Item> members;

    private TypeScope(Namespace home, Map<String, KnownType> parameters, KnownType self, List<Part.Item> members) {
        this.home = home;
        this.parameters = parameters;
        this.self = self;
        this.members = members;
    }

    static TypeScope of(Namespace home) {
        return new TypeScope(home, Map.of(), KnownType.UNKNOWN, List.of());
    }

    /** The scope of a type's body. */
    static TypeScope of(Symbol.TypeName type) {
        Declaration.TypeDefinition definition = type.definition();
        TypeScope scope = of(type.home()).with(definition.generics(), definition.where());
        KnownType self = KnownType.declared(type, scope.parametersOf(definition.generics()));
        return new TypeScope(scope.home, scope.parameters, self, List.of());
    }

    /** The scope of the members of a trait. */
    static TypeScope of(Symbol.Trait trait) {
        Declaration.Trait declaration = trait.declaration();
        TypeScope scope = of(trait.home()).with(declaration.generics(), declaration.where());
        List<KnownType> bounds = List.of(KnownType.trait(trait, scope.parametersOf(declaration.generics())));
        KnownType self = KnownType.parameter("Self", new TypeParameter(declaration, () -> bounds));
        return new TypeScope(scope.home, scope.parameters, self, List.of());
    }

    /** The scope of the members of an impl. */
    static TypeScope of(Namespace home, Declaration.Impl impl) {
        TypeScope scope = of(home).with(impl.generics(), impl.where());
        return new TypeScope(
                home,
                scope.parameters,
                scope.resolve(impl.target()),
                impl.members().items());
    }

    TypeScope with(Declaration.Function function) {
        Part.Where where = null;
        for (Part.Clause clause : function.clauses()) {
            where = clause instanceof Part.Where found ? found : where;
        }
        return with(function.generics(), where);
    }

    Namespace home() {
        return home;
    }

    KnownType self() {
        return self;
    }

    @Nullable
    KnownType parameter(String name) {
        return parameters.get(name);
    }

    KnownType resolve(@Nullable Type type) {
        if (type instanceof Type.Named named) {
            return named(named);
        }
        if (type instanceof Type.ListOf list) {
            return KnownType.builtIn(
                    list.capacity() == null ? KnownType.LIST : KnownType.FIXED_LIST, resolve(list.element()));
        }
        if (type instanceof Type.MapOf map) {
            return KnownType.builtIn(KnownType.MAP, resolve(map.key()), resolve(map.value()));
        }
        if (type instanceof Type.Tuple tuple) {
            boolean groups = tuple.elements().size() == 1 && home.tokens().kind(tuple.end() - 2) != TokenKind.COMMA;
            return groups ? resolve(tuple.elements().get(0)) : KnownType.tuple(resolve(tuple.elements()));
        }
        if (type instanceof Type.Function function) {
            return KnownType.function(resolve(function.parameters().elements()), resolve(function.result()));
        }
        if (type instanceof Type.Bounds bounds) {
            return KnownType.allOf(resolve(bounds.bounds()));
        }
        return type instanceof Type.Opaque opaque ? opaque(opaque) : KnownType.UNKNOWN;
    }

    List<KnownType> resolve(List<Type> types) {
        List<KnownType> resolved = new ArrayList<>(types.size());
        for (Type type : types) {
            resolved.add(resolve(type));
        }
        return resolved;
    }

    /** What the path in the tokens from {@code first} through {@code last} names, as in a struct literal or a pattern. */
    @Nullable
    Symbol constructor(int first, int last) {
        if (first != last) {
            return throughAlias(first, last);
        }
        return home.tokens().kind(first) == TokenKind.SELF_TYPE
                ? self.symbol()
                : home.lookUpValue(home.tokens().text(first));
    }

    private TypeScope with(Part.@Nullable Generics generics, Part.@Nullable Where where) {
        if (generics == null) {
            return this;
        }
        TypeScope scope = new TypeScope(home, new HashMap<>(parameters), self, members);
        for (Part.GenericParameter parameter : generics.parameters()) {
            String name = home.tokens().text(parameter.name());
            TypeParameter declared = new TypeParameter(parameter, () -> scope.boundsOf(parameter, where));
            boolean isConstant = parameter.first() != parameter.name();
            scope.parameters.put(name, isConstant ? KnownType.UNKNOWN : KnownType.parameter(name, declared));
        }
        return scope;
    }

    private List<KnownType> parametersOf(Part.@Nullable Generics generics) {
        List<KnownType> types = new ArrayList<>();
        for (int i = 0; generics != null && i < generics.parameters().size(); i++) {
            types.add(parameters.get(
                    home.tokens().text(generics.parameters().get(i).name())));
        }
        return types;
    }

    private List<KnownType> boundsOf(Part.GenericParameter parameter, Part.@Nullable Where where) {
        List<KnownType> bounds = new ArrayList<>(List.of(resolve(parameter.bounds())));
        for (int i = 0; where != null && i < where.constraints().size(); i++) {
            Part.Constraint constraint = where.constraints().get(i);
            if (home.tokens().isName(constraint.first(), home.tokens().text(parameter.name()))
                    && home.tokens().kind(constraint.first() + 1) == TokenKind.COLON) {
                bounds.add(resolve(constraint.requirement()));
            }
        }
        return bounds;
    }

    private KnownType named(Type.Named type) {
        Tokens tokens = home.tokens();
        String name = tokens.text(type.name());
        boolean isPath = type.name() != type.first();
        KnownType parameter = parameters.get(tokens.text(type.first()));
        if (parameter != null) {
            return isPath ? KnownType.UNKNOWN : parameter;
        }
        if (tokens.kind(type.first()) == TokenKind.SELF_TYPE) {
            return !isPath ? self : type.name() == type.first() + 2 ? associated(name) : KnownType.UNKNOWN;
        }
        List<KnownType> arguments = type.arguments().isEmpty()
                ? List.of()
                : resolve(type.arguments().get(0).arguments());
        if (isPath) {
            return declared(throughAlias(type.first(), type.name()), arguments);
        }
        boolean isOwn = home.declares(name) && !(home.lookUp(name) instanceof Symbol.Function);
        if (!isOwn && (BUILT_IN.contains(name) || name.equals("Never"))) {
            // What never returns stands in for a value of any type.
            return name.equals("Never") ? KnownType.NEVER : KnownType.builtIn(name, arguments);
        }
        Symbol symbol = home.lookUp(name);
        symbol = symbol == null ? BuiltIns.trait(name) : symbol;
        return symbol == null || symbol instanceof Symbol.Unresolved
                ? KnownType.unresolved(name, home, arguments)
                : declared(symbol, arguments);
    }

    private KnownType associated(String name) {
        for (Part.Item member : members) {
            if (member.declaration() instanceof Declaration.AssociatedType type
                    && home.tokens().isName(type.name(), name)) {
                // Without the members, a definition cannot lead back to itself.
                return new TypeScope(home, parameters, self, List.of()).resolve(type.value());
            }
        }
        return KnownType.UNKNOWN;
    }

    /** {@code impl Iterator where Item == T} is an iterator over {@code T}. */
    private KnownType opaque(Type.Opaque type) {
        KnownType bounds = resolve(type.bounds());
        Part.Where where = type.where();
        if (bounds.kind() != KnownType.Kind.BUILT_IN || where == null) {
            return bounds;
        }
        Part.Constraint item = where.constraints().get(0);
        return home.tokens().isName(item.first(), "Item") && home.tokens().kind(item.first() + 1) == TokenKind.EQUAL
                ? bounds.withArguments(List.of(resolve(item.requirement())))
                : bounds;
    }

    private @Nullable Symbol throughAlias(int first, int last) {
        return last == first + 2 && home.lookUp(home.tokens().text(first)) instanceof Symbol.Alias alias
                ? alias.target().export(home.tokens().text(last))
                : null;
    }

    private static KnownType declared(@Nullable Symbol symbol, List<KnownType> arguments) {
        if (symbol instanceof Symbol.Trait trait) {
            return KnownType.trait(trait, arguments);
        }
        return symbol instanceof Symbol.TypeName type ? KnownType.declared(type, arguments) : KnownType.UNKNOWN;
    }
}
