package dev.orifmt.internal.lint.model.names;

import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.ModuleSource;
import java.util.List;
import java.util.Optional;

/**
 * Where an import leads.
 *
 * @param candidates the files to try in turn, from a library's root or else from the importer's folder
 */
public record ImportPath(boolean isInLibrary, List<String> candidates) {
    public static final ImportPath PRELUDE = new ImportPath(true, List.of("std/prelude.ori"));

    public static ImportPath of(Declaration.Import use, Tokens tokens) {
        int first = use.first() + 1;
        if (tokens.kind(first) == TokenKind.STRING) {
            String quoted = tokens.text(first);
            String path = quoted.substring(1, quoted.length() - 1);
            return new ImportPath(false, path.endsWith(".ori") ? List.of(path) : fileOrFolder(path));
        }
        StringBuilder path = new StringBuilder(tokens.text(first));
        for (int segment = first + 2; segment < use.pathEnd(); segment += 2) {
            path.append('/').append(tokens.text(segment));
        }
        return new ImportPath(true, fileOrFolder(path.toString()));
    }

    /** The module's location. */
    public Optional<String> find(ModuleSource finder, String importer) {
        return isInLibrary ? finder.findInLibrary(importer, candidates) : finder.findBeside(importer, candidates);
    }

    private static List<String> fileOrFolder(String path) {
        return List.of(path + ".ori", path + "/mod.ori");
    }
}
