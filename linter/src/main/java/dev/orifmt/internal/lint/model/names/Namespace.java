package dev.orifmt.internal.lint.model.names;

import dev.orifmt.internal.lint.model.scopes.Damage;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.TokenKind;
import dev.orifmt.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The top-level names of one module. Imports and the prelude are loaded when a name leads to them. Thread-safe. */
public final class Namespace {
    private static final Symbol UNRESOLVED = new Symbol.Unresolved(false);
    private static final Symbol CONSTANT = new Symbol.Unresolved(true);

    /** An imported name; without {@code name}, a module's alias. */
    private static final class Imported {
        final Declaration.Import use;
        final Part.@Nullable ImportName name;
        final boolean isPublic;
        volatile @Nullable Symbol symbol;

        Imported(Declaration.Import use, Part.@Nullable ImportName name, boolean isPublic) {
            this.use = use;
            this.name = name;
            this.isPublic = isPublic;
        }
    }

    private final SyntaxTree tree;
    private final Tokens tokens;
    private final @Nullable String location;
    private final Modules modules;
    // Kept only to tell which parts of it are intact.
    private final @Nullable SyntaxTree broken;
    private final List<Part.Item> items;
    private final Map<String, Symbol> declared;
    private final Map<String, Symbol> variants = new HashMap<>();
    private final Map<String, Imported> imported = new HashMap<>();
    private final Set<String> exported = new HashSet<>();
    private final List<Declaration.Import> imports = new ArrayList<>();
    private final List<Declaration.Import> publicImports = new ArrayList<>(0);
    private final List<Declaration.Impl> impls = new ArrayList<>();
    private final Map<String, List<Declaration.Import>> extensions = new HashMap<>();
    private final Map<Declaration.Import, Optional<Namespace>> targets =
            Collections.synchronizedMap(new IdentityHashMap<>());
    private volatile @Nullable TopLevelUses uses;
    private volatile boolean preludeSought;
    private volatile @Nullable Namespace prelude;
    private volatile @Nullable Object index;
    private volatile @Nullable ImportedModules importedModules;
    private volatile @Nullable NearNames ownNames;
    private volatile @Nullable NearNames exportedNames;

    public Namespace(SyntaxTree tree, @Nullable String location, Modules modules) {
        this.tree = tree;
        tokens = tree.tokens();
        this.location = location;
        this.modules = modules;
        broken = tree.errors().isEmpty() ? null : tree;
        items = tree.skeleton().items();
        declared = new HashMap<>(items.size() * 4 / 3 + 1);
        for (Part.Item item : items) {
            add(item);
        }
    }

    public Tokens tokens() {
        return tokens;
    }

    /** Null for a file that has no place, and for the built-in declarations. */
    public @Nullable String location() {
        return location;
    }

    /** False if the module has a syntax error. A name or method that is not found may then still be declared in it. */
    public boolean isComplete() {
        return broken == null;
    }

    /** Whether the tokens from {@code first} up to {@code end} are as they were typed, with no syntax error. */
    public boolean isIntact(int first, int end) {
        return broken == null || broken.isIntact(first, end);
    }

    /** What the package of types has learnt of this module. It is made once, and lives as long as the module. */
    public <T> T index(Class<T> kind, Function<Namespace, T> make) {
        if (index == null) {
            synchronized (this) {
                index = index == null ? make.apply(this) : index;
            }
        }
        return kind.cast(Objects.requireNonNull(index));
    }

    /** What a name means inside the module, or null if nothing declares it. */
    public @Nullable Symbol lookUp(String name) {
        Symbol symbol = declared.get(name);
        if (symbol != null) {
            return symbol;
        }
        if (imported.containsKey(name)) {
            return follow(imported.get(name));
        }
        if (variants.containsKey(name)) {
            return variants.get(name);
        }
        Namespace found = prelude();
        return found == null ? null : found.export(name);
    }

    /** As {@link #lookUp}, but a variant wins over a type of the same name, as it does in an expression. */
    public @Nullable Symbol lookUpValue(String name) {
        return variants.containsKey(name) && !(declared.get(name) instanceof Symbol.Function)
                ? variants.get(name)
                : lookUp(name);
    }

    /** Whether the module gives the name a meaning of its own. */
    public boolean declares(String name) {
        return declared.containsKey(name) || imported.containsKey(name);
    }

    /** As {@link #declares}, and variants count. */
    public boolean hasOwn(String name) {
        return declares(name) || variants.containsKey(name);
    }

    /** The import that brings the name, if one does. */
    public Declaration.@Nullable Import importOf(String name) {
        Imported entry = imported.get(name);
        return entry == null ? null : entry.use;
    }

    /** The name as that import lists it. Null for a module's alias. */
    public Part.@Nullable ImportName importNameOf(String name) {
        Imported entry = imported.get(name);
        return entry == null ? null : entry.name;
    }

    /** Its {@code pub use} and {@code pub extension} declarations. */
    public List<Declaration.Import> publicImports() {
        return publicImports;
    }

    public ImportedModules imports() {
        ImportedModules known = importedModules;
        if (known == null) {
            known = new ImportedModules(this);
            importedModules = known;
        }
        return known;
    }

    /** The module's own names, or only the public ones, that are worth comparing with a misspelled name. */
    public List<String> namesAround(String word, boolean onlyPublic) {
        NearNames known = onlyPublic ? exportedNames : ownNames;
        if (known == null && onlyPublic) {
            known = new NearNames(new TreeSet<>(exported));
            exportedNames = known;
        } else if (known == null) {
            Set<String> names = new TreeSet<>(declared.keySet());
            names.addAll(imported.keySet());
            names.addAll(variants.keySet());
            known = new NearNames(names);
            ownNames = known;
        }
        return known.around(word);
    }

    /** What other modules get under the name, or null. */
    public @Nullable Symbol export(String name) {
        return exported.contains(name) ? lookUp(name) : null;
    }

    /** The top-level items. In a large file, their functions lack bodies. */
    public List<Part.Item> items() {
        return items;
    }

    public Set<String> importedNames() {
        return imported.keySet();
    }

    public Set<String> exportedNames() {
        return exported;
    }

    /** Every name that {@link #lookUp} finds, in alphabetical order. */
    public Set<String> namesInScope() {
        Set<String> names = new TreeSet<>(declared.keySet());
        names.addAll(variants.keySet());
        names.addAll(imported.keySet());
        Namespace found = prelude();
        names.addAll(found == null ? Set.of() : found.exported);
        return names;
    }

    SyntaxTree tree() {
        return tree;
    }

    /** Its {@code use} and {@code extension} declarations. */
    List<Declaration.Import> importDeclarations() {
        return imports;
    }

    /** Threads may race to work them out, and get the same. */
    public TopLevelUses uses() {
        TopLevelUses known = uses;
        if (known == null) {
            known = TopLevelUses.of(tree);
            uses = known;
        }
        return known;
    }

    /** The impls and extensions that it declares. */
    public List<Declaration.Impl> impls() {
        return impls;
    }

    /** Whether an {@code extension} import names a method of that name, of any type. */
    public boolean importsExtension(String method) {
        return extensions.containsKey(method);
    }

    /** The modules of those imports, as far as they are found, each once. */
    public List<Namespace> extensionModules(String method) {
        List<Namespace> found = new ArrayList<>(0);
        for (Declaration.Import use : extensions.getOrDefault(method, List.of())) {
            Namespace target = moduleOf(use);
            if (target != null && !found.contains(target)) {
                found.add(target);
            }
        }
        return found;
    }

    /** Follows an import through any {@code pub use} to the declaration. Each import on the way remembers the result. */
    private Symbol follow(Imported start) {
        Symbol symbol = start.symbol;
        if (symbol != null) {
            return symbol;
        }
        Set<Imported> way = new HashSet<>();
        Namespace importer = this;
        Imported step = start;
        while (symbol == null && way.add(step)) {
            Namespace target = importer.moduleOf(step.use);
            Part.ImportName wanted = step.name;
            if (wanted == null) {
                symbol = target == null ? UNRESOLVED : new Symbol.Alias(target);
                break;
            }
            String name = importer.tokens.text(wanted.name());
            if (target == null || !(importer.takesPrivate(wanted) || target.exported.contains(name))) {
                symbol = importer.tokens.kind(wanted.name() - 1) == TokenKind.DOLLAR ? CONSTANT : UNRESOLVED;
                break;
            }
            Imported next = target.imported.get(name);
            if (next == null || target.declared.containsKey(name)) {
                symbol = target.declared.getOrDefault(name, target.variants.getOrDefault(name, UNRESOLVED));
            } else {
                symbol = next.isPublic ? next.symbol : UNRESOLVED;
                step = next;
                importer = target;
            }
        }
        symbol = symbol == null ? UNRESOLVED : symbol;
        for (Imported passed : way) {
            passed.symbol = symbol;
        }
        return symbol;
    }

    /** Whether this module's import of the name may reach a private declaration. */
    public boolean takesPrivate(Part.ImportName name) {
        return tokens.kind(name.first()) == TokenKind.DOUBLE_COLON || isTestModule();
    }

    /** The compiler lets {@code _test/x.test.ori} import private names without {@code ::}. */
    public boolean isTestModule() {
        return location != null && location.endsWith(".test.ori") && location.contains("_test");
    }

    /** Whether the test holds for this module, or for one that it imports through any others. */
    public boolean reaches(Predicate<Namespace> test) {
        Set<Namespace> seen = new HashSet<>(List.of(this));
        List<Namespace> pending = new ArrayList<>(seen);
        while (!pending.isEmpty()) {
            Namespace module = pending.remove(pending.size() - 1);
            if (test.test(module)) {
                return true;
            }
            for (Part.Item item : module.items()) {
                Namespace next = item.declaration() instanceof Declaration.Import use ? module.moduleOf(use) : null;
                if (next != null && seen.add(next)) {
                    pending.add(next);
                }
            }
        }
        return false;
    }

    /** The module that one of its imports leads to, if that is found and can be read. */
    public @Nullable Namespace moduleOf(Declaration.Import use) {
        if (location == null) {
            return null;
        }
        Optional<Namespace> target = targets.get(use);
        if (target == null) {
            target = Optional.ofNullable(modules.imported(location, use, tokens));
            targets.put(use, target);
        }
        return target.orElse(null);
    }

    public @Nullable Namespace prelude() {
        if (!preludeSought && location != null) {
            prelude = modules.prelude(location);
            preludeSought = true;
        }
        return prelude;
    }

    private void add(Part.Item item) {
        Declaration declaration = item.declaration();
        if (declaration instanceof Declaration.Import use) {
            imports.add(use);
            if (item.isPublic()) {
                publicImports.add(use);
            }
        }
        if (declaration instanceof Declaration.Function function) {
            if (declared.get(tokens.text(function.name())) instanceof Symbol.Function earlier) {
                earlier.clauses().add(item);
                markExported(function.name(), item);
            } else {
                List<Part.Item> clauses = new ArrayList<>(1);
                clauses.add(item);
                declare(function.name(), item, new Symbol.Function(this, clauses));
            }
        } else if (declaration instanceof Declaration.Constant constant) {
            declare(constant.name(), item, new Symbol.Constant(this, constant));
        } else if (declaration instanceof Declaration.TypeDefinition definition) {
            addType(item, new Symbol.TypeName(this, definition, derivedTraits(item, definition)));
        } else if (declaration instanceof Declaration.Trait trait) {
            declare(trait.name(), item, new Symbol.Trait(this, trait));
        } else if (declaration instanceof Declaration.Import use && !use.isExtension()) {
            addImport(item, use);
        } else if (declaration instanceof Declaration.Import extension) {
            for (Part.ImportName name : extension.names()) {
                extensions
                        .computeIfAbsent(tokens.text(name.end() - 1), method -> new ArrayList<>())
                        .add(extension);
            }
        } else if (declaration instanceof Declaration.Impl impl) {
            impls.add(impl);
        } else if (declaration instanceof Declaration.Capset capset) {
            declare(capset.name(), item, UNRESOLVED);
        } else if (declaration instanceof Declaration.Broken skipped) {
            for (int name : Damage.namesDeclaredBy(skipped, tokens)) {
                declare(name, item, UNRESOLVED);
                exported.add(tokens.text(name));
            }
        } else if (declaration instanceof Declaration.Extern block) {
            for (Part.Item member : block.members().items()) {
                if (member.declaration() instanceof Declaration.ExternFunction function) {
                    declare(function.name(), item, new Symbol.ExternFunction(this, block, function));
                    markExported(function.name(), member);
                }
            }
        }
    }

    private List<String> derivedTraits(Part.Item item, Declaration.TypeDefinition definition) {
        List<String> traits = new ArrayList<>(0);
        definition.traits().forEach(trait -> traits.add(tokens.text(trait.first())));
        for (Part.Attribute attribute : item.attributes()) {
            if (tokens.isName(attribute.name(), "derive")) {
                attribute.arguments().forEach(trait -> traits.add(tokens.text(trait.first())));
            }
        }
        return traits;
    }

    private void addType(Part.Item item, Symbol.TypeName type) {
        // A half-written type may lack fields and variants that its users rely on.
        boolean isIntact = isIntact(type.definition().first(), type.definition().end());
        declare(type.definition().name(), item, isIntact ? type : UNRESOLVED);
        if (type.definition().body() instanceof Part.SumBody sum) {
            for (Part.Variant variant : sum.variants()) {
                String name = tokens.text(variant.first());
                variants.put(
                        name, variants.containsKey(name) || !isIntact ? UNRESOLVED : new Symbol.Variant(type, variant));
                markExported(variant.first(), item);
            }
        }
    }

    private void addImport(Part.Item item, Declaration.Import use) {
        if (use.alias() != Tokens.NONE) {
            addImported(use.alias(), item, new Imported(use, null, item.isPublic()));
        }
        for (Part.ImportName name : use.names()) {
            int local = name.alias() == Tokens.NONE ? name.name() : name.alias();
            addImported(local, item, new Imported(use, name, item.isPublic()));
        }
    }

    private void addImported(int name, Part.Item item, Imported entry) {
        if (imported.put(tokens.text(name), entry) != null) {
            // Which of the two is in force depends on attributes such as #target.
            declared.putIfAbsent(tokens.text(name), UNRESOLVED);
        }
        markExported(name, item);
    }

    private void declare(int name, Part.Item item, Symbol symbol) {
        String text = tokens.text(name);
        Symbol earlier = declared.put(text, symbol);
        if (earlier != null) {
            boolean isConstant = earlier instanceof Symbol.Constant || symbol instanceof Symbol.Constant;
            declared.put(text, new Symbol.Unresolved(isConstant));
        }
        markExported(name, item);
    }

    private void markExported(int name, Part.Item item) {
        if (item.isPublic()) {
            exported.add(tokens.text(name));
        }
    }
}
