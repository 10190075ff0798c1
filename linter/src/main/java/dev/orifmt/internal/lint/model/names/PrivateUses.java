package dev.orifmt.internal.lint.model.names;

import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.ModuleSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the files of one project may take from the private names of other modules: with {@code ::}, or as tests. */
public final class PrivateUses {
    /** Without a module, the name may be any module's. */
    record Use(@Nullable String module, String name) {}

    private static final String SEVERAL_FILES = "";

    private final Map<Use, String> users = new HashMap<>();
    private final Set<String> files = new HashSet<>();
    private final Set<String> names = new HashSet<>();

    PrivateUses() {}

    /** Whether another file may use this name of the module. */
    public boolean include(String module, String name) {
        if (!files.contains(module)) {
            // Text with no file, such as standard input, may be a copy of any module.
            return names.contains(name);
        }
        return isOutside(new Use(module, name), module) || isOutside(new Use(null, name), module);
    }

    /** Whether the symbol is a sum type of the module, with a variant that another file may use. */
    public boolean includeVariantOf(String module, @Nullable Symbol symbol) {
        return symbol instanceof Symbol.TypeName type
                && type.variantNames().stream().anyMatch(name -> include(module, name));
    }

    private boolean isOutside(Use use, String module) {
        return !users.getOrDefault(use, module).equals(module);
    }

    void add(String file, List<Use> uses) {
        files.add(file);
        for (Use use : uses) {
            names.add(use.name());
            users.merge(use, file, (earlier, later) -> earlier.equals(later) ? earlier : SEVERAL_FILES);
        }
    }

    /** The uses in one file. It is parsed only if it is a test or holds a {@code ::}. */
    static List<Use> in(String file, ModuleSource source) {
        boolean isTest = isTest(file);
        String text = source.read(file).orElse("");
        if (!isTest && !text.contains("::")) {
            return List.of();
        }
        SyntaxTree tree = Parser.parse(text);
        Tokens tokens = tree.tokens();
        List<Use> uses = new ArrayList<>();
        Set<String> loose = new HashSet<>();
        Set<String> explained = new HashSet<>();
        for (Part.Item item : tree.skeleton().items()) {
            if (item.declaration() instanceof Declaration.Import use) {
                String module = ImportPath.of(use, tokens).find(source, file).orElse(null);
                for (Part.ImportName name : use.names()) {
                    uses.add(new Use(module, tokens.text(name.name())));
                    explained.add(tokens.text(name.alias() == Tokens.NONE ? name.name() : name.alias()));
                }
                continue;
            }
            if (item.declaration() instanceof Declaration.Function function) {
                explained.add(tokens.text(function.name()));
            }
            // Any word of a test counts, and so does any word of what may be an import with a syntax error.
            if (isTest || item.declaration() instanceof Declaration.Broken) {
                addWords(item, tokens, loose, uses);
            }
        }
        loose.removeAll(explained);
        loose.forEach(name -> uses.add(new Use(null, name)));
        return uses;
    }

    private static void addWords(Part.Item item, Tokens tokens, Set<String> loose, List<Use> uses) {
        for (int token = item.first(); token < item.end(); token++) {
            if (tokens.kind(token) != TokenKind.NAME) {
                continue;
            }
            if (token > 0 && tokens.kind(token - 1) == TokenKind.DOT) {
                // The `f` of `m.f` is not the file's own `f`.
                uses.add(new Use(null, tokens.text(token)));
            } else {
                loose.add(tokens.text(token));
            }
        }
    }

    private static boolean isTest(String file) {
        return file.endsWith(".test.ori") || ("/" + file.replace('\\', '/')).contains("/_test/");
    }
}
