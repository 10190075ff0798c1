package dev.orifmt.internal.lint.model.names;

import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Why a file may need an import whose name it never uses. One thread uses it. */
public final class ImportNeeds {
    private final Namespace file;
    private final TopLevelUses uses;
    // The modules that the file imports, at any depth.
    private final Set<Namespace> modules = new HashSet<>();
    private boolean areAllRead = true;
    private @Nullable Set<String> members;

    public ImportNeeds(Namespace file, TopLevelUses uses) {
        this.file = file;
        this.uses = uses;
        Deque<Namespace> pending = new ArrayDeque<>(List.of(file));
        while (areAllRead && !pending.isEmpty()) {
            Namespace importer = pending.remove();
            for (Declaration.Import use : importer.importDeclarations()) {
                Namespace target = importer.moduleOf(use);
                if (target == null || !target.isComplete()) {
                    areAllRead &= ImportPath.of(use, importer.tokens()).isInLibrary();
                } else if (modules.add(target)) {
                    pending.add(target);
                }
            }
        }
    }

    /** Whether an imported module may look the name up in the file, as the February interpreter does. */
    public boolean mayNeed(String name) {
        return !areAllRead || modules.stream().anyMatch(module -> module.uses().needsFromCaller(name));
    }

    /** Newer compilers bring a type into scope, with its variants, when an imported function's signature names it. */
    public boolean mayBringType(String name) {
        Symbol symbol = file.lookUp(name);
        if (symbol instanceof Symbol.Function function) {
            return function.clauses().stream().anyMatch(clause -> namesUsedType(clause, function.home()));
        }
        return symbol instanceof Symbol.Alias alias
                && alias.target().tree().skeleton().items().stream()
                        .anyMatch(item -> item.isPublic() && namesUsedType(item, alias.target()));
    }

    private boolean namesUsedType(Part.Item item, Namespace home) {
        if (!(item.declaration() instanceof Declaration.Function function)) {
            return false;
        }
        Expr body = function.body();
        for (int token = function.open(); token < (body == null ? function.end() : body.first()); token++) {
            String word = home.tokens().text(token);
            if (home.declares(word)
                    && !file.declares(word)
                    && home.lookUp(word) instanceof Symbol.TypeName type
                    && (uses.include(word) || type.variantNames().stream().anyMatch(this::isUsedUndeclared))) {
                return true;
            }
        }
        return false;
    }

    private boolean isUsedUndeclared(String name) {
        return uses.include(name) && file.lookUpValue(name) == null;
    }

    /** Newer compilers know the impls of a module only in the files that import it. */
    public boolean mayBringMethod(Declaration.Import use) {
        Namespace module = file.moduleOf(use);
        return module != null && members().stream().anyMatch(module.uses()::declaresMethod);
    }

    private Set<String> members() {
        if (members == null) {
            members = new HashSet<>();
            Tokens tokens = file.tokens();
            for (int token = 1; token < tokens.count(); token++) {
                if (tokens.kind(token - 1) == TokenKind.DOT && tokens.kind(token + 1) == TokenKind.OPEN_PAREN) {
                    members.add(tokens.text(token));
                }
            }
        }
        return members;
    }
}
