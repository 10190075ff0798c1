package dev.orifmt.internal.lint.pipes;

import dev.orifmt.internal.lint.names.Modules;
import dev.orifmt.internal.lint.names.Namespace;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What holds for a whole file, and is shared by each {@link Program} of some of its items. One thread uses it. */
public final class FileFacts {
    final SyntaxTree tree;
    final Namespace names;
    private final Set<String> usedNames = new HashSet<>();
    private final Map<String, String> freshNames = new HashMap<>();

    public FileFacts(SyntaxTree tree, @Nullable String location, Modules modules) {
        this.tree = tree;
        names = new Namespace(tree, location, modules);
    }

    String freshName(String wanted) {
        Tokens tokens = tree.tokens();
        if (freshNames.isEmpty()) {
            for (int token = 0; token < tokens.count(); token++) {
                if (tokens.kind(token) == TokenKind.NAME) {
                    usedNames.add(tokens.text(token));
                }
            }
        }
        String name = freshNames.getOrDefault(wanted, wanted);
        for (int number = 2; usedNames.contains(name); number++) {
            name = wanted + number;
        }
        freshNames.put(wanted, name);
        return name;
    }
}
