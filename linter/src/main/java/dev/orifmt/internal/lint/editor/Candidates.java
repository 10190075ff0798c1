package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.definitions.Definition;
import dev.orifmt.internal.lint.model.definitions.Kind;
import dev.orifmt.internal.lint.model.definitions.Names;
import dev.orifmt.internal.lint.model.names.Namespace;
import dev.orifmt.internal.lint.model.names.Symbol;
import dev.orifmt.internal.lint.model.scopes.Binding;
import dev.orifmt.internal.lint.model.types.Lookup;
import dev.orifmt.internal.lint.model.types.Meaning;
import dev.orifmt.internal.lint.model.types.Types;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Node;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.TokenKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Lists the names that can be reached from a draft's cursor. */
final class Candidates {
    private final Draft draft;
    private final Namespace file;
    private final Types types;
    private final Lookup lookup;
    private final Names names;

    Candidates(Draft draft) {
        this.draft = draft;
        file = draft.model().file().names();
        types = draft.model().types();
        lookup = types.lookup();
        names = new Names(file, draft.model().scopes());
    }

    /** The names in scope, from near to far: locals, the file's own, its imports, the prelude's and the built-in ones. */
    List<Candidate> inScope() {
        Map<String, Candidate> all = new LinkedHashMap<>();
        for (Binding local : draft.model().scopes().visibleAt(draft.token())) {
            if (!names.isVariant(local)) {
                String name = file.tokens().text(local.token());
                all.put(name, Candidate.of(name, names.local(local), types.meaningOf(local), types));
            }
        }
        List<String> globals = new ArrayList<>(file.namesInScope());
        globals.addAll(new TreeSet<>(names.importedVariants().keySet()));
        globals.sort(Comparator.comparingInt(this::distance));
        globals.addAll(Lookup.builtInNames());
        for (String name : globals) {
            Definition definition = names.global(name);
            if (!all.containsKey(name) && !isRunByTheCompiler(definition)) {
                all.put(name, Candidate.of(name, definition, lookup.global(name), types));
            }
        }
        List<Candidate> found = new ArrayList<>(all.values());
        // An expression seldom starts with a type or a trait.
        found.sort(Comparator.comparing(candidate -> candidate.kind() == Kind.TYPE || candidate.kind() == Kind.TRAIT));
        return found;
    }

    /** Whether the file declares or imports it, as opposed to the prelude or the compiler. */
    boolean isOwn(Candidate candidate) {
        Definition definition = candidate.definition();
        return file.declares(candidate.name())
                || candidate.name().contains(".")
                || (definition != null && definition.home().equals(file));
    }

    /** What may follow the owner and a dot: fields first. */
    List<Candidate> membersOf(Meaning owner) {
        Namespace module = Lookup.moduleOf(owner);
        Definition type = Definition.of(Lookup.declarationOf(owner.valueType()));
        List<Candidate> members = new ArrayList<>();
        for (String name : lookup.memberNames(owner)) {
            Definition definition =
                    module != null ? Definition.of(module.export(name)) : type == null ? null : type.part(name);
            members.add(Candidate.of(name, definition, lookup.member(owner, name), types));
        }
        members.sort(Comparator.comparingInt(Candidates::memberRank));
        return members;
    }

    /** The functions of the modules that are imported under an alias, as {@code alias.name}. */
    List<Candidate> throughAlias(String alias) {
        List<Candidate> functions = new ArrayList<>();
        for (Candidate member : membersOf(lookup.global(alias))) {
            if (member.kind() == Kind.FUNCTION) {
                functions.add(member.behind(alias + "."));
            }
        }
        return functions;
    }

    /**
     * Whether a type or trait has a variant or an associated function that takes a value. It reads only the declarations,
     * since {@link #membersOf} would be slow for every type in scope.
     */
    boolean offersStep(Definition owner) {
        Declaration declaration = owner.item().declaration();
        if (declaration instanceof Declaration.Trait trait) {
            return holdsStep(trait.members(), owner.home());
        }
        if (declaration instanceof Declaration.TypeDefinition type
                && type.body() instanceof Part.SumBody sum
                && sum.variants().stream().anyMatch(variant -> !variant.fields().isEmpty())) {
            return true;
        }
        String name = owner.name();
        for (Namespace module : List.of(owner.home(), file)) {
            for (Declaration.Impl impl : module.impls()) {
                if (module.tokens().isName(impl.target().first(), name) && holdsStep(impl.members(), module)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean holdsStep(Part.Members members, Namespace home) {
        for (Part.Item member : members.items()) {
            if (member.declaration() instanceof Declaration.Function function
                    && !function.parameters().isEmpty()
                    && home.tokens().kind(function.parameters().get(0).first()) != TokenKind.SELF) {
                return true;
            }
        }
        return false;
    }

    List<Candidate> types() {
        List<Candidate> found = new ArrayList<>();
        for (Node node = draft.node(); node != null; node = draft.parent(node)) {
            Part.Generics generics = Names.genericsOf(node);
            if (generics != null) {
                generics.parameters()
                        .forEach(parameter ->
                                found.add(Candidate.word(file.tokens().text(parameter.name()), Kind.TYPE_PARAMETER)));
            }
        }
        Set<String> builtIn = Lookup.builtInTypes();
        for (Candidate candidate : inScope()) {
            if (candidate.kind() == Kind.TYPE || candidate.kind() == Kind.TRAIT || candidate.kind() == Kind.MODULE) {
                found.add(candidate);
                builtIn.remove(candidate.name());
            }
        }
        builtIn.forEach(name -> found.add(Candidate.word(name, Kind.TYPE)));
        return found;
    }

    /** What an import could still name. */
    List<Candidate> offeredTo(Declaration.Import use, boolean isPrivate) {
        Namespace module = file.moduleOf(use);
        List<Candidate> found = new ArrayList<>();
        if (module == null || use.isExtension()) {
            return found;
        }
        Set<String> wanted = module.namesInScope();
        use.names().forEach(name -> wanted.remove(file.tokens().text(name.name())));
        Lookup there = Lookup.in(module);
        for (String name : wanted) {
            Definition definition = Definition.of(module.lookUp(name));
            boolean isPublic = module.exportedNames().contains(name);
            boolean isOffered = isPrivate
                    ? !isPublic && definition != null && definition.home().equals(module)
                    : isPublic;
            // A variant comes with its type.
            if (isOffered && !isRunByTheCompiler(definition) && !(module.lookUp(name) instanceof Symbol.Variant)) {
                found.add(Candidate.of(name, definition, there.global(name), types));
            }
        }
        return found;
    }

    private int distance(String name) {
        // A function seldom calls itself.
        if (draft.model().items().get(0).declaration() instanceof Declaration.Function own
                && file.tokens().isName(own.name(), name)) {
            return 2;
        }
        return file.importedNames().contains(name) ? 1 : file.declares(name) ? 0 : isOwnVariant(name) ? 2 : 3;
    }

    private boolean isOwnVariant(String name) {
        return names.importedVariants().containsKey(name)
                || (file.lookUp(name) instanceof Symbol.Variant variant
                        && variant.type().home().equals(file));
    }

    private static int memberRank(Candidate member) {
        Definition definition = member.definition();
        if (member.signature() == null || definition == null) {
            return 0;
        }
        if (!Lookup.isBuiltIn(definition.home())) {
            return 1;
        }
        // Every type has `clone`, `hash` and their kin, so they say least about this one.
        return definition.item().declaration() instanceof Declaration.Trait ? 3 : 2;
    }

    /** Nobody calls a test or {@code main}. */
    private static boolean isRunByTheCompiler(@Nullable Definition definition) {
        return definition != null
                && definition.kind() == Kind.FUNCTION
                && (definition.name().equals("main")
                        || definition.home().tokens().kind(definition.token() + 1) == TokenKind.TESTS);
    }
}
