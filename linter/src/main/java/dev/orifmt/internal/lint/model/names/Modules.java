package dev.orifmt.internal.lint.model.names;

import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.ModuleSource;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The imported modules of one run. Each is read and parsed once, by the first thread that needs it. */
public final class Modules {
    private final ModuleSource source;
    private final boolean readsBroken;
    private final ProjectSearch search;
    private final Map<String, Slot> slots = new HashMap<>();

    public Modules(ModuleSource source) {
        this(source, false);
    }

    /** @param readsBroken whether a module with syntax errors gives what is intact in it, or nothing */
    public Modules(ModuleSource source, boolean readsBroken) {
        this.source = source;
        this.readsBroken = readsBroken;
        search = new ProjectSearch(source);
    }

    public boolean readsBroken() {
        return readsBroken;
    }

    public ProjectSearch search() {
        return search;
    }

    /** Whether the file at that location was found, but its text could not be read. */
    public boolean isUnreadable(String location) {
        return slot(location).isUnreadable();
    }

    public ModuleSource source() {
        return source;
    }

    public @Nullable Namespace imported(String importer, Declaration.Import use, Tokens tokens) {
        return load(ImportPath.of(use, tokens).find(source, importer));
    }

    public @Nullable Namespace prelude(String importer) {
        return load(ImportPath.PRELUDE.find(source, importer));
    }

    private @Nullable Namespace load(Optional<String> location) {
        return location.isEmpty() ? null : slot(location.get()).namespace();
    }

    private Slot slot(String location) {
        synchronized (slots) {
            return slots.computeIfAbsent(location, Slot::new);
        }
    }

    /** Has a lock of its own, so that parsing one module holds up only the threads that need it. */
    private final class Slot {
        private final String location;
        private boolean loaded;
        private boolean hasText;
        private @Nullable Namespace namespace;

        Slot(String location) {
            this.location = location;
        }

        synchronized @Nullable Namespace namespace() {
            if (!loaded) {
                SyntaxTree tree = source.read(location).map(Parser::parse).orElse(null);
                if (tree != null && (readsBroken || tree.errors().isEmpty())) {
                    namespace = new Namespace(tree.repaired(), location, Modules.this);
                }
                hasText = tree != null;
                loaded = true;
            }
            return namespace;
        }

        synchronized boolean isUnreadable() {
            return namespace() == null && !hasText;
        }
    }
}
