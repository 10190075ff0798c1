package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.internal.syntax.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A type, as far as it is known: any part of it may be {@link #UNKNOWN}. Immutable. */
public final class KnownType {
    public enum Kind {
        UNKNOWN,
        /** A name whose declaration was not found. It equals only itself. */
        UNRESOLVED,
        RESULT,
        OPTION,
        BUILT_IN,
        /** Its arguments are its parameters and then its result. */
        FUNCTION,
        DECLARED,
        /** A trait, or several with {@code +}, as a bound or as the type of a value. */
        TRAIT,
        /** A type parameter, or a trait's {@code Self}. */
        PARAMETER
    }

    static final String LIST = "[]";
    static final String FIXED_LIST = "[max]";
    static final String MAP = "{}";
    static final String TUPLE = "()";
    static final String ALL_OF = "+";

    public static final KnownType UNKNOWN = new KnownType(Kind.UNKNOWN, "_", null, List.of());
    /** As unknown as {@link #UNKNOWN}. Only {@link Signature#neverReturns} tells them apart. */
    static final KnownType NEVER = new KnownType(Kind.UNKNOWN, "_", null, List.of());

    static final KnownType INT = builtIn("int");
    static final KnownType BOOL = builtIn("bool");
    static final KnownType STR = builtIn("str");
    static final KnownType VOID = builtIn("void");

    // A step can double a type. One with more parts forgets its arguments, so that every step costs the same.
    private static final int MAX_PARTS = 64;
    private static final int MAX_ALIASES = 16;
    private static final int MAX_FIELD_DEPTH = 2;
    private static final Set<String> FALLIBLE_NAMES = Set.of("Result", "Option", "Ok", "Err", "Some");

    private final Kind kind;
    private final String name;
    // What tells apart two types of one name: a symbol, a type parameter, or the module that lacks the name.
    private final @Nullable Object origin;
    private final List<KnownType> arguments;
    private final int parts;
    private final boolean holdsFallible;
    private final @Nullable Node maker;

    private KnownType(Kind kind, String name, @Nullable Object origin, List<KnownType> arguments) {
        this(kind, name, origin, arguments, null);
    }

    private KnownType(
            Kind kind, String name, @Nullable Object origin, List<KnownType> arguments, @Nullable Node maker) {
        this.maker = maker;
        this.kind = kind;
        this.name = name;
        this.origin = origin;
        int count = 1;
        boolean isInside = false;
        for (KnownType argument : arguments) {
            count += argument.parts;
            isInside |= argument.holdsFallible;
        }
        holdsFallible = isInside || kind == Kind.RESULT || kind == Kind.OPTION;
        this.arguments = count > MAX_PARTS ? Collections.nCopies(arguments.size(), UNKNOWN) : arguments;
        parts = count > MAX_PARTS ? arguments.size() + 1 : count;
    }

    static KnownType builtIn(String name, KnownType... arguments) {
        return builtIn(name, List.of(arguments));
    }

    static KnownType builtIn(String name, List<KnownType> arguments) {
        Kind kind = name.equals("Result") ? Kind.RESULT : name.equals("Option") ? Kind.OPTION : Kind.BUILT_IN;
        return new KnownType(kind, name, null, arguments);
    }

    static KnownType tuple(List<KnownType> elements) {
        return elements.isEmpty() ? VOID : elements.size() > MAX_PARTS ? builtIn(TUPLE) : builtIn(TUPLE, elements);
    }

    static KnownType function(List<KnownType> parameters, KnownType result) {
        List<KnownType> arguments = new ArrayList<>(parameters);
        arguments.add(result);
        return new KnownType(Kind.FUNCTION, "->", null, arguments);
    }

    static KnownType declared(Symbol.TypeName symbol, List<KnownType> arguments) {
        String name = symbol.home().tokens().text(symbol.definition().name());
        return new KnownType(Kind.DECLARED, name, symbol, arguments);
    }

    static KnownType trait(Symbol.Trait symbol, List<KnownType> arguments) {
        String name = symbol.home().tokens().text(symbol.declaration().name());
        return new KnownType(Kind.TRAIT, name, symbol, arguments);
    }

    static KnownType allOf(List<KnownType> traits) {
        return new KnownType(Kind.TRAIT, ALL_OF, null, traits);
    }

    static KnownType parameter(String name, TypeParameter parameter) {
        return new KnownType(Kind.PARAMETER, name, parameter, List.of());
    }

    static KnownType unresolved(String name, Namespace home, List<KnownType> arguments) {
        return new KnownType(Kind.UNRESOLVED, name, home, arguments);
    }

    /** The type of values that must all have one, such as the branches of an {@code if}. */
    static KnownType common(List<KnownType> types) {
        KnownType common = UNKNOWN;
        for (KnownType type : types) {
            if (common.isKnown() && type.isKnown() && !common.hasSameOrigin(type)) {
                return UNKNOWN;
            }
            common = common.completedBy(type);
        }
        return common;
    }

    public Kind kind() {
        return kind;
    }

    /** The name without arguments. Lists, maps, tuples and functions have a sign in its place. */
    public String name() {
        return name;
    }

    /** Whether anything is known of it. */
    public boolean isKnown() {
        return kind != Kind.UNKNOWN;
    }

    /** Whether it is a {@code Result} or an {@code Option}. */
    public boolean isFallible() {
        return kind == Kind.RESULT || kind == Kind.OPTION;
    }

    /** Whether it is one, or has one among its arguments at any depth. */
    boolean holdsFallible() {
        return holdsFallible;
    }

    /**
     * For a {@code Result} or an {@code Option}, the call, index, cast or step of this file that gave it, if that is known.
     * It travels with the type through names and containers, and is no part of what the type is.
     */
    public @Nullable Node maker() {
        return maker;
    }

    /** Whether this type, or one among its arguments, has that maker. */
    public boolean holdsValueOf(Node other) {
        return Shapes.same(maker, other) || arguments.stream().anyMatch(argument -> argument.holdsValueOf(other));
    }

    KnownType madeBy(Node node) {
        return isFallible() ? new KnownType(kind, name, origin, arguments, node) : this;
    }

    /** Whether it is built in, or is a declared struct or sum. No other type stands in for such a type. */
    boolean isConcrete() {
        return kind == Kind.BUILT_IN
                || isFallible()
                || (origin instanceof Symbol.TypeName symbol
                        && !(symbol.definition().body() instanceof Type)
                        && !imitatesFallible(symbol));
    }

    /** Whether it is one, or is defined as one. */
    public boolean standsForFallible() {
        return underlying().isFallible();
    }

    public boolean isSurelyInfallible() {
        KnownType type = underlying();
        return type.kind == Kind.BUILT_IN
                || type.kind == Kind.FUNCTION
                || (type.origin instanceof Symbol.TypeName symbol && !imitatesFallible(symbol));
    }

    public boolean isBool() {
        return is("bool");
    }

    public boolean isList() {
        return is(LIST) || is(FIXED_LIST);
    }

    public boolean isIterator() {
        return is("Iterator") || is("DoubleEndedIterator");
    }

    /** False only if no part of such a value is a {@code float}, so that the value equals itself. */
    public boolean mayHoldFloat() {
        return mayHoldFloat(0);
    }

    private boolean mayHoldFloat(int depth) {
        // A declared type's parameters are judged by its arguments.
        boolean isOpen = kind == Kind.UNKNOWN || kind == Kind.UNRESOLVED || kind == Kind.TRAIT || kind == Kind.FUNCTION;
        if (isOpen || is("float") || (kind == Kind.PARAMETER && depth == 0) || (is(TUPLE) && arguments.isEmpty())) {
            return true;
        }
        if (arguments.stream().anyMatch(argument -> argument.mayHoldFloat(depth))) {
            return true;
        }
        if (!(origin instanceof Symbol.TypeName symbol)) {
            return false;
        }
        boolean lacksArguments = symbol.definition().generics() != null && arguments.isEmpty();
        return lacksArguments
                || depth == MAX_FIELD_DEPTH
                || mayHoldFloat(symbol.definition().body(), TypeScope.of(symbol), depth + 1);
    }

    private static boolean mayHoldFloat(Node part, TypeScope scope, int depth) {
        if (part instanceof Type written) {
            return scope.resolve(written).mayHoldFloat(depth);
        }
        List<Node> children = new ArrayList<>();
        part.forEachChild(children::add);
        return children.stream().anyMatch(child -> mayHoldFloat(child, scope, depth));
    }

    /** What {@code ?} makes of a value of this type. */
    public KnownType payload() {
        return isFallible() ? argument(0) : UNKNOWN;
    }

    /** The number of a function type's parameters. */
    public int arity() {
        return arguments.size() - 1;
    }

    /** The type of a function type's parameter. */
    public KnownType parameterType(int index) {
        return kind == Kind.FUNCTION ? argument(index) : UNKNOWN;
    }

    /** What calling a value of this type gives. */
    public KnownType result() {
        return kind == Kind.FUNCTION ? argument(arity()) : UNKNOWN;
    }

    /** Whether both are surely one type, with no type parameter in it. */
    public boolean isSameAs(KnownType other) {
        return isSame(other, false);
    }

    /** Whether both are surely one type, where each type parameter stands for one type. */
    public boolean isSameInOneFunction(KnownType other) {
        return isSame(other, true);
    }

    private boolean isSame(KnownType other, boolean parametersCount) {
        if (!isKnown() || (kind == Kind.PARAMETER && !parametersCount) || !hasSameOrigin(other)) {
            return false;
        }
        for (int i = 0; i < Math.max(arguments.size(), other.arguments.size()); i++) {
            if (!argument(i).isSame(other.argument(i), parametersCount)) {
                return false;
            }
        }
        return true;
    }

    /** As Ori writes it, with {@code _} for each part that is unknown. */
    @Override
    public String toString() {
        return switch (name) {
            case LIST -> "[" + argument(0) + "]";
            case FIXED_LIST -> "[" + argument(0) + ", max _]";
            case MAP -> "{" + argument(0) + ": " + argument(1) + "}";
            case TUPLE ->
                "(" + joined(arguments, ", ") + (arguments.isEmpty() ? "...)" : arguments.size() == 1 ? ",)" : ")");
            case ALL_OF -> joined(arguments, " + ");
            case "->" -> "(" + joined(arguments.subList(0, arity()), ", ") + ") -> " + result();
            default -> arguments.isEmpty() ? name : name + "<" + joined(arguments, ", ") + ">";
        };
    }

    /** Whether it is the built-in type of that name. */
    boolean is(String builtInName) {
        return origin == null && name.equals(builtInName);
    }

    List<KnownType> arguments() {
        return arguments;
    }

    KnownType argument(int index) {
        return index < arguments.size() ? arguments.get(index) : UNKNOWN;
    }

    KnownType withArguments(List<KnownType> others) {
        return new KnownType(kind, name, origin, others, maker);
    }

    public Symbol.@Nullable TypeName symbol() {
        return origin instanceof Symbol.TypeName symbol ? symbol : null;
    }

    Symbol.@Nullable Trait trait() {
        return origin instanceof Symbol.Trait trait ? trait : null;
    }

    @Nullable
    TypeParameter parameter() {
        return origin instanceof TypeParameter parameter ? parameter : null;
    }

    /** Whether both are one type but for their arguments. */
    boolean hasSameOrigin(KnownType other) {
        if (origin instanceof TypeParameter one && other.origin instanceof TypeParameter another) {
            return Shapes.same(one.declaration(), another.declaration());
        }
        boolean countMatters = kind == Kind.FUNCTION || is(TUPLE);
        return kind == other.kind
                && origin == other.origin
                && name.equals(other.name)
                && (!countMatters || arguments.size() == other.arguments.size());
    }

    /** This type, with the parts that only the other one knows. */
    KnownType completedBy(KnownType other) {
        if (!isKnown()) {
            return other;
        }
        if (other.arguments.isEmpty() || !hasSameOrigin(other)) {
            return this;
        }
        List<KnownType> completed = new ArrayList<>();
        for (int i = 0; i < Math.max(arguments.size(), other.arguments.size()); i++) {
            completed.add(argument(i).completedBy(other.argument(i)));
        }
        return withArguments(completed);
    }

    /** Looks through {@code type A = B}. */
    private KnownType underlying() {
        KnownType type = this;
        for (int aliases = 0; aliases < MAX_ALIASES; aliases++) {
            if (!(type.origin instanceof Symbol.TypeName symbol)
                    || !(symbol.definition().body() instanceof Type body)) {
                return type;
            }
            type = TypeScope.of(symbol).resolve(body);
        }
        return UNKNOWN;
    }

    private static String joined(List<KnownType> types, String separator) {
        StringBuilder text = new StringBuilder();
        for (KnownType type : types) {
            text.append(text.length() == 0 ? "" : separator).append(type);
        }
        return text.toString();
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
