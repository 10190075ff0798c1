package dev.orifmt.internal.lint.rewrite;

import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.names.ImportPath;
import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.Spelling;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Tokens;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Words what is wrong with an import, the same way for the linter and for desugaring. */
public final class ImportProblems {
    static final String NO_LIBRARY = "Ori's library was not found; set ORI_STDLIB to the folder that holds `std`";

    private ImportProblems() {}

    /** Whether no file stands where the import leads. */
    public static boolean leadsNowhere(SourceFile file, Declaration.Import use) {
        return file.names().moduleOf(use) == null
                && find(file, ImportPath.of(use, file.tokens())).isEmpty();
    }

    /** Why the module gives no names, or null if it does. */
    public static @Nullable String ofModule(SourceFile file, Declaration.Import use) {
        if (file.names().moduleOf(use) != null) {
            return null;
        }
        String module = path(file.tokens(), use);
        ImportPath path = ImportPath.of(use, file.tokens());
        Optional<String> found = find(file, path);
        if (found.isPresent()) {
            return "its module " + module
                    + (file.modules().isUnreadable(found.get()) ? " cannot be read" : " has a syntax error");
        }
        return path.isInLibrary() && find(file, ImportPath.PRELUDE).isEmpty()
                ? "it comes from " + module + ", but " + NO_LIBRARY
                : "its module " + module + " was not found";
    }

    /** Why the module surely does not give the name, or null. */
    public static @Nullable String ofName(SourceFile file, Declaration.Import use, String name, boolean takesPrivate) {
        Namespace module = file.names().moduleOf(use);
        if (module == null || !module.isComplete() || module.export(name) != null) {
            return null;
        }
        String path = path(file.tokens(), use);
        if (module.importOf(name) != null) {
            return takesPrivate
                    ? null
                    : path + " only imports it; write `pub use` there, or import it from its own module";
        }
        if (module.hasOwn(name)) {
            return takesPrivate ? null : "it is private to " + path + "; mark it `pub`";
        }
        // The variants of a type that the module passes on count as its own.
        if (!module.publicImports().isEmpty() && module.imports().mayBring(name)) {
            return null;
        }
        String near = Spelling.near(name, module.namesAround(name, !takesPrivate));
        return path + " has no " + (Character.isLowerCase(name.charAt(0)) ? "function `" : "`") + name + "`"
                + (near == null ? "" : "; did you mean `" + near + "`?");
    }

    static String path(Tokens tokens, Declaration.Import use) {
        return Excerpt.of(tokens, use.first() + 1, use.pathEnd());
    }

    private static Optional<String> find(SourceFile file, ImportPath path) {
        String location = file.location();
        return location == null ? Optional.empty() : path.find(file.modules().source(), location);
    }
}
