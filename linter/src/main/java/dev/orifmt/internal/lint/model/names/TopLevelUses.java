package dev.orifmt.internal.lint.model.names;

import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.scopes.Declarations;
import dev.orifmt.internal.lint.model.scopes.Reference;
import dev.orifmt.internal.lint.model.scopes.References;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.Tokens;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which top-level names a file's code uses. A declaration that names itself does not use itself. */
public final class TopLevelUses {
    private static final int TOKENS_IN_A_BATCH = 5_000;

    private final SyntaxTree tree;
    private final Tokens tokens;
    private final Set<String> used = new HashSet<>();
    private final Set<String> recursive = new HashSet<>();
    private final Set<String> declared = new HashSet<>();
    private final Set<String> methods = new HashSet<>();
    private @Nullable Set<String> usedByHelpers;

    private TopLevelUses(SyntaxTree tree) {
        this.tree = tree;
        tokens = tree.tokens();
    }

    /** From the scopes and references of all of a file's items. */
    public static TopLevelUses of(SyntaxTree tree, Scopes scopes, References references) {
        TopLevelUses uses = new TopLevelUses(tree);
        uses.add(tree.root().items(), scopes, references);
        return uses;
    }

    /** Looks at a few items at a time, so that a large file takes little memory. */
    public static TopLevelUses of(SyntaxTree tree) {
        TopLevelUses uses = new TopLevelUses(tree);
        tree.forEachBatch(tree.skeleton().items(), TOKENS_IN_A_BATCH, batch -> {
            Scopes scopes = new Scopes(tree.tokens(), batch);
            uses.add(batch, scopes, new References(tree.tokens(), scopes));
        });
        return uses;
    }

    public boolean include(String name) {
        return used.contains(name);
    }

    /** Whether the symbol is a sum type with a variant that is used. */
    public boolean includeVariantOf(@Nullable Symbol symbol) {
        return symbol instanceof Symbol.TypeName type
                && type.variantNames().stream().anyMatch(this::include);
    }

    /**
     * Whether the February interpreter looks the name up in the file that imports this one. It gives an imported
     * function the names that the module declares, and gives none to the functions that it calls in turn.
     */
    synchronized boolean needsFromCaller(String name) {
        if (!declared.contains(name)) {
            return used.contains(name);
        }
        if (usedByHelpers == null) {
            List<Part.Item> helpers = tree.skeleton().items().stream()
                    .filter(item -> item.declaration() instanceof Declaration.Function function
                            && isCalledHere(tokens.text(function.name())))
                    .toList();
            Set<String> names = new HashSet<>();
            tree.forEachBatch(helpers, TOKENS_IN_A_BATCH, batch -> {
                References references = new References(tokens, new Scopes(tokens, batch));
                references.all().forEach(reference -> names.add(reference.name()));
            });
            usedByHelpers = names;
        }
        return usedByHelpers.contains(name);
    }

    private boolean isCalledHere(String function) {
        return used.contains(function) || recursive.contains(function);
    }

    boolean declaresMethod(String name) {
        return methods.contains(name);
    }

    private void addMethods(Declaration.Impl impl) {
        for (Part.Item member : impl.members().items()) {
            if (member.declaration() instanceof Declaration.Function method) {
                methods.add(tokens.text(method.name()));
            }
        }
    }

    private void add(List<Part.Item> items, Scopes scopes, References references) {
        // References are in the order of their items.
        List<Reference> all = references.all();
        int next = 0;
        for (Part.Item item : items) {
            Declaration declaration = item.declaration();
            int name = Declarations.nameOf(declaration);
            String own = name == Tokens.NONE ? "" : tokens.text(name);
            declared.add(own);
            for (; next < all.size() && all.get(next).token() < item.end(); next++) {
                Reference reference = all.get(next);
                (reference.name().equals(own) ? recursive : used).add(reference.name());
            }
            if (declaration instanceof Declaration.Impl impl) {
                addMethods(impl);
            } else if (declaration instanceof Declaration.Import use && use.isExtension()) {
                use.names().forEach(extended -> used.add(tokens.text(extended.name())));
            }
        }
        for (Binding binding : scopes.bindings()) {
            if (Declarations.mayCompare(binding, scopes, tokens)) {
                used.add(tokens.text(binding.token()));
            }
        }
    }
}
