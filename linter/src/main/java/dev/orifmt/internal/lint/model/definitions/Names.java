package dev.orifmt.internal.lint.model.definitions;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says what a name stands for where no dot and no label is involved: a local, a type parameter or a top-level name. */
public final class Names {
    private final Namespace file;
    private final Tokens tokens;
    private final Scopes scopes;
    private final Map<String, Integer> moduleAliases = new HashMap<>();
    private @Nullable Map<String, Symbol.Variant> importedVariants;

    public Names(Namespace file, Scopes scopes) {
        this.file = file;
        this.scopes = scopes;
        tokens = file.tokens();
        for (Part.Item item : file.items()) {
            if (item.declaration() instanceof Declaration.Import use && use.alias() != Tokens.NONE) {
                moduleAliases.putIfAbsent(tokens.text(use.alias()), use.alias());
            }
        }
    }

    /** A name in an expression or a pattern. */
    public @Nullable Definition value(int token, Node place) {
        Binding binding = scopes.bindingAt(token);
        if (binding != null && !isVariant(binding)) {
            return local(binding);
        }
        Definition parameter = typeParameter(tokens.text(token), place);
        return parameter != null ? parameter : global(tokens.text(token));
    }

    /** A top-level name as an expression sees it. */
    public @Nullable Definition global(String name) {
        Symbol symbol = file.lookUpValue(name);
        return symbol == null ? Definition.of(importedVariants().get(name)) : definition(name, symbol);
    }

    /** The first name of a type. */
    @Nullable
    Definition type(int token, Node place) {
        String name = tokens.text(token);
        Definition parameter = typeParameter(name, place);
        return parameter != null ? parameter : definition(name, file.lookUp(name));
    }

    public Definition local(Binding binding) {
        Node pattern = binding.site();
        int first = binding.token();
        Node owner = scopes.parent(pattern);
        for (; owner instanceof Pattern; owner = scopes.parent(owner)) {
            first = owner instanceof Pattern.Or ? firstAlternative(owner, binding.token()) : first;
        }
        if (!(owner instanceof Part.Parameter parameter)) {
            return Definition.at(Kind.LOCAL, file, first);
        }
        if (scopes.parent(parameter) instanceof Declaration.Function function && Functions.nameOf(parameter) == first) {
            int index = Functions.indexAt(function.parameters(), first);
            return Functions.parameter(Functions.definition(file, function), index, first);
        }
        return Definition.at(Kind.PARAMETER, file, first);
    }

    /** The variants of the types that the file imports. They are in scope without an import of their own. */
    public Map<String, Symbol.Variant> importedVariants() {
        if (importedVariants == null) {
            importedVariants = new HashMap<>();
            for (String name : file.importedNames()) {
                if (file.lookUp(name) instanceof Symbol.TypeName type
                        && type.definition().body() instanceof Part.SumBody sum) {
                    for (Part.Variant variant : sum.variants()) {
                        importedVariants.put(
                                type.home().tokens().text(variant.first()), new Symbol.Variant(type, variant));
                    }
                }
            }
        }
        return importedVariants;
    }

    /** A pattern that is a capitalised name alone matches a variant, and declares nothing. */
    public boolean isVariant(Binding binding) {
        return Character.isUpperCase(tokens.text(binding.token()).charAt(0))
                && tokens.kind(binding.token() - 1) != TokenKind.DOLLAR
                && binding.site() instanceof Pattern.Name;
    }

    private @Nullable Definition definition(String name, @Nullable Symbol symbol) {
        Integer alias = moduleAliases.get(name);
        return alias == null ? Definition.of(symbol) : Definition.at(Kind.MODULE, file, alias);
    }

    /** In {@code A(x) | B(x)}, both declare one local. */
    private int firstAlternative(Node alternatives, int declaration) {
        int token = alternatives.first();
        while (scopes.bindingAt(token) == null || !tokens.text(token).equals(tokens.text(declaration))) {
            token++;
        }
        return token;
    }

    private @Nullable Definition typeParameter(String name, Node place) {
        for (Node node = place; node != null; node = scopes.parent(node)) {
            Part.Generics generics = genericsOf(node);
            for (int i = 0; generics != null && i < generics.parameters().size(); i++) {
                int declared = generics.parameters().get(i).name();
                if (tokens.isName(declared, name)) {
                    return Definition.at(Kind.TYPE_PARAMETER, file, declared);
                }
            }
        }
        return null;
    }

    public static Part.@Nullable Generics genericsOf(Node node) {
        if (node instanceof Declaration.Function function) {
            return function.generics();
        }
        if (node instanceof Declaration.TypeDefinition type) {
            return type.generics();
        }
        if (node instanceof Declaration.Trait trait) {
            return trait.generics();
        }
        return node instanceof Declaration.Impl impl ? impl.generics() : null;
    }
}
