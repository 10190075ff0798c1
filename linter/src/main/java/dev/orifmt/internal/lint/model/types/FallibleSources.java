package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells by tokens alone where {@link Types} cannot find a {@code Result} or an {@code Option}, at a tenth of the cost of
 * finding the types. Such a type comes from an index, from {@code as?}, or from a word: its own name, a variant, a
 * built-in method, a name from another module, or a function with one of those in its signature.
 */
public final class FallibleSources {
    private static final NameSet BUILT_IN = builtInWords();

    private final Tokens tokens;
    private final NameSet words = new NameSet(BUILT_IN);
    // A field, a variant or an operator may give the value. Those are not followed.
    private boolean isAnywhere;

    /** @param names asked for only if the file has imports */
    public FallibleSources(
            Tokens tokens, List<Part.Item> items, Supplier<Namespace> names, @Nullable Namespace prelude) {
        this.tokens = tokens;
        if (prelude != null) {
            prelude.exportedNames().forEach(words::add);
        }
        for (Part.Item item : items) {
            if (item.declaration() instanceof Declaration.Import use) {
                addImported(use, names.get());
            }
        }
        for (Part.Item item : items) {
            if (item.declaration() instanceof Declaration.Function function) {
                if (anyIn(tokens, function.name() + 1, Signatures.headerEnd(function), words)) {
                    words.add(tokens.text(function.name()));
                }
            } else if (!isAnywhere && !(item.declaration() instanceof Declaration.Import)) {
                isAnywhere = anyIn(tokens, item.first(), item.end(), words);
            }
        }
    }

    /** False if no expression of the item has a type with a {@code Result} or an {@code Option} in it. */
    public boolean mayReach(Part.Item item) {
        return isAnywhere || anyIn(tokens, item.first(), item.end(), words);
    }

    private void addImported(Declaration.Import use, Namespace file) {
        if (file.moduleOf(use) != null) {
            // An extension can give an operator, which no word names.
            isAnywhere |= use.isExtension();
            for (int token = use.first(); token < use.end(); token++) {
                if (tokens.kind(token) == TokenKind.NAME) {
                    words.add(tokens.text(token));
                }
            }
        }
    }

    private static boolean anyIn(Tokens tokens, int first, int end, NameSet words) {
        for (int token = first; token < end; token++) {
            TokenKind kind = tokens.kind(token);
            if (kind == TokenKind.NAME
                    ? words.include(tokens, token)
                    : kind == TokenKind.QUESTION || (kind == TokenKind.OPEN_BRACKET && mayIndex(tokens, token))) {
                return true;
            }
        }
        return false;
    }

    private static boolean mayIndex(Tokens tokens, int bracket) {
        return switch (tokens.kind(bracket - 1)) {
            case COLON, COMMA, ASSIGN, ARROW, IN, OPEN_PAREN, OPEN_BRACKET -> false;
            default -> true;
        };
    }

    private static NameSet builtInWords() {
        NameSet own = new NameSet();
        List.of("Option", "Some", "None", "Result", "Ok", "Err").forEach(own::add);
        NameSet all = new NameSet(own);
        Tokens tokens = BuiltIns.module().tokens();
        for (Declaration.Impl impl : BuiltIns.module().impls()) {
            // The methods of an Option need one to begin with.
            if (!own.include(tokens, impl.target().first())) {
                for (Part.Item member : impl.members().items()) {
                    if (member.declaration() instanceof Declaration.Function method
                            && anyIn(tokens, member.first(), member.end(), own)) {
                        all.add(tokens.text(method.name()));
                    }
                }
            }
        }
        return all;
    }
}
