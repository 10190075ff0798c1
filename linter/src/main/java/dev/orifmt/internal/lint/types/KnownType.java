package dev.orifmt.internal.lint.types;

import dev.orifmt.internal.lint.names.Symbol;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** As much as declarations say of a type. Its arguments are resolved only when asked for. */
public final class KnownType {
    public enum Kind {
        /** Nothing is known, as of a type parameter. */
        UNKNOWN,
        /** A name whose declaration was not found. It equals only itself. */
        UNRESOLVED,
        RESULT,
        OPTION,
        BUILT_IN,
        FUNCTION,
        DECLARED
    }

    public static final KnownType UNKNOWN = new KnownType(Kind.UNKNOWN, "", null, null, List.of(), null);

    private static final int MAX_ALIASES = 16;
    private static final Set<String> FALLIBLE_NAMES = Set.of("Result", "Option", "Ok", "Err", "Some");

    private final Kind kind;
    private final String name;
    private final Symbol.@Nullable TypeName symbol;
    private final @Nullable TypeScope scope;
    private final List<Type> arguments;
    private final @Nullable KnownType payload;

    private KnownType(
            Kind kind,
            String name,
            Symbol.@Nullable TypeName symbol,
            @Nullable TypeScope scope,
            List<Type> arguments,
            @Nullable KnownType payload) {
        this.kind = kind;
        this.name = name;
        this.symbol = symbol;
        this.scope = scope;
        this.arguments = arguments;
        this.payload = payload;
    }

    static KnownType written(Kind kind, String name, TypeScope scope, List<Type> arguments) {
        return new KnownType(kind, name, null, scope, arguments, null);
    }

    static KnownType declared(Symbol.TypeName symbol, @Nullable TypeScope scope, List<Type> arguments) {
        String name = symbol.home().tokens().text(symbol.definition().name());
        return new KnownType(Kind.DECLARED, name, symbol, scope, arguments, null);
    }

    /** A function type's arguments are its parameters and then its result. */
    static KnownType function(TypeScope scope, Type.Function type) {
        List<Type> arguments = new ArrayList<>(type.parameters().elements());
        arguments.add(type.result());
        return written(Kind.FUNCTION, "->", scope, arguments);
    }

    /** A {@code Result} or {@code Option} that no declaration spells out. */
    static KnownType wrapping(Kind kind, KnownType payload) {
        return new KnownType(kind, kind == Kind.RESULT ? "Result" : "Option", null, null, List.of(), payload);
    }

    public Kind kind() {
        return kind;
    }

    /** The name without arguments. Lists, maps, tuples and functions have a sign in its place. */
    public String name() {
        return name;
    }

    /** Whether it is a {@code Result} or an {@code Option}. */
    public boolean isFallible() {
        return kind == Kind.RESULT || kind == Kind.OPTION;
    }

    /** Whether it is one, or is defined as one. */
    public boolean standsForFallible() {
        return underlying().isFallible();
    }

    public boolean isSurelyInfallible() {
        KnownType type = underlying();
        return type.kind == Kind.BUILT_IN
                || type.kind == Kind.FUNCTION
                || (type.symbol != null && !imitatesFallible(type.symbol));
    }

    /** What {@code ?} makes of a value of this type. */
    public KnownType payload() {
        if (payload != null) {
            return payload;
        }
        return isFallible() ? argument(0) : UNKNOWN;
    }

    /** The number of a function type's parameters. */
    public int arity() {
        return arguments.size() - 1;
    }

    /** What calling a value of this type gives. */
    public KnownType result() {
        return kind == Kind.FUNCTION ? argument(arity()) : UNKNOWN;
    }

    /** Whether both are surely one type, with no type parameter in it. */
    public boolean isSameAs(KnownType other) {
        if (kind == Kind.UNKNOWN
                || kind != other.kind
                || !name.equals(other.name)
                || !hasSameOrigin(other)
                || arguments.size() != other.arguments.size()
                || (isFallible() && arguments.isEmpty())) {
            return false;
        }
        for (int i = 0; i < arguments.size(); i++) {
            if (!argument(i).isSameAs(other.argument(i))) {
                return false;
            }
        }
        return true;
    }

    Symbol.@Nullable TypeName symbol() {
        return symbol;
    }

    @SuppressWarnings("ReferenceEquality") // One declaration has one symbol.
    boolean hasSameOrigin(KnownType other) {
        if (kind == Kind.UNRESOLVED) {
            return scope != null && other.scope != null && scope.home() == other.scope.home();
        }
        return kind == other.kind && symbol == other.symbol;
    }

    private KnownType argument(int index) {
        return scope != null && index < arguments.size() ? scope.resolve(arguments.get(index)) : UNKNOWN;
    }

    /** Looks through {@code type A = B}. */
    private KnownType underlying() {
        KnownType type = this;
        for (int aliases = 0; aliases < MAX_ALIASES; aliases++) {
            if (type.symbol == null || !(type.symbol.definition().body() instanceof Type body)) {
                return type;
            }
            Declaration.TypeDefinition definition = type.symbol.definition();
            type = TypeScope.of(type.symbol.home()).with(definition.generics()).resolve(body);
        }
        return UNKNOWN;
    }

    /** A library may declare {@code Option} itself, and the compiler then takes it for the built-in one. */
    private static boolean imitatesFallible(Symbol.TypeName type) {
        Tokens tokens = type.home().tokens();
        if (type.definition().body() instanceof Part.SumBody sum
                && sum.variants().size() == 2) {
            for (Part.Variant variant : sum.variants()) {
                if (FALLIBLE_NAMES.contains(tokens.text(variant.first()))) {
                    return true;
                }
            }
        }
        return FALLIBLE_NAMES.contains(tokens.text(type.definition().name()));
    }
}
