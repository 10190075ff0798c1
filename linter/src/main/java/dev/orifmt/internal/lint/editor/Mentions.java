package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.definitions.Definition;
import dev.orifmt.internal.lint.model.definitions.Kind;
import dev.orifmt.internal.lint.model.definitions.Occurrence;
import dev.orifmt.internal.lint.model.names.ProjectSearch;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The names in those items of one file that hold certain words. Leaving out the other items keeps a search through
 * many files quick.
 */
public record Mentions(SourceFile file, Model model) {
    static Mentions of(SourceFile file, Set<String> words) {
        Tokens tokens = file.tokens();
        List<Part.Item> items = new ArrayList<>();
        for (Part.Item item : file.tree().root().items()) {
            for (String word : words) {
                if (holds(item, word, tokens)) {
                    items.add(item);
                    break;
                }
            }
        }
        return new Mentions(file, new Model(file, items));
    }

    /**
     * The target's file and the other files of its project that could name it, directly or by an import's alias.
     *
     * @return the target's file alone if the name is local to it, or the project cannot be listed
     */
    public static List<Mentions> search(Target target, Definition definition) {
        SourceFile start = target.file();
        if (isLocal(definition)) {
            return List.of(new Mentions(start, Cursors.modelAt(start, target.token())));
        }
        Map<String, SourceFile> files = new LinkedHashMap<>();
        files.put(start.location(), start);
        List<String> words = new ArrayList<>(new LinkedHashSet<>(List.of(definition.name(), target.name())));
        for (int i = 0; i < words.size() && definition.kind() != Kind.MODULE; i++) {
            for (SourceFile other : othersWith(words.get(i), start)) {
                files.putIfAbsent(other.location(), other);
            }
            for (SourceFile file : files.values()) {
                for (String alias : aliasesOf(words.get(i), file, true)) {
                    if (!words.contains(alias)) {
                        words.add(alias);
                    }
                }
            }
        }
        List<Mentions> all = new ArrayList<>();
        for (SourceFile file : files.values()) {
            Set<String> spellings = new HashSet<>(words);
            words.forEach(word -> spellings.addAll(aliasesOf(word, file, false)));
            all.add(of(file, spellings));
        }
        return all;
    }

    /** The declarations and uses of the definition. */
    public List<Occurrence> of(Definition definition) {
        List<Occurrence> found = new ArrayList<>(model.occurrences().of(definition.key()));
        if (definition.key().module() == null) {
            // What no source declares has no key of its own.
            found.removeIf(occurrence -> !file.tokens().text(occurrence.token()).equals(definition.name()));
        }
        return found;
    }

    /** Whether only the item that declares it can name it. */
    static boolean isLocal(Definition definition) {
        return definition.kind() == Kind.LOCAL
                || definition.kind() == Kind.TYPE_PARAMETER
                || (definition.kind() == Kind.PARAMETER
                        && definition.key().parameter() < 0
                        && !(definition.item().declaration() instanceof Declaration.Extern));
    }

    static List<SourceFile> othersWith(String word, SourceFile file) {
        String location = file.location();
        List<ProjectSearch.Match> matches =
                location == null ? null : file.modules().search().filesWith(word, location);
        List<SourceFile> files = new ArrayList<>();
        if (matches != null) {
            matches.forEach(
                    match -> files.add(new SourceFile(match.tree().repaired(), match.location(), file.modules())));
        }
        return files;
    }

    /** The names that the file's public or private imports give to the word with {@code as}. */
    static List<String> aliasesOf(String word, SourceFile file, boolean isPublic) {
        List<String> aliases = new ArrayList<>(0);
        for (Part.Item item : file.tree().skeleton().items()) {
            if (item.isPublic() == isPublic && item.declaration() instanceof Declaration.Import use) {
                for (Part.ImportName name : use.names()) {
                    if (name.alias() != Tokens.NONE && file.tokens().isName(name.name(), word)) {
                        aliases.add(file.tokens().text(name.alias()));
                    }
                }
            }
        }
        return aliases;
    }

    private static boolean holds(Part.Item item, String word, Tokens tokens) {
        for (int token = item.first(); token < item.end(); token++) {
            // A keyword can name a field or a method, so the token's kind does not tell.
            if (tokens.end(token) - tokens.start(token) == word.length()
                    && (tokens.isName(token, word)
                            || tokens.kind(token).spelling().equals(word))) {
                return true;
            }
        }
        return false;
    }
}
