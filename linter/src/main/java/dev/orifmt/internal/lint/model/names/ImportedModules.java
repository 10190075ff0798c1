package dev.orifmt.internal.lint.model.names;

import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The modules that one module imports directly. Making it reads them all, so it serves only rare questions. */
public final class ImportedModules {
    /** An import, with its module if that was found and can be read. */
    public record Entry(Declaration.Import use, @Nullable Namespace module) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Set<Namespace> modules = new LinkedHashSet<>();
    // A type brings its variants, and newer compilers bring the types in an imported function's signature.
    private final Set<Namespace> homesOfTypes = new HashSet<>();
    private boolean hasUnreadable;
    private boolean mayBringUnknownTypes;
    private boolean mayBringAnyName;

    ImportedModules(Namespace importer) {
        Tokens tokens = importer.tokens();
        for (Declaration.Import use : importer.importDeclarations()) {
            Namespace module = importer.moduleOf(use);
            entries.add(new Entry(use, module));
            hasUnreadable |= module == null || !module.isComplete();
            // No compiler says what `use a.b` brings without braces or an alias.
            mayBringAnyName |= use.open() == Tokens.NONE && use.alias() == Tokens.NONE;
            mayBringUnknownTypes |= module == null && use.open() == Tokens.NONE;
            if (module != null) {
                modules.add(module);
                homesOfTypes.add(module);
            }
            for (Part.ImportName name : use.isExtension() ? List.<Part.ImportName>of() : use.names()) {
                Symbol symbol = importer.lookUp(tokens.text(name.alias() == Tokens.NONE ? name.name() : name.alias()));
                mayBringUnknownTypes |= symbol instanceof Symbol.Unresolved && tokens.looksLikeType(name.name());
                if (symbol instanceof Symbol.TypeName type) {
                    homesOfTypes.add(type.home());
                } else if (symbol instanceof Symbol.Function function) {
                    homesOfTypes.add(function.home());
                }
            }
        }
        addPassedOn();
        Namespace prelude = importer.prelude();
        if (prelude != null) {
            modules.add(prelude);
        }
    }

    /** A module such as {@code mod.ori} passes on the impls and extensions of the modules that it re-exports. */
    private void addPassedOn() {
        Deque<Namespace> pending = new ArrayDeque<>(modules);
        while (!pending.isEmpty()) {
            Namespace facade = pending.remove();
            for (Declaration.Import use : facade.publicImports()) {
                Namespace module = facade.moduleOf(use);
                mayBringUnknownTypes |= module == null && use.isExtension();
                if (module != null && modules.add(module)) {
                    pending.add(module);
                }
            }
        }
    }

    public List<Entry> entries() {
        return entries;
    }

    /** Those that can be read, with the prelude and all that they re-export from. */
    public Collection<Namespace> modules() {
        return modules;
    }

    /** Whether a type or a trait comes from a module that cannot be read. */
    public boolean mayBringUnknownTypes() {
        return mayBringUnknownTypes;
    }

    /** Whether the name may come into scope without being imported by name. */
    public boolean mayBring(String name) {
        return mayBringAnyName
                || (Character.isUpperCase(name.charAt(0))
                        && (hasUnreadable
                                || mayBringUnknownTypes
                                || homesOfTypes.stream().anyMatch(home -> home.hasOwn(name))));
    }
}
