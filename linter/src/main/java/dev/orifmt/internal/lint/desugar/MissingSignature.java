package dev.orifmt.internal.lint.desugar;

import dev.orifmt.internal.lint.model.Model;
import dev.orifmt.internal.lint.model.Step;
import dev.orifmt.internal.lint.model.names.ImportPath;
import dev.orifmt.internal.lint.model.names.Spelling;
import dev.orifmt.internal.lint.model.types.Meaning;
import dev.orifmt.internal.lint.rewrite.Excerpt;
import dev.orifmt.internal.syntax.Declaration;
import dev.orifmt.internal.syntax.Expr;
import dev.orifmt.internal.syntax.Parser;
import dev.orifmt.internal.syntax.Part;
import dev.orifmt.internal.syntax.SyntaxTree;
import dev.orifmt.internal.syntax.Tokens;
import dev.orifmt.linter.ModuleSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Words the likely cause when a step's callee has no known signature, and what to do about it. */
final class MissingSignature {
    private static final String USE_LAMBDA = "pass the value with a lambda, as in `(v -> f(name: v))`";
    private static final String NO_LIBRARY =
            "Ori's library was not found; set ORI_STDLIB to the folder that holds `std`";

    private final SyntaxTree tree;
    private final Tokens tokens;
    private final Model model;
    private final ModuleSource finder;
    private final @Nullable String location;
    private final Map<String, Optional<SyntaxTree>> modules = new HashMap<>();
    private final Map<String, String> causes = new HashMap<>();

    MissingSignature(Model model, ModuleSource finder, @Nullable String location) {
        this.model = model;
        this.finder = finder;
        this.location = location;
        tree = model.tree();
        tokens = tree.tokens();
    }

    String cause(Step step) {
        Expr callee = step.site().callee();
        boolean isLocal = model.scopes().bindingAt(callee.first()) != null;
        boolean isMethod = model.types().mayHaveMethod(step.input(), tokens.text(callee.end() - 1));
        return causes.computeIfAbsent(
                isLocal + " " + isMethod + " " + tree.text(callee), key -> cause(callee, isLocal, isMethod));
    }

    /** @param isMethod whether the piped value may have a method of the callee's name */
    private String cause(Expr callee, boolean isLocal, boolean isMethod) {
        String last = tokens.text(callee.end() - 1);
        if (isMethod && isOnType(callee)) {
            return "it is a method, and the pipe does not fill `self`; write " + methodStep(last);
        }
        String imported = isLocal ? null : ofImport(callee, last);
        if (imported != null) {
            return imported;
        }
        return callee instanceof Expr.Name ? ofFunction(last, isMethod) : ofMember(callee, last);
    }

    /** Whether it is {@code Type.name}. */
    private boolean isOnType(Expr callee) {
        return callee instanceof Expr.Postfix postfix
                && model.types().meaning(postfix, postfix.suffixes().size() - 1) instanceof Meaning.TypeName;
    }

    private @Nullable String ofImport(Expr callee, String last) {
        String first = tokens.text(callee.first());
        for (Part.Item item : tree.root().items()) {
            if (item.declaration() instanceof Declaration.Import use && !use.isExtension()) {
                if (use.alias() != Tokens.NONE && tokens.isName(use.alias(), first)) {
                    return ofModule(use, callee.end() == callee.first() + 3 ? last : null);
                }
                for (Part.ImportName name : use.names()) {
                    if (tokens.isName(localName(name), first)) {
                        return ofModule(use, callee instanceof Expr.Name ? tokens.text(name.name()) : null);
                    }
                }
            }
        }
        return null;
    }

    /** Null if the module is sound and no function of it was asked for. */
    private @Nullable String ofModule(Declaration.Import use, @Nullable String function) {
        String module = Excerpt.of(tokens, use.first() + 1, use.pathEnd());
        ImportPath path = ImportPath.of(use, tokens);
        Optional<String> found = find(path);
        if (found.isEmpty()) {
            return path.isInLibrary() && find(ImportPath.PRELUDE).isEmpty()
                    ? "it comes from " + module + ", but " + NO_LIBRARY
                    : "its module " + module + " was not found";
        }
        SyntaxTree target = read(found);
        if (target == null || !target.errors().isEmpty()) {
            return "its module " + module + (target == null ? " cannot be read" : " has a syntax error");
        }
        if (function == null) {
            return null;
        }
        List<String> exported = functionsOf(target, true);
        if (exported.contains(function)) {
            return module + " exports it, but its declaration was not found there; " + USE_LAMBDA;
        }
        if (functionsOf(target, false).contains(function)) {
            return "it is private to " + module + "; mark it `pub`";
        }
        return module + " has no function `" + function + "`" + suggestion(function, exported, "");
    }

    private String ofFunction(String name, boolean isMethod) {
        List<String> known = functionsOf(tree, false);
        if (known.contains(name)) {
            return "it is declared in more than one way; " + USE_LAMBDA;
        }
        SyntaxTree prelude = read(find(ImportPath.PRELUDE));
        if (prelude != null) {
            known.addAll(functionsOf(prelude, true));
        }
        // Every program has it, no step calls it, and it is one letter from `min`.
        known.removeIf("main"::equals);
        String advice = isMethod
                ? "; did you mean the method, " + methodStep(name) + "?"
                : suggestion(name, known, prelude == null ? "" : "; import it, or " + USE_LAMBDA);
        // Without the library, the name may be right as it stands, whatever else is near.
        String library = prelude != null ? "" : (advice.isEmpty() ? ", and " : " Also, ") + NO_LIBRARY;
        return "this file neither declares nor imports it" + advice + library;
    }

    private static String methodStep(String name) {
        return "`|> ." + name + "(...)`";
    }

    private String ofMember(Expr callee, String name) {
        if (callee.end() < callee.first() + 3 || !(callee instanceof Expr.Postfix)) {
            return "its signature was not found; " + USE_LAMBDA;
        }
        List<String> methods = new ArrayList<>();
        for (Part.Item item : tree.root().items()) {
            item.declaration().forEachChild(child -> {
                if (child instanceof Part.Members members) {
                    members.items().forEach(member -> addNames(member.declaration(), tokens, methods));
                }
            });
        }
        String advice = "; give the receiver a type, or " + USE_LAMBDA;
        return "no method `" + name + "` is known for " + Excerpt.of(tokens, callee.first(), callee.end() - 2)
                + (methods.contains(name) ? advice : suggestion(name, methods, advice));
    }

    private static String suggestion(String name, List<String> candidates, String otherwise) {
        String near = Spelling.near(name, candidates);
        return near == null ? otherwise : "; did you mean `" + near + "`?";
    }

    /** The names that a module can call, or those of them that it exports. */
    private static List<String> functionsOf(SyntaxTree module, boolean onlyPublic) {
        List<String> names = new ArrayList<>();
        for (Part.Item item : module.root().items()) {
            if (item.isPublic() || !onlyPublic) {
                addNames(item.declaration(), module.tokens(), names);
            }
        }
        return names;
    }

    private static void addNames(Declaration declaration, Tokens tokens, List<String> names) {
        if (declaration instanceof Declaration.Function function) {
            names.add(tokens.text(function.name()));
        } else if (declaration instanceof Declaration.Import use) {
            use.names().forEach(name -> names.add(tokens.text(localName(name))));
        } else if (declaration instanceof Declaration.TypeDefinition type && type.body() instanceof Part.SumBody sum) {
            sum.variants().forEach(variant -> names.add(tokens.text(variant.first())));
        }
    }

    private static int localName(Part.ImportName name) {
        return name.alias() == Tokens.NONE ? name.name() : name.alias();
    }

    private Optional<String> find(ImportPath path) {
        return location == null ? Optional.empty() : path.find(finder, location);
    }

    private @Nullable SyntaxTree read(Optional<String> module) {
        return module.flatMap(found ->
                        modules.computeIfAbsent(found, key -> finder.read(key).map(Parser::parse)))
                .orElse(null);
    }
}
