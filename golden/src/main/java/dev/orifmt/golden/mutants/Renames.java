package dev.orifmt.golden.mutants;

import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Renames each imported function throughout its own file, so that only the importers break. */
final class Renames {
    private static final String SUFFIX = "_renamed";

    private Renames() {}

    static List<Mutant> of(Project project, Source source) {
        Set<String> imported = project.sources().stream()
                .flatMap(file -> file.all(Part.ImportName.class).stream().map(name -> file.token(name.name())))
                .collect(Collectors.toSet());
        return source.tree().root().items().stream()
                .filter(Part.Item::isPublic)
                .flatMap(item -> Source.within(item, Declaration.Function.class).stream())
                .filter(function -> imported.contains(source.token(function.name())))
                .map(function -> rename(source, function.name()))
                .toList();
    }

    private static Mutant rename(Source source, int declared) {
        Tokens tokens = source.tree().tokens();
        String name = source.token(declared);
        StringBuilder text = new StringBuilder(source.tree().source());
        for (int token = tokens.count() - 2; token > 0; token--) {
            boolean isCalled = source.token(token - 1).equals("|>")
                    || (source.token(token + 1).equals("(")
                            && !source.token(token - 1).equals("."));
            if (token == declared || (isCalled && source.token(token).equals(name))) {
                text.insert(tokens.end(token), SUFFIX);
            }
        }
        return new Mutant(
                Mistake.RENAMED, source, source.line(declared), name + " => " + name + SUFFIX, text.toString());
    }
}
