package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.definitions.Definition;
import dev.orifmt.internal.lint.model.definitions.Kind;
import dev.orifmt.internal.lint.model.definitions.Occurrence;
import dev.orifmt.internal.lint.model.names.ProvidedNames;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.Edit;
import dev.orifmt.linter.ModuleSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Gives a declaration and all its uses a new name. Each step throws a {@link RenameRefusal} rather than risk a change
 * of meaning.
 */
public final class Rename {
    /** The edits of one file, in source order. */
    public record Change(SourceFile file, List<Edit> edits) {}

    private final Target target;
    private final Definition definition;
    private final String name;
    private final List<Mentions> files;

    /** Finds the uses, and checks all that does not depend on the new name. */
    public Rename(Target target) {
        this.target = target;
        name = target.name();
        Definition found = target.definition();
        if (found == null) {
            throw new RenameRefusal(
                    target.isBuiltIn()
                            ? "`" + name + "` is built in"
                            : "it is not known where `" + name + "` is declared");
        }
        definition = found;
        // An import's alias is the project's own name, whoever declares the thing.
        boolean isAlias = !name.equals(definition.name());
        if (isAlias
                && Mentions.aliasesOf(definition.name(), target.file(), false).contains(name)) {
            files = List.of(Mentions.of(target.file(), Set.of(name)));
        } else {
            if (!isAlias) {
                requireOwnName();
            }
            files = Mentions.search(target, definition);
            requireWholeProject(isAlias);
        }
        new MissedUses(definition, name, files).refuseAny();
    }

    public List<Change> to(String written) {
        String newName = withoutSigil(written);
        if (newName.equals(name)) {
            return List.of();
        }
        new NewName(target, definition, newName).requireValid(files);
        List<Change> changes = new ArrayList<>();
        for (Mentions mentions : files) {
            List<Edit> edits = edits(mentions, newName);
            if (!edits.isEmpty()) {
                changes.add(new Change(mentions.file(), edits));
            }
        }
        new Captures(target, definition, newName, changes).refuseAny();
        return changes;
    }

    private void requireOwnName() {
        String module = definition.key().module();
        if (module == null || isInLibrary(module)) {
            boolean isInImpl = definition.home().equals(target.file().names());
            throw new RenameRefusal("`" + name + "` belongs to " + (isInImpl ? "a trait of " : "") + "the library");
        }
        if (definition.kind() == Kind.FUNCTION && name.equals("main")) {
            throw new RenameRefusal("the program starts at `main`");
        }
        if (definition.kind() == Kind.METHOD && ProvidedNames.isCalledImplicitly(name)) {
            throw new RenameRefusal("the language may call `" + name + "` by that name, where no call is written");
        }
        if (definition.kind() == Kind.FUNCTION && definition.item().declaration() instanceof Declaration.Extern) {
            throw new RenameRefusal("`" + name + "` is the name of a foreign library's function");
        }
    }

    /** A library may lie inside the project, so its place does not tell. Its own files may rename their names. */
    private boolean isInLibrary(String module) {
        String importer = target.file().location();
        if (importer == null || importer.equals(module)) {
            return false;
        }
        ModuleSource source = target.file().modules().source();
        // Each end of the module's path is tried as its path inside a library.
        String path = module.replace('\\', '/');
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            String inside = path.substring(slash + 1);
            if (!inside.startsWith("/")
                    && source.findInLibrary(importer, List.of(inside)).equals(Optional.of(module))) {
                return true;
            }
        }
        return false;
    }

    private void requireWholeProject(boolean isAlias) {
        SourceFile file = target.file();
        String location = file.location();
        if (location == null || Mentions.isLocal(definition) || definition.kind() == Kind.MODULE) {
            return;
        }
        boolean declaredInside = isAlias;
        for (Mentions mentions : files) {
            declaredInside |=
                    Objects.equals(mentions.file().location(), definition.key().module());
        }
        if (!declaredInside) {
            throw new RenameRefusal("`" + name + "` is declared outside the project");
        }
        ModuleSource source = file.modules().source();
        if (!file.names().exportedNames().isEmpty()
                && source.findProject(location).flatMap(source::listProject).isEmpty()) {
            throw new RenameRefusal("other files may use `" + name
                    + "`, and the project around this file is not known. Open its folder, or put an ori.toml there");
        }
    }

    private String withoutSigil(String written) {
        boolean isFunction = definition.kind() == Kind.FUNCTION || definition.kind() == Kind.METHOD;
        return written.startsWith(isFunction ? "@" : "$") ? written.substring(1) : written;
    }

    private List<Edit> edits(Mentions mentions, String newName) {
        Tokens tokens = mentions.file().tokens();
        List<Occurrence> found = mentions.of(definition);
        found.removeIf(occurrence -> !tokens.text(occurrence.token()).equals(name));
        List<Edit> edits = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            Occurrence occurrence = found.get(i);
            int token = occurrence.token();
            // In a function that calls itself, both halves of a pun may be the one parameter.
            boolean isWhole = i + 1 < found.size() && found.get(i + 1).token() == token;
            i += isWhole ? 1 : 0;
            edits.add(
                    isWhole || occurrence.pun() == Occurrence.Pun.NONE
                            ? new Edit(tokens.start(token), tokens.end(token), newName)
                            : expandedPun(tokens, token, occurrence.pun() == Occurrence.Pun.LABEL, newName));
            if (occurrence.isDeclaration()
                    && (occurrence.kind() == Kind.FIELD || occurrence.kind() == Kind.PARAMETER)) {
                int bullet = Descriptions.bulletOf(Objects.requireNonNull(occurrence.definition()));
                if (bullet >= 0 && !Mentions.isLocal(definition)) {
                    edits.add(new Edit(bullet, bullet + name.length(), newName));
                }
            }
        }
        edits.sort(Comparator.comparingInt(Edit::start));
        return edits;
    }

    /** Spells out {@code x:}, {@code x} or {@code $x} as {@code x: x}, with one half renamed. */
    private Edit expandedPun(Tokens tokens, int token, boolean isLabel, String newName) {
        boolean hasDollar = tokens.kind(token - 1) == TokenKind.DOLLAR;
        boolean hasColon = tokens.kind(token + 1) == TokenKind.COLON;
        String text = (isLabel ? newName : name) + ": " + (hasDollar ? "$" : "") + (isLabel ? name : newName);
        if (tokens.hasCommentBetween(hasDollar ? token - 1 : token, hasColon ? token + 1 : token)) {
            throw new RenameRefusal("a comment stands inside the pun `" + name + ":`");
        }
        return new Edit(tokens.start(hasDollar ? token - 1 : token), tokens.end(hasColon ? token + 1 : token), text);
    }
}
