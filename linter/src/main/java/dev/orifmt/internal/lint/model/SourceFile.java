package dev.orifmt.internal.lint.model;

import dev.orifmt.internal.lint.model.names.ImportNeeds;
import dev.orifmt.internal.lint.model.names.Modules;
import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.TopLevelUses;
import dev.orifmt.internal.lint.model.scopes.Attributes;
import dev.orifmt.internal.lint.model.types.FallibleSources;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One parsed file among its modules: what holds for all of it, whichever declarations are modelled. One thread uses it. */
public final class SourceFile {
    // Up to this size, the rules about unused names share one model with the other rules.
    private static final int MOST_TOKENS_SHARED = 100_000;

    private final SyntaxTree tree;
    private final @Nullable String location;
    private final Modules modules;
    private final Set<String> usedNames = new HashSet<>();
    private final Map<String, String> freshNames = new HashMap<>();
    private @Nullable Namespace names;
    private @Nullable Model model;
    private @Nullable TopLevelUses uses;
    private @Nullable ImportNeeds importNeeds;
    private @Nullable FallibleSources fallibleSources;

    /** @param location the file's name for its modules; with null, no import is resolved */
    public SourceFile(SyntaxTree tree, @Nullable String location, Modules modules) {
        this.tree = tree;
        this.location = location;
        this.modules = modules;
    }

    public SyntaxTree tree() {
        return tree;
    }

    public Tokens tokens() {
        return tree.tokens();
    }

    public @Nullable String location() {
        return location;
    }

    public Modules modules() {
        return modules;
    }

    /** The file's top-level names. */
    public Namespace names() {
        if (names == null) {
            names = new Namespace(tree, location, modules);
        }
        return names;
    }

    /** The model of all declarations. In a large file it takes much memory, so default rules do without it. */
    public Model model() {
        if (model == null) {
            model = new Model(this, tree.root().items());
        }
        return model;
    }

    /** The top-level names that the file uses. */
    public TopLevelUses uses() {
        if (uses == null) {
            uses = tokens().count() > MOST_TOKENS_SHARED
                    ? names().uses()
                    : TopLevelUses.of(tree, model().scopes(), model().references());
        }
        return uses;
    }

    /** Reads every module that the file imports, at any depth. */
    public ImportNeeds importNeeds() {
        if (importNeeds == null) {
            importNeeds = new ImportNeeds(names(), uses());
        }
        return importNeeds;
    }

    public FallibleSources fallibleSources() {
        if (fallibleSources == null) {
            fallibleSources =
                    new FallibleSources(tree, location == null ? null : modules.prelude(location), this::isFound);
        }
        return fallibleSources;
    }

    /** The namespace remembers where its imports lead, but is too costly to build for this alone. */
    private boolean isFound(Declaration.Import use) {
        if (names != null) {
            return names.moduleOf(use) != null;
        }
        return location != null && modules.imported(location, use, tokens()) != null;
    }

    /** Whether {@link #model} has been built. */
    public boolean hasModel() {
        return model != null;
    }

    /** Whether the code at that offset is in a test that need not compile. */
    public boolean excusesErrorsAt(int offset) {
        Part.Item item = itemAt(offset);
        return item != null && Attributes.excuseErrors(item.attributes(), tokens());
    }

    /** The last top-level item that starts at or before the offset. */
    public Part.@Nullable Item itemAt(int offset) {
        List<Part.Item> items = tree.skeleton().items();
        int low = 0;
        for (int high = items.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (tree.start(items.get(middle)) <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? null : items.get(low - 1);
    }

    /** Whether the item holds one of these tokens. */
    public boolean holds(Part.Item item, Set<TokenKind> kinds) {
        int token = kinds.isEmpty() ? item.end() : item.first();
        while (token < item.end() && !kinds.contains(tokens().kind(token))) {
            token++;
        }
        return token < item.end();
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
