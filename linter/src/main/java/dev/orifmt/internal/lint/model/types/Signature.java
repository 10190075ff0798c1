package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How a function, method or constructor is called. */
public final class Signature {
    public enum Kind {
        FUNCTION,
        /** Its first parameter is {@code self}. */
        METHOD,
        /** A member of a type or trait that takes no {@code self}. */
        ASSOCIATED,
        CONSTRUCTOR,
        CLOSURE,
        BUILT_IN,
        /** Releases of Ori call its parameters differently, so no name of an argument is surely wrong. */
        BUILT_IN_METHOD
    }

    private final Kind kind;
    private final List<Parameter> parameters;
    private final Map<String, Integer> indexes;
    private final boolean isVariadic;
    private final boolean namesMayVary;
    private final @Nullable Namespace home;
    private final Declaration.@Nullable Function declaration;
    private final Part.@Nullable Generics generics;
    private final Supplier<KnownType> result;
    private final Substitution settled;
    // Threads may race to set it, which is harmless since a type is immutable.
    private @Nullable KnownType declaredResult;

    /**
     * @param declaration the first clause, if it is written as a function
     * @param generics the type parameters that {@code f<int>} gives
     * @param result resolves the declared result
     */
    Signature(
            Kind kind,
            List<Parameter> parameters,
            Map<String, Integer> indexes,
            boolean isVariadic,
            @Nullable Namespace home,
            Declaration.@Nullable Function declaration,
            Part.@Nullable Generics generics,
            Supplier<KnownType> result) {
        this.kind = kind;
        this.parameters = parameters;
        this.indexes = indexes;
        this.isVariadic = isVariadic;
        namesMayVary = false;
        this.home = home;
        this.declaration = declaration;
        this.generics = generics;
        this.result = result;
        settled = new Substitution();
    }

    private Signature(Signature other, Kind kind, Substitution settled, boolean namesMayVary) {
        this.namesMayVary = namesMayVary;
        this.kind = kind;
        this.settled = settled;
        parameters = other.parameters;
        indexes = other.indexes;
        isVariadic = other.isVariadic;
        home = other.home;
        declaration = other.declaration;
        generics = other.generics;
        result = other::declaredResult;
    }

    public Kind kind() {
        return kind;
    }

    /** The first clause, if it is written as a function. */
    public Declaration.@Nullable Function declaration() {
        return declaration;
    }

    /** The module of its {@link #declaration}. */
    public @Nullable Namespace home() {
        return home;
    }

    /** Whether it takes {@code self}. */
    public boolean isMethod() {
        return kind == Kind.METHOD || kind == Kind.BUILT_IN_METHOD;
    }

    /** Without {@code self}. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** The parameter for each name that any clause uses. */
    public Map<String, Integer> indexes() {
        return indexes;
    }

    /** Whether a call may rightly use other names: those of another release, or those of the method's trait. */
    boolean namesMayVary() {
        return namesMayVary;
    }

    public boolean isVariadic() {
        return isVariadic;
    }

    /** Whether it has a {@code uses} clause. */
    public boolean usesCapability() {
        return declaration != null && declaration.clauses().stream().anyMatch(Part.Uses.class::isInstance);
    }

    /** The parameter's type, in which a type parameter is unknown unless the receiver or {@code f<int>} settles it. */
    public KnownType typeOf(Parameter parameter) {
        return settled.apply(parameter.declaredType());
    }

    /** Whether it is a function or method that is declared to return {@code Never}. */
    @SuppressWarnings("ReferenceEquality") // There is one such type, and it equals any unknown one.
    public boolean neverReturns() {
        return declaration != null && declaredResult() == KnownType.NEVER;
    }

    KnownType declaredResult() {
        KnownType known = declaredResult;
        if (known == null) {
            known = result.get();
            declaredResult = known;
        }
        return known;
    }

    /** What is known of its type parameters before the arguments are, for a call to add to. */
    Substitution substitution() {
        return settled.copy();
    }

    Signature as(Kind other) {
        return new Signature(this, other, settled, other == Kind.BUILT_IN_METHOD);
    }

    Signature with(Substitution substitution) {
        return new Signature(this, kind, substitution, namesMayVary);
    }

    Signature withVaryingNames() {
        return new Signature(this, kind, settled, true);
    }

    Signature withTypeArguments(List<KnownType> arguments) {
        Substitution substitution = substitution();
        substitution.bind(generics, arguments);
        return with(substitution);
    }

    /** The type that it has as a value. */
    public KnownType asType() {
        List<KnownType> types = new ArrayList<>();
        for (Parameter parameter : parameters) {
            types.add(typeOf(parameter));
        }
        return KnownType.function(types, settled.apply(declaredResult()));
    }
}
