package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.SourceFile;
import dev.orifmt.internal.lint.model.definitions.Definition;
import dev.orifmt.internal.lint.model.definitions.Kind;
import dev.orifmt.internal.lint.model.definitions.Occurrence;
import dev.orifmt.internal.lint.model.names.Modules;
import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.scopes.Scopes;
import dev.orifmt.internal.lint.model.scopes.Shapes;
import dev.orifmt.internal.lint.model.types.Lookup;
import dev.orifmt.internal.lint.rewrite.Edits;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.Pattern;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.linter.ModuleSource;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks a rename by trying it. The renamed files are resolved again, and two names must stand for one thing afterwards
 * exactly if they did before. That catches every kind of shadowing with no rule for each.
 */
final class Captures {
    /** What a name stands for. The spelling tells apart the things that have no key. */
    private record Identity(Definition.@Nullable Key key, Kind kind, String spelling) {}

    private final Target target;
    private final Definition definition;
    private final String newName;
    private final List<Rename.Change> changes;
    private final Map<Identity, Identity> forwards = new HashMap<>();
    private final Map<Identity, Identity> backwards = new HashMap<>();

    Captures(Target target, Definition definition, String newName, List<Rename.Change> changes) {
        this.target = target;
        this.definition = definition;
        this.newName = newName;
        this.changes = changes;
    }

    void refuseAny() {
        Map<String, String> texts = new HashMap<>();
        Map<String, SourceFile> suspects = new LinkedHashMap<>();
        for (Rename.Change change : changes) {
            SourceFile file = change.file();
            texts.put(file.location(), Edits.apply(file.tree().source(), change.edits()));
            // The new name can only meet its like in a file that holds it already.
            if (suspects.isEmpty()
                    || Objects.equals(file.location(), definition.key().module())
                    || holdsNewName(file)) {
                suspects.put(file.location(), file);
            }
        }
        // These are in scope in files that never spell the old name.
        if (definition.kind() == Kind.METHOD || definition.kind() == Kind.FIELD || definition.kind() == Kind.VARIANT) {
            Mentions.othersWith(newName, target.file()).forEach(file -> suspects.putIfAbsent(file.location(), file));
        }
        Modules renamed = new Modules(overlay(target.file().modules().source(), texts), true);
        Set<String> words = Set.of(target.name(), newName);
        for (SourceFile file : suspects.values()) {
            String text = texts.get(file.location());
            SyntaxTree tree = text == null ? file.tree() : Parser.parse(text).repaired();
            if (tree.errors().size() > file.tree().errors().size()) {
                throw new RenameRefusal(
                        "`" + newName + "` would not parse",
                        file,
                        Math.min(
                                tree.errors().get(0).start(),
                                file.tree().source().length()));
            }
            Mentions before = Mentions.of(file, words);
            refuseClashes(before);
            compare(before, Mentions.of(new SourceFile(tree, file.location(), renamed), words));
        }
    }

    private boolean holdsNewName(SourceFile file) {
        return file.tree().source().contains(newName);
    }

    private void compare(Mentions before, Mentions after) {
        List<Occurrence> old = before.model().occurrences().all();
        List<Occurrence> now = after.model().occurrences().all();
        for (int i = 0; i < old.size(); i++) {
            Identity one = identity(old.get(i), before);
            Identity other = i < now.size() ? identity(now.get(i), after) : null;
            if (other == null
                    || one.kind() != other.kind()
                    || !pairs(forwards, one, other)
                    || !pairs(backwards, other, one)) {
                throw new RenameRefusal(
                        "the name would be captured: `" + newName + "` would stand for something else",
                        before.file(),
                        before.file().tokens().start(old.get(i).token()));
            }
        }
    }

    private static boolean pairs(Map<Identity, Identity> known, Identity one, Identity other) {
        return known.computeIfAbsent(one, key -> other).equals(other);
    }

    private Identity identity(Occurrence occurrence, Mentions mentions) {
        Definition found = occurrence.definition();
        String spelling = mentions.file().tokens().text(occurrence.token());
        // An alias is renamed in its own file alone, so the others keep the old spelling for the same thing.
        boolean isKeyed = found != null && found.key().module() != null;
        return new Identity(found == null ? null : found.key(), occurrence.kind(), isKeyed ? "" : spelling);
    }

    /** Two declarations of one name clash even if nothing uses them. */
    private void refuseClashes(Mentions mentions) {
        SourceFile file = mentions.file();
        for (Occurrence renamed : mentions.of(definition)) {
            Node container = containerOf(mentions.model(), renamed.token());
            boolean isBound = renamed.isDeclaration()
                    || mentions.model().scopes().nodes().at(renamed.token()) instanceof Part.ImportName;
            if (isBound
                    && file.tokens().text(renamed.token()).equals(target.name())
                    && isTaken(mentions, renamed, container)) {
                throw new RenameRefusal(
                        "`" + newName + "` is declared already, beside the `" + target.name() + "`",
                        file,
                        file.tokens().start(renamed.token()));
            }
        }
    }

    private boolean isTaken(Mentions mentions, Occurrence renamed, @Nullable Node container) {
        Model model = mentions.model();
        Namespace names = mentions.file().names();
        if (container == null) {
            boolean hasAlias = model.tokens().kind(renamed.token() + 1) == TokenKind.AS;
            return !hasAlias && renamed.kind() != Kind.METHOD && names.declares(newName);
        }
        if (model.scopes().parent(container) instanceof Declaration.Impl impl
                && container instanceof Part.Members
                && model.types().lookup().hasMember(Lookup.targetOf(names, impl), newName)) {
            return true;
        }
        for (Occurrence other : model.occurrences().all()) {
            if (other.isDeclaration()
                    && model.tokens().isName(other.token(), newName)
                    && Shapes.same(container, containerOf(model, other.token()))) {
                return true;
            }
        }
        return false;
    }

    /** The list in which the token is declared, such as a function's parameters. Null at the top level. */
    private static @Nullable Node containerOf(Model model, int token) {
        Scopes scopes = model.scopes();
        Node node = scopes.nodes().at(token);
        while (node instanceof Pattern || node instanceof Part.ImportName) {
            node = scopes.parent(node);
        }
        if (node == null || node instanceof Expr.Let || node instanceof Part.Arm || node instanceof Part.ForClause) {
            return node;
        }
        Node parent = scopes.parent(node);
        return parent instanceof Part.Item ? scopes.parent(parent) : parent;
    }

    private static ModuleSource overlay(ModuleSource source, Map<String, String> texts) {
        return new ModuleSource() {
            @Override
            public Optional<String> findBeside(String importer, List<String> candidates) {
                return source.findBeside(importer, candidates);
            }

            @Override
            public Optional<String> findInLibrary(String importer, List<String> candidates) {
                return source.findInLibrary(importer, candidates);
            }

            @Override
            public Optional<String> read(String location) {
                return texts.containsKey(location) ? Optional.of(texts.get(location)) : source.read(location);
            }
        };
    }
}
