package dev.orifmt.internal.lint.model.types;

import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells by tokens alone where {@link Types} cannot find a {@code Result} or an {@code Option}, at a tenth of the cost of
 * finding the types. Such a type comes from an index, from {@code as?}, or from a word: its own name, a variant, a
 * built-in method, a name from another module, or a function with one of those in its signature.
 */
public final class FallibleSources {
    private static final NameSet BUILT_IN = builtInWords();

    private final Tokens tokens;
    // The first tokens of the items that hold a source, the file's functions aside.
    private final BitSet reached = new BitSet();
    private @Nullable NameSet functions;
    // A field, a variant or an operator may give the value. Those are not followed.
    private boolean isAnywhere;

    public FallibleSources(SyntaxTree tree, @Nullable Namespace prelude, Predicate<Declaration.Import> isFound) {
        tokens = tree.tokens();
        List<Part.Item> items = tree.skeleton().items();
        NameSet words = new NameSet(BUILT_IN);
        if (prelude != null) {
            prelude.exportedNames().forEach(words::add);
        }
        for (Part.Item item : items) {
            if (item.declaration() instanceof Declaration.Import use && isFound.test(use)) {
                addImported(use, words);
            }
        }
        for (Part.Item item : items) {
            int source = firstSource(tokens, item.first(), item.end(), words);
            if (source != Tokens.NONE) {
                note(item, source);
            }
        }
    }

    /** False if no expression of the item has a type with a {@code Result} or an {@code Option} in it. */
    public boolean mayReach(Part.Item item) {
        return isAnywhere
                || reached.get(item.first())
                || (functions != null && firstSource(tokens, item.first(), item.end(), functions) != Tokens.NONE);
    }

    private void addImported(Declaration.Import use, NameSet words) {
        // An extension can give an operator, which no word names.
        isAnywhere |= use.isExtension();
        for (int token = use.first(); token < use.end(); token++) {
            if (tokens.kind(token) == TokenKind.NAME) {
                words.add(tokens.text(token));
            }
        }
    }

    private void note(Part.Item item, int source) {
        if (item.declaration() instanceof Declaration.Function function) {
            reached.set(item.first());
            if (source < Signatures.headerEnd(function)) {
                functions = functions == null ? new NameSet() : functions;
                functions.add(tokens.text(function.name()));
            }
        } else {
            isAnywhere |= !(item.declaration() instanceof Declaration.Import);
        }
    }

    private static int firstSource(Tokens tokens, int first, int end, NameSet words) {
        for (int token = first; token < end; token++) {
            TokenKind kind = tokens.kind(token);
            if (kind == TokenKind.NAME
                    ? words.include(tokens, token)
                    : kind == TokenKind.QUESTION || (kind == TokenKind.OPEN_BRACKET && mayIndex(tokens, token))) {
                return token;
            }
        }
        return Tokens.NONE;
    }

    private static boolean mayIndex(Tokens tokens, int bracket) {
        return switch (tokens.kind(bracket - 1)) {
            case COLON, COMMA, ASSIGN, HASH, LESS, ARROW, IN, OPEN_PAREN, OPEN_BRACKET -> false;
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
                            && firstSource(tokens, member.first(), member.end(), own) != Tokens.NONE) {
                        all.add(tokens.text(method.name()));
                    }
                }
            }
        }
        return all;
    }
}
