package dev.orifmt.internal.lint.model.definitions;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.types.Lookup;
import dev.orifmt.internal.lint.model.types.Signature;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The place where a name is declared.
 *
 * @param token the name, among the tokens of {@code home}
 */
public record Definition(Kind kind, Namespace home, int token, Key key) {
    /**
     * Equal for the declarations that are one thing to their users: the clauses of a function, a trait's method and its
     * impls, and the parameters that have the same place in those. It holds no tree, so it is equal across parses.
     *
     * @param module the location of the first such declaration; null if that is not in any source file
     * @param parameter the parameter's place, or -1
     */
    public record Key(@Nullable String module, int token, int parameter) {
        static final Key FOREIGN = new Key(null, 0, -1);

        static Key of(Namespace home, int token) {
            String location = Objects.requireNonNullElse(home.location(), "");
            return new Key(Lookup.isBuiltIn(home) ? null : location, token, -1);
        }
    }

    static Definition at(Kind kind, Namespace home, int token) {
        return new Definition(kind, home, token, Key.of(home, token));
    }

    /** Null for a module's alias, which belongs to the import, and for a symbol that is unresolved. */
    public static @Nullable Definition of(@Nullable Symbol symbol) {
        if (symbol instanceof Symbol.Function function) {
            return at(
                    Kind.FUNCTION,
                    function.home(),
                    ((Declaration.Function) function.clauses().get(0).declaration()).name());
        }
        if (symbol instanceof Symbol.ExternFunction function) {
            return at(Kind.FUNCTION, function.home(), function.function().name());
        }
        if (symbol instanceof Symbol.Constant constant) {
            return at(Kind.CONSTANT, constant.home(), constant.declaration().name());
        }
        if (symbol instanceof Symbol.TypeName type) {
            return at(Kind.TYPE, type.home(), type.definition().name());
        }
        if (symbol instanceof Symbol.Trait trait) {
            return at(Kind.TRAIT, trait.home(), trait.declaration().name());
        }
        return symbol instanceof Symbol.Variant variant
                ? at(Kind.VARIANT, variant.type().home(), variant.variant().first())
                : null;
    }

    /** The function or method that has the signature, if it is written as one. */
    public static @Nullable Definition of(@Nullable Signature signature) {
        Namespace home = signature == null ? null : signature.home();
        Declaration.Function function = signature == null ? null : signature.declaration();
        return home == null || function == null ? null : Functions.definition(home, function);
    }

    public String name() {
        return home.tokens().text(token);
    }

    /** The top-level item that holds it. */
    public Part.Item item() {
        return home.items().get(Functions.indexAt(home.items(), token));
    }

    /** The method that holds it, or else the top-level item. */
    public Part.Item innermostItem() {
        List<Part.Item> siblings = Functions.siblingsAt(home, token);
        return siblings.get(Functions.indexAt(siblings, token));
    }

    /** The parameter of this function or method, or the field of this struct or variant. */
    public @Nullable Definition part(String name) {
        if (kind == Kind.FUNCTION || kind == Kind.METHOD) {
            return Functions.parameter(this, name);
        }
        for (Part.Field field : fields()) {
            if (home.tokens().text(field.first()).equals(name)) {
                return at(Kind.FIELD, home, field.first());
            }
        }
        return null;
    }

    /** The first declarations of this method in the traits above it. There are several if unrelated traits have the name. */
    public List<Key> origins() {
        return Functions.origins(home, item().declaration(), name());
    }

    /** The fields of this struct or variant. */
    public List<Part.Field> fields() {
        if (item().declaration() instanceof Declaration.TypeDefinition type) {
            if (kind == Kind.TYPE && type.body() instanceof Part.StructBody struct) {
                return struct.fields();
            }
            if (kind == Kind.VARIANT && type.body() instanceof Part.SumBody sum) {
                return sum.variants()
                        .get(Functions.indexAt(sum.variants(), token))
                        .fields();
            }
        }
        return List.of();
    }
}
